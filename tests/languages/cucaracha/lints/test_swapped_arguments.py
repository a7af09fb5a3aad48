import pytest

from .cases import assert_fires, assert_suggests, warnings_of

RULE = "swapped-arguments"


@pytest.mark.parametrize(
    ("body", "words"), [("price := 1 paid := 2 pay(@price, paid)", "takes `paid` before `price`")]
)
def test_it_fires(body, words):
    assert_fires(RULE, body, words)


@pytest.mark.parametrize(
    "body",
    [
        "price := 1 paid := 2 pay(paid, price)",
        "price := 1 paid := 2 pay(paid, price) pay(price, paid)",
        "price := 1 pay(price, n)",
        "f(k, n, p, v)",
        "price := 1 paid := 2 while p { pay(price, paid) price := price + 1 paid := paid + 1 }",
    ],
)
def test_it_is_quiet(body):
    assert warnings_of(RULE, body) == []


@pytest.mark.parametrize(
    ("body", "meant"),
    [("price := 1 paid := 2 pay(price, paid)", "price := 1 paid := 2 pay(paid, price)")],
)
def test_its_suggestion(body, meant):
    assert_suggests(RULE, body, meant)
