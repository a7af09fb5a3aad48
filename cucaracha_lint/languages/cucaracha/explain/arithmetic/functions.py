"""The functions that a suggestion adds. They round as Python does.

None overflows on the way to a result that fits, for values up to 2^62. Their comments are ASCII in
both locales, so that a file in any encoding can take them.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import zip_longest

from cucaracha_lint.core.language.front_end import Style
from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.tree import dump_items
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.parser import parse_functions
from cucaracha_lint.languages.cucaracha.syntax.queries import Named

DIVIDES = Phrase("divides whole numbers", "calcule la división entera")
GIVES_REMAINDER = Phrase("gives the remainder", "calcule el resto")
GIVES_POWER = Phrase("gives the power", "calcule la potencia")
GIVES_ABSOLUTE = Phrase("gives the absolute value", "calcule el valor absoluto")
GIVES_SMALLER = Phrase("gives the smaller of two numbers", "devuelva el menor de dos números")
GIVES_LARGER = Phrase("gives the larger of two numbers", "devuelva el mayor de dos números")

DIV_COMMENT = Phrase(
    "a divided by b, rounded down: 7 by 2 is 3, and -7 by 2 is -4. If b is 0, it gives 0",
    "a dividido por b, redondeado hacia abajo: 7 entre 2 da 3, y -7 entre 2 da -4. Si b es 0, da 0",
)
MOD_COMMENT = Phrase(
    "the remainder of a divided by b, with the sign of b: -7 by 2 leaves 1. If b is 0, it gives a",
    "el resto de dividir a por b, con el signo de b: -7 entre 2 deja 1. Si b es 0, da a",
)
POW_COMMENT = Phrase(
    "a to the power n, where a may be negative. If n is 0 or negative, it gives 1",
    "a elevado a la n, donde a puede ser negativo. Si n es 0 o negativo, da 1",
)
ABS_COMMENT = Phrase(
    "a without its sign: -7 gives 7, and 0 gives 0",
    "a sin su signo: -7 da 7, y 0 da 0",
)
MIN_COMMENT = Phrase(
    "the smaller of a and b. A negative number is smaller than 0",
    "el menor entre a y b. Un negativo es menor que 0",
)
MAX_COMMENT = Phrase(
    "the larger of a and b. A negative number is smaller than 0",
    "el mayor entre a y b. Un negativo es menor que 0",
)

# Each call doubles the divisor, so the depth is the number of bits in the quotient.
_DIV = """\
fun NAME(a : Int, b : Int) : Int {
\tq := 0
\tif b < 0 {
\t\tq := NAME(0 - a, 0 - b)
\t}
\tif b > 0 and a < 0 {
\t\tq := 0 - 1 - NAME(0 - 1 - a, b)
\t}
\tif b > 0 and a >= b {
\t\tif a - b >= b {
\t\t\tq := 2 * NAME(a, 2 * b)
\t\t}
\t\tif a - q * b >= b {
\t\t\tq := q + 1
\t\t}
\t}
\treturn q
}"""
_MOD = """\
fun NAME(a : Int, b : Int) : Int {
\tr := a
\tif b < 0 {
\t\tr := 0 - NAME(0 - a, 0 - b)
\t}
\tif b > 0 and a < 0 {
\t\tr := b - 1 - NAME(0 - 1 - a, b)
\t}
\tif b > 0 and a >= b {
\t\tif a - b >= b {
\t\t\tr := NAME(a, 2 * b)
\t\t}
\t\tif r >= b {
\t\t\tr := r - b
\t\t}
\t}
\treturn r
}"""
_POW = """\
fun NAME(a : Int, n : Int) : Int {
\tp := 1
\twhile n > 0 {
\t\tp := p * a
\t\tn := n - 1
\t}
\treturn p
}"""
_ABS = """\
fun NAME(a : Int) : Int {
\tr := a
\tif a < 0 {
\t\tr := 0 - a
\t}
\treturn r
}"""
_MIN = """\
fun NAME(a : Int, b : Int) : Int {
\tr := a
\tif b < a {
\t\tr := b
\t}
\treturn r
}"""
_MAX = _MIN.replace("<", ">")


class Operation:
    def __init__(self, name: str, purpose: Phrase, comment: Phrase, code: str) -> None:
        self.name = name
        # It completes "a function that".
        self.purpose = purpose
        self._comment = comment
        self._code = code

    def lines(self, name: str, style: Style) -> list[str]:
        """Its function under that name, below a comment with one sentence to a line."""
        comment = self._comment().word(style.locale).split(". ")
        code = self._code.replace("NAME", name).replace("\t", style.indent)
        return [*(f"// {_as_sentence(each)}" for each in comment), *code.split("\n")]

    @cached_property
    def _function(self) -> ast.Function:
        [function] = parse_functions(self._code, 0, len(self._code)) or []
        return function

    @property
    def arity(self) -> int:
        return len(self._function.parameters)

    def is_done_by(self, function: ast.Function) -> bool:
        """Whether that is our function, whatever its layout, comments and names."""
        pairs = zip_longest(_shape(function), _shape(self._function))
        return all(found == own for found, own in pairs)


def _as_sentence(words: str) -> str:
    """The parameter `a` keeps its case."""
    return f"{words if words.startswith('a ') else words[0].upper() + words[1:]}."


def _shape(function: ast.Function) -> Iterator[str | int]:
    """The lines of its AST, with each name as the number of its first appearance."""
    numbers: dict[str, int] = {}
    for line, _, node in dump_items(function):
        is_name = isinstance(node, Named) and line == node.name
        yield numbers.setdefault(line, len(numbers)) if is_name else line


OPERATIONS = {
    each.name: each
    for each in (
        Operation("div", DIVIDES, DIV_COMMENT, _DIV),
        Operation("mod", GIVES_REMAINDER, MOD_COMMENT, _MOD),
        Operation("pow", GIVES_POWER, POW_COMMENT, _POW),
        Operation("abs", GIVES_ABSOLUTE, ABS_COMMENT, _ABS),
        Operation("min", GIVES_SMALLER, MIN_COMMENT, _MIN),
        Operation("max", GIVES_LARGER, MAX_COMMENT, _MAX),
    )
}
