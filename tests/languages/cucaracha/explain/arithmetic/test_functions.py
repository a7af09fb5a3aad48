"""The functions that the suggestions add."""

import itertools

import pytest

from cucaracha_lint import check, format_source
from cucaracha_lint.core.language.front_end import Style
from cucaracha_lint.core.messages.phrases import LOCALES
from cucaracha_lint.languages.cucaracha.explain.arithmetic.functions import OPERATIONS

SIZES = (0, 1, 2, 3, 7, 10, 987_654_321, 2**31, 2**61 + 1, 2**62 - 1, 2**62)
VALUES = sorted({sign * size for size in SIZES for sign in (1, -1)})
PAIRS = list(itertools.product(VALUES, repeat=2))
POWERS = [(a, n) for a in VALUES for n in range(-2, 64) if abs(a) ** max(n, 0) <= 2**62]
# For each, the arguments to try and what Python gives. Where it gives none, what the comment says.
MEANINGS = {
    "div": (PAIRS, lambda a, b: a // b if b else 0),
    "mod": (PAIRS, lambda a, b: a % b if b else a),
    "pow": (POWERS, lambda a, n: a**n if n >= 0 else 1),
    "abs": ([(a,) for a in VALUES], abs),
    "min": (PAIRS, min),
    "max": (PAIRS, max),
}

each_operation = pytest.mark.parametrize("name", OPERATIONS)


def definition(name, locale="en", indent="  "):
    return "\n".join(OPERATIONS[name].lines(name, Style(locale, indent))) + "\n"


def number(value):
    """With no literal that `integer-too-large` would report."""
    if value < 0:
        return f"0 - ({number(-value)})"
    return str(value) if value < 2**30 else f"({number(value >> 30)}) * {2**30} + {value % 2**30}"


def calling(name, arguments):
    calls = (f"putNum({name}({', '.join(map(number, each))})) putChar(10)" for each in arguments)
    return "fun main() {\n" + "\n".join(calls) + "\n}\n" + definition(name)


@each_operation
def test_it_agrees_with_python_and_never_overflows(lint, name):
    arguments, meaning = MEANINGS[name]
    program = calling(name, arguments)
    result = lint("--run", "-", stdin=program.encode())
    assert result.out.split() == [str(meaning(*each)) for each in arguments]
    assert check(program, select=["all"]) == []


@each_operation
@pytest.mark.parametrize("first", [-7, 0, 7])
@pytest.mark.parametrize("second", [-2, 0, 2])
def test_no_single_call_earns_a_warning(name, first, second):
    arguments = (first, second)[: OPERATIONS[name].arity]
    assert check(calling(name, [arguments]), select=["all"]) == []


@pytest.mark.parametrize("name", ["div", "mod"])
def test_a_large_quotient_takes_few_steps(name):
    assert check(calling(name, [(999_999_999, 10), (2**62, 1)]), run_steps=5000) == []


@each_operation
@pytest.mark.parametrize("locale", LOCALES)
@pytest.mark.parametrize(("indent", "level"), [(2, "  "), (4, "    "), ("tab", "\t")])
def test_it_is_formatted_and_fits_any_encoding(name, locale, indent, level):
    text = definition(name, locale, level)
    assert format_source(text, indent=indent) == text
    assert text.isascii()
    assert max(map(len, text.splitlines())) <= 80
