import pytest

from cucaracha_lint import parse
from cucaracha_lint.languages.cucaracha.recovery.sections import source_of
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope


def scope_of(body, others=""):
    text = f"fun f(n : Int) {{ {body} }} {others}"
    return Scope(parse(text).functions[0], source_of(text, "  "))


def test_a_fresh_name_is_neither_assigned_nor_read():
    scope = scope_of("done := done2")
    assert [scope.fresh_name(each) for each in ("done", "n", "more")] == ["done3", "n2", "more"]


@pytest.mark.parametrize(
    ("body", "is_sure"),
    [
        ("x := 1 if n > 0 { putNum(x) }", True),
        ("if n > 0 { x := 1 putNum(x) }", True),
        ("if n > 0 { x := 1 } putNum(x)", False),
        ("if n > 0 { x := 1 } else { putNum(x) }", False),
        ("x := x + 1", False),
    ],
)
def test_whether_a_read_is_surely_assigned(body, is_sure):
    scope = scope_of(body)
    [read] = scope.reads["x"]
    assert scope.is_surely_assigned(read) == is_sure


@pytest.mark.parametrize(
    ("body", "is_read"),
    [
        ("x := 1 putNum(x)", True),
        ("x := 1 x := 2 putNum(x)", False),
        ("x := 1 if n > 0 { x := 2 } putNum(x)", True),
        ("putNum(x) x := 1", False),
        ("while n > 0 { putNum(x) x := 1 }", True),
    ],
)
def test_whether_the_first_value_is_read_afterwards(body, is_read):
    scope = scope_of(body)
    first = scope.assignments["x"][0]
    assert scope.is_read_after("x", first.start, first) == is_read


@pytest.mark.parametrize(
    ("value", "others", "is_inert"),
    [
        ("n + #v", "", True),
        ("n + v[0]", "", False),
        ("n + g()", "", False),
        ("len(v)", "", True),
        ("len(v)", "fun len(v : Vec) : Int { putNum(1) return 1 }", False),
    ],
)
def test_whether_a_value_is_inert(value, others, is_inert):
    scope = scope_of(f"x := {value}", others)
    assert scope.is_inert(scope.assignments["x"][0].value) == is_inert
