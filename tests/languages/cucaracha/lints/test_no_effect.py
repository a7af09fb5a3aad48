import pytest

from .cases import assert_fires, assert_suggests, warnings_of

RULE = "no-effect"


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("@n := n", "already has"),
        ("if p { @v[n] := v[n] }", "already has"),
        ("n := k @k := n", "already equal"),
        ("v[n] := v[k] @v[k] := v[n]", "already equal"),
        ("@x := 0 while p { x := x * n }", "always 0"),
        ("@if p { putNum(n) } else { putNum((n)) }", "both branches"),
    ],
)
def test_it_fires(body, words):
    assert_fires(RULE, body, words)


@pytest.mark.parametrize(
    "body",
    [
        "if p { n := k } else { n := n }",
        "t := n n := k k := t",
        "n := v[n] v[n] := n",
        "v[take(v)] := v[take(v)]",
        "v[v[0]] := v[1] v[1] := v[v[0]]",
        "x := 0 while p { x := x * 10 + n }",
        "x := 0 x := x * n x := x + 1",
        "if p { } else { }",
        "if p { putNum(n) } else { putNum(k) }",
    ],
)
def test_it_is_quiet(body):
    assert warnings_of(RULE, body) == []


@pytest.mark.parametrize(
    ("body", "meant"), [("x := 0 while p { x := n * x }", "x := 1 while p { x := n * x }")]
)
def test_its_suggestion(body, meant):
    assert_suggests(RULE, body, meant)
