"""`a or b and c`, which is `(a or b) and c` in Cucaracha, unlike in other languages."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial, reduce

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote

from .rule import Rule

RULE = Rule("mixed-and-or", suggests=True, tolerates_errors=True, needs="junctions")

MIXED_AND_OR = Phrase(
    "`and` does not bind tighter than `or` in Cucaracha, so this means `{meaning}`",
    "en Cucaracha `and` no tiene más precedencia que `or`, así que esto significa `{meaning}`",
)
MIXED_AND_OR_HELP = Phrase(
    "write `{meaning}` to keep that, or `{usual}` for what C and Python would mean",
    "escribir `{meaning}` para conservar ese significado, o `{usual}` para darle el que tendría "
    "en C o Python",
)

_LONGEST_SHOWN = 100


def find(checked: CheckedFunction) -> Iterator[Finding]:
    # The links of a chain all start at one place, and the outermost comes first.
    chains: dict[int, list[ast.Binary]] = {}
    for node in checked.index.junctions:
        chains.setdefault(node.start, []).append(node)
    for links in chains.values():
        # `a and b or c` groups as in other languages.
        ends = [
            link.left.end
            for link in links[:-1]
            if type(link) is ast.ExprAnd and type(link.left) is ast.ExprOr
        ]
        if ends:
            yield _finding(links, ends)


def _finding(links: list[ast.Binary], ends: list[int]) -> Finding:
    chain = links[0]
    meaning, usual = quote(chain), quote(_grouped_as_in_c(links))
    advice = MIXED_AND_OR_HELP(meaning=meaning, usual=usual)
    if "..." in meaning + usual or len(meaning) > _LONGEST_SHOWN:
        advice = MIXED_AND_OR_HELP(meaning="(a or b) and c", usual="a or (b and c)")
    # These parentheses change nothing, so the program runs as it did.
    parentheses = [(chain.start, chain.start, "(" * len(ends)), *((at, at, ")") for at in ends)]
    message = MIXED_AND_OR(meaning=meaning)
    return RULE.finding(chain, message, help=advice, suggestion=parentheses)


def _grouped_as_in_c(links: list[ast.Binary]) -> ast.Expr:
    alternatives = [links[-1].left]
    for link in reversed(links):
        if type(link) is ast.ExprAnd:
            alternatives[-1] = ast.ExprAnd(0, 0, alternatives[-1], link.right)
        else:
            alternatives.append(link.right)
    return reduce(partial(ast.ExprOr, 0, 0), alternatives)
