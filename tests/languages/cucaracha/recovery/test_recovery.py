"""One run reports each independent mistake once, and a broken function harms no other."""

import gc

import pytest

from cucaracha_lint import check
from cucaracha_lint.languages.cucaracha.recovery.parser import Parser
from scripts import fuzz_tokens
from tests.support.samples import found, marked

PROGRAMS = {
    "independent mistakes": """
fun f(n : Int) : Int {
  a := (n + 1                //! 14 syntax-error
  b := a *                   //! 11 syntax-error
  if b > 0 { b = 1 }         //! 16 syntax-error
  return b
}
fun main() {
  putNum(f(1) 2)             //! 15 syntax-error
}
""",
    "whole functions are still checked": """
fun broken() { x := }        //! 20 syntax-error
fun main() {
  broken()
  putNum(True)               //! 10 argument-type
}
""",
    "the header of a broken function still counts": """
fun broken(n : Int) { x := } //! 27 syntax-error
fun main() {
  broken(1, 2)               //! 3 argument-count
}
""",
    "a broken header defines its name": """
fun broken(n 1) { }          //! 14 syntax-error
fun main() { broken(1, 2) }
""",
    "a function that certain fixes mend is checked, at its own positions": """
int f(int n) {               //! 1 syntax-error, 7 syntax-error
  n += True;                 //! 5 syntax-error, 8 operand-type, 12 syntax-error
  w++                        //! 3 undefined-variable, 4 syntax-error
  return n
}
fun main() { f(1, 2); }      //! 14 argument-count, 14 discarded-result, 21 syntax-error
""",
    "a function with an error that has no fix is checked too": """
fun main() {
  a := 1 + * 2               //! 12 syntax-error
  b := a and c               //! 14 undefined-variable
  for i in range(3) {        //! 3 syntax-error
    putNum(i + True)         //! 16 operand-type
  }
}
""",
    "the elements before an error in a vector are checked, once": """
fun main() {
  total := 1
  v := [True, totall, 3 4]   //! 9 element-type, 15 undefined-variable, 25 syntax-error
}
""",
    "the element that an error cuts short is not checked": """
fun main() {
  v := [1, True 4]           //! 17 syntax-error
}
""",
    "arguments are not taken for the elements of an open vector": """
fun f(v : Vec, p : Bool, n : Int) { }
fun main() {
  f([1, 2, True, 3)          //! 19 syntax-error
}
""",
    "the result of a broken header still counts": """
fun f(n : Int 1) : Int {     //! 15 syntax-error
  return True                //! 10 return-type
}
g() : Bool {                 //! 1 syntax-error
  return 1                   //! 10 return-type
}
fun main() { if g() { putNum(f(1)) } }
""",
    "a parameter's type is not taken for the result": """
fun f(1, n : Int {           //! 7 syntax-error
  return True
}
fun g(p : Bool) : Int, n : Int) : Bool { //! 22 syntax-error
  return p
}
fun main() { if f(1) or g(True, 1) { putNum(1) } }
""",
    "a broken call may also have a misspelt name": """
fun main() {
  putNumm(1 + )              //! 3 undefined-function, 14 syntax-error
}
""",
    "a statement with an error is not also unused": """
fun main() {
  a = 1                      //! 5 syntax-error
  b := 1 + True              //! 12 operand-type
  c := 1                     //! 3 unused-variable
}
""",
    "a header without its keyword still defines main": """
fun helper() { }
main() {                     //! 1 syntax-error
  helper()
}
""",
    "a broken main is there, and calls what it names": """
fun helper() { }
fun main( {                  //! 10 syntax-error
  helper()
}
""",
    "a missing brace does not swallow the next function": """
fun first() {
  if True {
    putNum(1)
}                            //! 2 syntax-error
fun main() {
  first()
  putNum(y)                  //! 10 undefined-variable
}
""",
}


@pytest.mark.parametrize("name", PROGRAMS)
def test_program(name):
    assert found(PROGRAMS[name]) == marked(PROGRAMS[name])


