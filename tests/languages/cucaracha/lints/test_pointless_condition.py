import pytest

from .cases import assert_fires, warnings_of

RULE = "pointless-condition"


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("if @v[n] == v[n] { }", "always true"),
        ("if @n != 6 or n != 7 { }", "always true"),
        ("p := @n < 0 and n > 9", "always false"),
        ("if n > 5 { } else { if @n > 8 { } }", "earlier test"),
        ("if half(n) == 0 { } else { if @half(n) == 0 and k > 0 { } }", "earlier test"),
        ("i := 0 while @i > #v { i := i + 1 }", "never starts or never ends"),
        ("done := False while n < 9 and @done { done := True }", "never starts"),
    ],
)
def test_it_fires(body, words):
    assert_fires(RULE, body, words)


@pytest.mark.parametrize(
    "body",
    [
        "debug := False if debug { }",
        "x := 1 if x == x { }",
        "if 1 < 2 or n < 3 or n > 9 { }",
        "p := p or not p",
        "if take(v) == take(v) { }",
        "if n + 1 > n { }",
        "if n < 5 { } else { if n >= 5 { } }",
        "if n > 5 { } else { n := n + 9 if n > 8 { } }",
        "while n >= 0 and n < #v { n := n + 1 }",
        "go := False if p { go := True } while go { go := False }",
    ],
)
def test_it_is_quiet(body):
    assert warnings_of(RULE, body) == []
