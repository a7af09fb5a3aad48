"""Model-written programs that are mostly one thing repeated, each made to a size in characters."""

from collections.abc import Callable
from itertools import count

Writer = Callable[[int], str]

_START = "a := 1 b := 2 p := True q := False x := 0 v := [1, 2]\n"


def repeated(unit: str, size: int) -> str:
    """In each copy, `@` is its number and `^` the next one."""
    copies, length = [], 0
    for number in count():
        copies.append(unit.replace("@", str(number)).replace("^", str(number + 1)))
        length += len(copies[-1]) - unit.count("\0")
        if length > size:
            break
    return "".join(copies[:-1])


def filled(frame: str, *units: str) -> Writer:
    """Each `...` of the frame becomes as many copies of its own unit."""

    def write(size: int) -> str:
        copies = repeated("\0".join(units) + "\0", size - len(frame)).split("\0")
        text = frame
        for place in range(len(units)):
            text = text.replace("...", "".join(copies[place :: len(units)]), 1)
        return text

    return write


def in_main(*units: str, start: str = "", end: str = "") -> Writer:
    return filled(f"fun main() {{\n{_START}{start}{'...' * len(units)}{end}}}\n", *units)


def in_function(*units: str) -> Writer:
    """Nothing is known of `n` and `v` there."""
    body = "..." * len(units)
    return filled(f"fun f(n : Int, v : Vec) {{\n{body}}}\nfun main() {{ f(1, [1]) }}\n", *units)


def beside_main(*units: str) -> Writer:
    return filled(f"{'...' * len(units)}fun main() {{ }}\n", *units)


def _nested(opening: str, closing: str = "}", levels: int = 2000) -> str:
    openings = (opening.replace("@", str(level)) for level in range(levels))
    return f"{''.join(openings)}{closing * levels}\n"


_COUNTERS = "".join(f"counter_{number:06} := 1\n" for number in range(200))
_HELPERS = "".join(f"fun helper_{number:06}() {{ }}\n" for number in range(200))
_COUNTER_PARAMETERS = ", ".join(f"counter_{number:06} : Int" for number in range(200))
_SLIPS = "".join(f"putNum(counter_1{number:05})\n" for number in range(0, 2200, 111))
_STATEMENTS = "x := x + @ if x > 9 { putNum(x) }\n"

VALID = {
    "Guarded assignments, then guarded reads": in_function(
        "if n == @ { x := 2 }\n", "if n == @ { putNum(x) }\n"
    ),
    "The same, with a variable each": in_function(
        "if n == @ { x@ := 2 }\n", "if n == @ { putNum(x@) }\n"
    ),
    "Loops that may assign, then guarded reads": in_function(
        "while n < @ { x := 2 n := n + 1 }\n", "if n > @ { putNum(x) }\n"
    ),
    "Loops over a vector": in_function("i := 0 while i < #v { v[i] := v[i + @] i := i + 1 }\n"),
    "Unknown indices": in_function("putNum(v[n + @])\n"),
    "Variables, then branches": in_function("x@ := n\n", "if n > @ { x@ := 1 } putNum(x@)\n"),
    "A sum of ever more unknowns": in_function("n := n + v[@]\n"),
    "Else-if chains": in_function(_nested("if n == @ { putNum(@) } else { ")),
    "Nested ifs": in_function(_nested("if n > @ { x@ := n ")),
    "Nested loops": in_function(_nested("while n < @ { n := n + v[n] ")),
    "Chains of +": in_function(f"putNum(n{' + n' * 4000})\n"),
    "Chains of *": in_function(f"putNum(n{' * n' * 4000})\n"),
    "Chains of and": in_function(f"if n > 0{repeated(' and v[@] > n', 30_000)} {{ }}\n"),
    "Chains of and with or": in_function(f"if n > 0{repeated(' and n > @ or n < 1', 30_000)} {{}}"),
    "Nested parentheses": in_function(f"putNum({'(' * 4000}n{')' * 4000})\n"),
    "Nested indices": in_function(f"putNum({'v[' * 4000}n{']' * 4000})\n"),
    "One vector": in_main("1,", start="v := [", end="1] putNum(v[0])"),
    "One number": in_main("1234567890", start="putNum(", end=")"),
    "One name": in_main("abcdefghij", end=" := 1"),
    "One comment": in_main("so long ", start="x := a // ", end="\n"),
    "Comments after code": in_main("x := a // b\n"),
    "Empty comments": in_main("//\n"),
    "Empty lines": in_main("\n"),
    "One line": in_main("x := x + @ putNum(x) "),
    "Short statements": in_main("x:=a "),
    "Parameters": filled(
        "fun f(...n : Int) { ... }\nfun main() { f(...1) }\n",
        "p@ : Int, ",
        "putNum(p@) ",
        "10000, ",
    ),
    "Parameters of one name": filled("fun f(...n : Int) { }\nfun main() { }\n", "n : Int, "),
    "Unused functions": beside_main("fun f@() { }\n"),
    "A chain of calls": beside_main("fun f^(v : Vec, n : Int) { putNum(v[n]) f@(v, n + 1) }\n"),
    "One cycle of calls": filled(
        "fun f0() { main() }\n...fun main() { f1() }\n", "fun f^() { f@() main() }\n"
    ),
    "Calls of a function with many indices": filled(
        "fun f(v : Vec, n : Int) {\n...}\nfun main() { v := [1]\n...}\n",
        "putNum(v[n + @])\n",
        "f(v, @)\n",
    ),
}

