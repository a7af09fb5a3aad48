"""Mistakes whose help shows code, and what a student writes on reading it."""

from typing import NamedTuple

from tests.support.snippets import beside_main, in_main


def main(body):
    """The Ints `a` = 1 and `b` = 2, the Bools `p` and `q`, and `v` = [1, 2] are assigned."""
    return in_main(body)[0]


def beside(function):
    return beside_main(function)[0]


class Followed(NamedTuple):
    """In `program`, `$0` is the help's first piece of code of several tokens, `$1` the next.

    `dots` fills each `...` in turn, and `names` replaces the words that stand for one's own code.
    """

    mistake: str
    program: str
    output: str
    dots: tuple[str, ...] = ()
    names: tuple[tuple[str, str], ...] = ()


# More help that shows what the fix or suggestion writes, beside the habits and the suggestions.
CORRECTED = {
    "compound-with-call": main("a *= b - v[0]"),
    "element-decrement": main("v[a - 1]--"),
    "negated-group": main("a := b - -(a + b)"),
    "negated-element": main("a := -v[0] * 2"),
    "two-values": main("if b + 1 == 2 or 3 { }"),
    "third-value": main("if a == 1 or a == 2 or 3 { }"),
    "second-from-the-end": main("v[-2] := 1"),
    "negated-conjunction": main("p := !(p and q)"),
    "differs-from-true": main("p := (p or q) != True"),
    "false-first": main("p := False == q"),
    "descending-chain": main("if 9 >= a + b > 0 { }"),
    "chained-assignment": main("a = b = 0"),
    "zero-as-false": main("p := 0"),
    "vector-parameter-first": beside("fun f(int w[]) { }"),
    "bool-header": beside("bool f(int n) { return n > 0 }"),
}

_TRUTH_TABLE = (
    "fun main() { row(False, False) row(False, True) row(True, False) row(True, True) }\n"
    "fun row(a : Bool, b : Bool) { if %s { putNum(1) } else { putNum(0) } }"
)
_MIXED = main("if p or q and q { }")
_PRINTS_TRUTH = "if %s { putNum(1) } else { putNum(0) }"
_COUNTS = "putNum(a) a := a + 1"
_SEVEN = "fun f() : Int { return 7 }\n"

# The student's own code corrected, where nothing writes it or there is more than one way.
OWN_CODE = {
    "not-as-operand": Followed(main("p := q == not p"), main(_PRINTS_TRUTH % "$0"), "0"),
    "compared-with-false": Followed(
        main("if (a < b) == False { }"), main(_PRINTS_TRUTH % "$0"), "0"
    ),
    "subtracts": Followed(main("b =- 5"), main("$0 putNum(b)"), "-3", ("5",)),
    "assigns-a-negative": Followed(main("b =- 5"), main("$1 putNum(b)"), "-5", ("0 - 5",)),
    "decrement": Followed(main("-- b"), main("$1 putNum(b)"), "1"),
    "comment": Followed(main("-- b"), main("$0\nputNum(b)"), "2"),
    "character": Followed(main("putChar('a')"), main("$0"), "a"),
    "grouped-as-written": Followed(_MIXED, main(_PRINTS_TRUTH % "$0"), "0"),
    "grouped-as-in-c": Followed(_MIXED, main(_PRINTS_TRUTH % "$1"), "1"),
    "result-of-main": Followed(main("return a + b"), main("$0"), "3"),
    "function-as-value": Followed(
        _SEVEN + main("putNum(f)"), _SEVEN + main("putNum($0)"), "7", ("",)
    ),
    "vector-as-length": Followed(main("putNum(v)"), main("putNum($0)"), "2"),
    "vector-as-element": Followed(main("putNum(v)"), main("i := 0 putNum($1)"), "1"),
    "vector-called": Followed(main("putNum(v(1))"), main("i := 1 putNum($0)"), "2"),
    "never-assigned": Followed(
        main("putNum(a + b + total)"), main("$0 putNum(a + b + total)"), "7", ("4",)
    ),
    "assigned-in-a-branch": Followed(
        main("if q { n := 1 }\nputNum(n)"), main("$0 if q { n := 1 } putNum(n)"), "4", ("4",)
    ),
    "index-range": Followed(main("putNum(v[2])"), main("putNum(v[$0])"), "2"),
    "untyped-parameter": Followed(
        beside("fun f(n) { }"),
        "fun f($0) { putNum(n) } fun g($1) { if n { f(2) } } fun h($2) { f(#n) }\n"
        + main("f(1) g(p) h([0, 0, 0])"),
        "123",
    ),
    "missing-return": Followed(
        beside("fun f() : Int { putNum(1) }"), "fun f() $0 { return 1 }" + main("putNum(f())"), "1"
    ),
}

