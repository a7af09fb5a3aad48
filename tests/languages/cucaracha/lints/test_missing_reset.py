import pytest

from .cases import assert_fires, assert_suggests, warnings_of

RULE = "missing-reset"


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (
            "j := 0 while n > 0 { @while j < k { j := j + 1 } n := n - 1 }",
            "only in the first round",
        ),
        (
            "j := 0 while n < 9 { @while j < k - n { j := j + 1 } n := n + 1 }",
            "only in the first round",
        ),
        ("j := 0 while j < k { j := j + 1 } putNum(j) @while j < k { j := j + 1 }", "never starts"),
        (
            "ok := True while n > 0 { while p { if k > 0 { @ok := False } } if ok { putNum(n) } }",
            "stays `False`",
        ),
    ],
)
def test_it_fires(body, words):
    assert_fires(RULE, body, words)


@pytest.mark.parametrize(
    "body",
    [
        "while n > 0 { j := 0 while j < k { j := j + 1 } n := n - 1 }",
        "j := 0 while n < 9 { while j < n { j := j + 1 } n := n + 1 }",
        "j := 0 while n < 9 { while v[j] < n { j := j + 1 } n := n + 1 }",
        "j := 0 while p { if n > 0 { while j < k { j := j + 1 } } }",
        "j := 0 while j < k { j := j + 1 } j := 0 while j < k { j := j + 1 }",
        "j := 0 while j < k { j := j + 1 } k := k + 5 while j < k { j := j + 1 }",
        "ok := True while n > 0 { while p { if k > 0 { ok := False } } } if ok { putNum(n) }",
    ],
)
def test_it_is_quiet(body):
    assert warnings_of(RULE, body) == []


@pytest.mark.parametrize(
    ("body", "meant"),
    [
        (
            "j := 1\nwhile p {\n  while j < k { j := j + 1 }\n}",
            "j := 1\nwhile p {\n  j := 1\n  while j < k { j := j + 1 }\n}",
        )
    ],
)
def test_its_suggestion(body, meant):
    assert_suggests(RULE, body, meant)
