import pytest

from .cases import assert_fires, assert_suggests, warnings_of

RULE = "last-round-only"


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("t := 0 while n < k { @t := v[n] n := n + 1 } putNum(t)", "overwrites `t`"),
        ("t := 0 while n < k { @t := 0 t := t + n n := n + 1 } putNum(t)", "starts `t` again"),
        (
            "t := 0 while n < k { @t := 0 if n > t { t := n } n := n + 1 } putNum(t)",
            "starts `t` again",
        ),
        (
            "t := 0 while n < k { if p { t := 1 } else { @t := 0 } n := n + 1 } putNum(t)",
            "overwrites `t`",
        ),
    ],
)
def test_it_fires(body, words):
    assert_fires(RULE, body, words)


@pytest.mark.parametrize(
    "body",
    [
        "t := 0 while n < k { t := t + v[n] n := n + 1 } putNum(t)",
        "t := 0 while n < k { t := v[n] putNum(t) n := n + 1 } putNum(t)",
        "t := 0 while n < k { t := 1 n := n + 1 } putNum(t)",
        "t := 0 while n < k { t := v[n] n := n + 1 } t := 0 putNum(t)",
        "last := 0 while n < k { last := v[n] n := n + 1 } putNum(last)",
        "t := 0 while n < k { if p { t := 1 n := k } else { t := 0 } n := n + 1 } putNum(t)",
        "t := 0 while n * n < k { t := n n := n + 1 } putNum(t)",
    ],
)
def test_it_is_quiet(body):
    assert warnings_of(RULE, body) == []


@pytest.mark.parametrize(
    ("body", "meant"),
    [
        (
            "t := 0 while n < k { if p { t := 1 } else { t := 0 } n := n + 1 } putNum(t)",
            "t := 0 while n < k { if p { t := 1 } n := n + 1 } putNum(t)",
        )
    ],
)
def test_its_suggestion(body, meant):
    assert_suggests(RULE, body, meant)
