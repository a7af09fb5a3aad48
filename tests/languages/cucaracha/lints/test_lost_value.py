import pytest

from .cases import assert_fires, warnings_of

RULE = "lost-value"


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("@n := n * 2", "its caller will not see"),
        ("@v := [1, 2]", "its caller will not see"),
        ("i := 0 while i < #v { @n := n + v[i] i := i + 1 }", "its caller will not see"),
        ("x := v[0] if x < 0 { @x := 0 }", "changes the copy `x`"),
        ("c := 0 while n > 0 { @c := c + 1 n := n - 1 }", "the next `c`"),
        ("if n < 0 { @s := 0 } s := 1 putNum(s)", "is replaced"),
        ("s := 0 if n > 8 { @s := 2 } if n > 5 { s := 1 } putNum(s)", "is replaced"),
        ("@n := k k := n + k putNum(k)", "old value of `n`"),
        ("while n < k { @v[n + 1] := v[n] n := n + 1 }", "fills them all"),
        ("while n > 0 { @v[n - 1] := v[n] n := n - 1 }", "fills them all"),
    ],
)
def test_it_fires(body, words):
    assert_fires(RULE, body, words)


@pytest.mark.parametrize(
    "body",
    [
        "n := n * 2 putNum(n)",
        "v[n] := 1 n := n + 1 v[n] := 2 n := n + 1",
        "x := v[0] x := x + 1 v[0] := x",
        "_c := 0 _c := _c + 1",
        "c := 0 c := half(c)",
        "s := 0 if n > 5 { s := 1 } if n > 8 { s := 2 } putNum(s)",
        "s := 0 if n < 0 { s := 1 } s := s + 1 putNum(s)",
        "old := n n := n + old putNum(n)",
        "while n < k { v[n] := v[n + 1] n := n + 1 }",
        "x := v[0] putNum(x) x := take(v)",
    ],
)
def test_it_is_quiet(body):
    assert warnings_of(RULE, body) == []
