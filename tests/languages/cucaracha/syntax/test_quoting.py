import pytest

from cucaracha_lint import parse
from cucaracha_lint.languages.cucaracha.syntax.quoting import header, quote, quote_opposite


def expression(code):
    return parse(f"fun f() {{ x := {code} }}").functions[0].body.statements[0].value


@pytest.mark.parametrize(
    "code",
    ["a - (b - c)", "(a + b) * c", "(a < b) == c", "not (a and b)", "not a < b", "g([#v, v[i]])"],
)
def test_needed_parentheses_stay(code):
    assert quote(expression(code)) == code


@pytest.mark.parametrize(
    ("code", "quoted"),
    [
        ("((a - b)) - (c*d)", "a - b - c * d"),
        ("a + // why\n  b", "a + b"),
        ("a or b and c", "(a or b) and c"),
        ("[1, 2, 3, 4, 5, 6, 7, 8, 9]", "[1, 2, 3, 4, 5, 6, 7, 8, ...]"),
        ("g(" * 50 + ")" * 50, "g(g(g(g(g(g(g(...)))))))"),
    ],
)
def test_a_quotation_is_one_short_clear_line(code, quoted):
    assert quote(expression(code)) == quoted


@pytest.mark.parametrize(
    ("condition", "opposite"),
    [
        ("a < b", "a >= b"),
        ("a <= b and c == d", "a > b or c != d"),
        ("a > b or not p", "a <= b and p"),
        ("(a >= b or c != d) and p", "(a < b and c == d) or not p"),
    ],
)
def test_the_opposite_of_a_condition(condition, opposite):
    assert quote_opposite(expression(condition)) == opposite


@pytest.mark.parametrize("written", ["fun f()", "fun f(n : Int, v : Vec) : Bool"])
def test_a_header_is_quoted_as_it_is_written(written):
    assert header(parse(f"{written} {{ }}").functions[0]) == written