RECIPES = {
    "swap": Followed(main("v[a], b := 1"), main("x := 1 y := 2 $0 putNum(x) putNum(y)"), "21"),
    "do-while": Followed(
        main("do { a++ } while (a < 4);"), main("$0"), "123", (_COUNTS,), (("condition", "a < 4"),)
    ),
    "do-while-runs-once": Followed(
        main("do { a++ } while (q);"), main("$0"), "1", (_COUNTS,), (("condition", "q"),)
    ),
    "repeat-until": Followed(
        main("repeat\n  a := a + 1\nuntil q or a > 3"),
        main("$0"),
        "123",
        (_COUNTS,),
        (("condition", "q or a > 3"),),
    ),
    "loop-with-no-way-out": Followed(
        main("while True { putNum(a) }"),
        main("done := False $0"),
        "12",
        (f"{_COUNTS} done := a > 2",),
    ),
    "loop-that-stands-still": Followed(
        main("while a < b { putNum(a) }"), main("i := 0 n := 3 while $1 { putNum(i) $0 }"), "012"
    ),
    "recursion-that-stands-still": Followed(
        "fun f(n : Int) { if n > 0 { f(n) } }\n" + main("f(3)"),
        "fun f(n : Int) { if $1 { putNum(n) f($0) } }\n" + main("f(3)"),
        "321",
    ),
    "square": Followed(main("a := a ** b ** a"), main("x := 3 putNum($0)"), "9"),
    "power": Followed(
        main("a := a ** b ** a"),
        "fun main() { x := 3 p := 1 i := 0 while i < 4 { $1 i := i + 1 } putNum(p) }",
        "81",
    ),
    "matrix": Followed(
        main("a := v[1][0]"),
        main("v := [11, 12, 13, 21, 22, 23] width := 3 row := 1 column := 2 putNum($0)"),
        "23",
    ),
    "equal-bools": Followed(main("if p == q { }"), _TRUTH_TABLE % "$0", "1001"),
    "different-bools": Followed(main("if p != q { }"), _TRUTH_TABLE % "$0", "0110"),
    "conditional": Followed(
        main("a := p ? 1 : 2"), main("c := p $0 putNum(x) c := q $0 putNum(x)"), "12"
    ),
    "regrouping": Followed(
        main("p := p || q && q"),
        "fun main() { a := True b := False c := False " + _PRINTS_TRUTH % "$1" + " }",
        "1",
    ),
    "grouping-first": Followed(
        main("p = p or q and q"),
        "fun main() { a := True b := False c := False "
        + f"{_PRINTS_TRUTH % '$0'} {_PRINTS_TRUTH % '$1'} }}",
        "10",
    ),
    "reach-of-not": Followed(
        main("if !a == b { }"), main(f"{_PRINTS_TRUTH % '$0'} {_PRINTS_TRUTH % '$1'}"), "11"
    ),
    "increment-in-value": Followed(main("b := v[a++]"), main("i := 5 $0 putNum(i)"), "6"),
    "decrement-in-value": Followed(main("b := v[a--]"), main("i := 5 $0 putNum(i)"), "4"),
    "else-if": Followed(
        main("if q { } else if p { }"),
        main("if q { putNum(1) } $0"),
        "2",
        ("p", "putNum(2)"),
    ),
    "stray-else": Followed(
        main("else { }"), main("$0"), "2", ("putNum(1)", "putNum(2)"), (("condition", "q"),)
    ),
    "length-of-a-literal": Followed(main("a := #[1, 2]"), main("$0 putNum($1)"), "2"),
    "element-of-a-literal": Followed(main("a := [1, 2][0]"), main("i := 0 $0 putNum($1)"), "1"),
    "method": Followed(main("v.append(2)"), main("i := 0 putNum($0) putNum($1)"), "21"),
    "printing": Followed(main("writeln(a:3)"), main("n := 7 c := 65 $0 $1"), "7A"),
    "bare-return": Followed(
        beside("fun f() : Int {\n  return\n}"),
        "fun f() : Int { result := 7 $0 }" + main("putNum(f())"),
        "7",
    ),
    "unit-result": Followed(
        beside("fun f() : Unit { }"), "$0" + main("name(7)"), "7", ("n : Int", "putNum(n)")
    ),
    "signature": Followed(beside("f :: Int -> Int"), "$0 { return n }" + main("putNum(f(7))"), "7"),
    "outside": Followed("putNum(7)", "$0", "7", ("putNum(7)",)),
    "no-main": Followed("fun f() { }", "$0", "7", ("putNum(7)",)),
    "int-main": Followed("int main() { return 0 }", "$0", "7", ("putNum(7)",)),
    "class": Followed("class Main {\n}\n", "$0", "7", ("putNum(7)",)),
}
