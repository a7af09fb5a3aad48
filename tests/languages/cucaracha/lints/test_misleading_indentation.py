import pytest

from .cases import assert_fires, warnings_of

RULE = "misleading-indentation"


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("if p {\n  putNum(1) }\n  @putNum(2)", "part of the `if`"),
        ("while p {\n\tputNum(1)\n}\n\t@putNum(2)", "part of the `while`"),
        ("if p { } else { putNum(1) }\n  @putNum(2)", "part of the `else`"),
    ],
)
def test_it_fires(body, words):
    assert_fires(RULE, body, words)


@pytest.mark.parametrize(
    "body",
    [
        "if p {\n  putNum(1)\n}\nputNum(2)",
        "  putNum(0)\nif p {\n  putNum(1)\n}\n  putNum(2)",
        "if p\n  { putNum(1) }\n  putNum(2)",
        "if p {\n    putNum(1)\n}\n putNum(2)",
        "if p { putNum(1) } putNum(2)",
    ],
)
def test_it_is_quiet(body):
    assert warnings_of(RULE, body) == []
