"""Errors of several rules in one function. Each is marked as `//! column rule`."""

import pytest

from tests.support.samples import found, marked

PROGRAMS = {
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
    "statements": """
fun a() : Int {
  if 1 { }                                 //! 6 condition-type
  while [] { return 1 }                    //! 9 condition-type, 14 misplaced-return
  return 1                                 //! 3 misplaced-return
  return True                              //! 10 return-type
}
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