REJECTED = {
    "Near misses of variables": in_main("putNum(counter_1@)\n", start=_COUNTERS),
    "The same, in many functions": beside_main(f"fun f@({_COUNTER_PARAMETERS}) {{\n{_SLIPS}}}\n"),
    "Near misses of functions": filled(
        f"{_HELPERS}...fun main() {{ }}\n", "fun f@() { helper_10@() }\n"
    ),
    "Undefined names": in_main("putNum(name@)\n"),
    "Undefined functions": in_main("call@(a)\n"),
    "Divisions": in_main("a := a / 2 + a % 3\n"),
    "Wrong results, all called from `main`": filled(
        "...fun main() {\n...}\n", "fun f@() : Int { return 1 < 2 }\n", "if f@() { putNum(1) }\n"
    ),
    "Functions of one name": beside_main("fun f() { }\n"),
    "Type errors": in_main("putNum(p) x := q + 1\n"),
    "Early returns": filled(
        "fun f(n : Int) : Int {\n...return 0 }\nfun main() { }\n", "if n == @ { return 1 }\n"
    ),
    "Early returns in many functions": beside_main(
        "fun f@(n : Int) : Int {\n  if n == 1 { return 1 }\n  return 0\n}\n"
    ),
    "A syntax error at the end": in_main(_STATEMENTS, end="x := := 1\n"),
    "A syntax error with a fix at the end": in_main(_STATEMENTS, end="x = 1\n"),
    "A syntax error at the start": in_main(_STATEMENTS, start="x := := 1\n"),
    "A syntax error after one vector": in_main("1,", start="v := [", end="]"),
    "Syntax errors on every line": in_main("x := ) @\n"),
    "Syntax errors on one line": in_main("x := ) @ "),
    "Missing braces": in_main("if a // 2 == 1 {\n  putChar(10)\n}\n"),
    "Declarations": in_main("int a;\n"),
    "Calls of `print`": in_main('print("a", a)\n'),
    "Broken functions": beside_main("fun f@() { x := }\n"),
    "Unclosed functions": beside_main("fun f@() { if True {\n"),
    "Statements outside functions": beside_main("x := @\n"),
    "Prose": beside_main("the quick brown fox, and so on.\n"),
    "Stray characters": in_main("\x01$"),
    "Unclosed comments": in_main("(* {- /"),
    "Unclosed quotes": in_main("' \\'"),
}

FIXED = {
    "`x = x + 1;`": in_main("x = x + 1;\n"),
    "The same, on one line": in_main("x = x + 1; "),
    "The same, in many functions": beside_main("fun f@(x : Int) {\n  x = x + 1;\n}\n"),
    "`else if`": in_main(f"if p {{ }}{repeated(' else if a == @ { x := 1 }', 20_000)}\n"),
    "`&&` and `!`": in_main("if p && !q { x += 1 }\n"),
    "`true`": in_main("p := true\n"),
}

REWRITTEN = {
    "`for`": in_main("for (i = 0; i < @; i++) { putNum(i) }\n"),
    "`for`, in many functions": beside_main(
        "fun f@() {\n  for (i = 0; i < 9; i++) { putNum(i) }\n}\n"
    ),
    "Python": beside_main("def f@(n):\n    if n > 1:\n        print(n)\n"),
    "`print`": in_main('print("a", a)\n'),
    "Divisions": REJECTED["Divisions"],
    "Misspelt names": in_main("total@ := a putNum(totla@)\n"),
    "Early returns": REJECTED["Early returns in many functions"],
}

TINY = {
    "Declarations": filled("...num x && x = 1", "num x@;\n"),
    "Assignments": filled("num x && ...x = 1", "x = x + @;\n"),
    "Near misses": filled("...num x && ...x = 1", "num counter_0@;\n", "x = counter_1@;\n"),
    "Chains of +": filled("num x && ...x = 1", f"x = 1{' + x' * 4000};\n"),
    "A syntax error at the end": filled("num x && ...x = = 1", "x = x + @;\n"),
    "Syntax errors on every line": filled("num x && ...x = 1", "x := x + @\n"),
}

# Those of `VALID` and `REJECTED` that take the most memory.
HUNGRIEST = (
    "One vector",
    "Short statements",
    "Nested indices",
    "Nested ifs",
    "A syntax error at the end",
    "A syntax error after one vector",
)
