"""Each program marks its errors as `//! column rule`. Any other error fails the test."""

import pytest

from cucaracha_lint import check, languages
from tests.support.samples import found, marked

PROGRAMS = {
    "functions": """
fun f() { }
fun f() { }                                //! 5 duplicate-function
fun putNum(n : Int) { }                    //! 5 duplicate-function
fun g(v : Vec) : Vec { return v }          //! 18 vec-return
fun h(v : Vec) : Int { return later(v) }
fun later(later : Vec) : Int { return later(later) }
fun main() { f() x := g([]) }
""",
    "no main": "fun Main() { } //! 1 missing-main",
    "main with parameters": "fun main(n : Int) { } //! 5 main-signature",
    "main with a result": "fun main() : Int { return 0 } //! 5 main-signature",
    "variables": """
fun f(n : Int, n : Bool) {
  n := True
  n := 1                                   //! 8 assignment-type
}
fun main() {
  if False { x := 1 } else { putNum(x) }
  x := [x]                                 //! 8 assignment-type
  x := 2
  y := y + 1                               //! 8 undefined-variable
  while True { putNum(z) z := 1 }          //! 23 undefined-variable
  w[0] := 1                                //! 3 undefined-variable
  putNum(n)                                //! 10 undefined-variable
}
""",
    "expressions": """
fun main() {
  n := 1 b := True v := []
  n := n + n * 2 - #v + v[n]
  b := not b and n < 1 or n != 2
  n := n + b                               //! 12 operand-type
  n := v * 2                               //! 8 operand-type
  b := b == True                           //! 8 operand-type
  b := not n                               //! 12 operand-type
  b := b or n                              //! 13 operand-type
  v := [1, b, v]                           //! 12 element-type, 15 element-type
  v[0] := b                                //! 11 element-type
  v[b] := v[v]                             //! 5 index-type, 13 index-type
  n[0] := #b + b[0]                        //! 3 not-a-vector, 12 not-a-vector, 16 not-a-vector
}
""",
    "calls": """
fun f(n : Int, v : Vec) : Int { return n }
fun main() {
  putNum(f(1, []))
  g()                                      //! 3 undefined-function
  putNum(f(1))                             //! 10 argument-count
  putChar()                                //! 3 argument-count
  putNum(f([], 1))                         //! 12 argument-type
  x := putNum(1)                           //! 8 unit-as-value
  f(1, [])                                 //! 3 discarded-result
}
""",
    "statements": """
fun a() : Int {
  if 1 { }                                 //! 6 condition-type
  while [] { return 1 }                    //! 9 condition-type, 14 misplaced-return
  return 1                                 //! 3 misplaced-return
  return True                              //! 10 return-type
}
fun b() : Bool { if True { } }             //! 5 missing-return
fun c() { return 1 }                       //! 11 return-in-procedure
fun d() : Bool { while False { } return True }
fun main() { }
""",
    "one mistake is one error": """
fun main() {
  x := nope + 1                            //! 8 undefined-variable
  putNum(x * nope)
  y := 1 + True                            //! 12 operand-type
  if y { putNum(y) }
  z := missing(1)                          //! 8 undefined-function
  z[0] := #z
}
""",
}


@pytest.mark.parametrize("name", PROGRAMS)
def test_program(name):
    assert found(PROGRAMS[name], ignore=["all"]) == marked(PROGRAMS[name])


def test_every_static_rule_is_covered():
    covered = {rule for text in PROGRAMS.values() for _, _, rule in marked(text)}
    not_static = {"syntax-error", "input-limit", "unmet-expectation", "test-failed"}
    assert covered == set(languages.DEFAULT.errors) - not_static


@pytest.mark.parametrize(
    ("text", "message", "note"),
    [
        (
            "fun main() {\n  total := 0\n  total := True\n}",
            "`total` is an Int, but this value is a Bool",
            (2, 3, "`total` became an Int here"),
        ),
        (
            "fun f(size : Int) { }\nfun main() { f([1]) }",
            "`f` needs an Int for `size`, but `[1]` is a Vec",
            (1, 7, "`size` is declared as an Int here"),
        ),
        (
            "fun main() { }\nfun main() { }",
            "there is already a function called `main`",
            (1, 5, "`main` was first defined here"),
        ),
    ],
)
def test_a_note_points_to_the_other_place(text, message, note):
    [error] = check(text, ignore=["all"])
    assert error.message == message
    assert [(*each.span[:2], each.message) for each in error.notes] == [note]


@pytest.mark.parametrize(
    ("text", "guess"),
    [
        ("fun main() { total := 1 putNum(totla) }", "total"),
        ("fun mostrar() { } fun main() { mostar() }", "mostrar"),
    ],
)
def test_a_near_miss_is_suggested_and_is_not_also_unused(text, guess):
    assert [each.help for each in check(text)] == [f"did you mean `{guess}`?"]