@pytest.mark.parametrize(
    ("text", "opener"),
    [
        ("fun main() {\n  f(1\n}", (2, 4)),
        ("fun main() {\n  v := [1\n}", (2, 8)),
        ("fun main() {", (1, 12)),
    ],
)
def test_an_unclosed_bracket_points_to_its_opener(text, opener):
    [error] = check(text)
    assert [note.span[:2] for note in error.notes] == [opener]


@pytest.mark.parametrize("template", ["  x := 1;\n", "}\nfun f() { x := 1;\n"])
@pytest.mark.parametrize(("count", "says_so"), [(50, False), (51, True), (400, True)])
def test_it_stops_at_fifty_errors_and_says_so(template, count, says_so):
    diagnostics = check(f"fun main() {{\n{template * count}}}")
    errors = [each for each in diagnostics if each.rule == "syntax-error"]
    assert len(errors) == 50
    assert any("stopped after 50" in note.message for note in errors[-1].notes) == says_so


def test_a_dot_after_a_printer_is_only_an_error():
    assert found("fun main() { print . (42) }") == [(1, 14, "syntax-error")]


@pytest.mark.parametrize("gap", [" ", "\n"])
def test_what_a_fix_adds_is_not_taken_for_a_copy_of_earlier_code(gap):
    text = f"fun main() {{ i := 1{gap}if i > 5 {{ putNum(i) i++ }} }}"
    [warning] = [each for each in check(text, select="all") if each.rule == "unreachable-code"]
    line = text.splitlines()[-1]
    assert line[warning.span.column - 1 : warning.span.end_column - 1] == "putNum(i) i++"


@pytest.mark.parametrize(
    ("clauses", "lines"),
    [
        ("i = 0; i < 3; i++", ["i := 0", "while i < 3 {", "i := i + 1"]),
        ("i=0,j=9;!(i>j);++i,j-=1+1", ["j:=9", "while not (i>j) {", "j := j - (1+1)"]),
        ("i = 0; i < v.size()and True; i += 2", ["while i < #v and True {", "i := i + 2"]),
    ],
)
def test_the_rewrite_of_a_for_corrects_its_clauses_too(clauses, lines):
    text = f"fun main() {{\n  v := [1]\n  for ({clauses}) {{ putNum(v[0]) }}\n}}\n"
    [error] = [each for each in check(text) if each.rule == "syntax-error"]
    [edit] = error.suggestion
    assert set(lines) <= {line.strip() for line in edit.text.splitlines()}


def test_a_counting_loop_with_a_broken_limit_is_not_rewritten():
    errors = check("fun main() {\n  for i := 1 to = 9 do\n    putNum(i)\n}\n")
    assert (errors[0].rule, errors[0].suggestion) == ("syntax-error", ())


@pytest.mark.parametrize(
    "text",
    [
        "main()  def\n  putChar(85, 78)\n  putNum(True)\n-> }\n",
        "fun main() { print } (42) }\n",
        "fun main()  =  }\n",
        "fun f(a : Int) : Int = f( , a)\n",
        "fun f(a : Int) : Int = a - f(a : Int)\n",
        "fun f(a : Int) : Int = a && not [f(a : Int)]\n",
    ],
)
def test_each_node_holds_its_children(text):
    assert fuzz_tokens.check_properties(text, 0) == "syntax errors"


def test_a_parser_is_freed_without_the_cycle_collector():
    """The command turns the collector off, and each round of fixing has a parser of its own."""
    text = "fun main() {\n  for (int i = 0; i < 3 && True; i++) { putNum(i); }\n}\n"
    gc.collect()
    gc.disable()
    try:
        assert any(each.suggestion for each in check(text))
        assert not any(type(each) is Parser for each in gc.get_objects())
    finally:
        gc.enable()


def test_the_first_inputs_of_the_fuzzer_pass():
    outcomes = {fuzz_tokens.check_properties(fuzz_tokens.program(n), n) for n in range(200)}
    assert outcomes == {"valid", "other errors", "syntax errors"}
