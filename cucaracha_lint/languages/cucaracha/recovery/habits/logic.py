"""Conditions: chains of `and` and `or`, and how other languages write them."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.languages.cucaracha.recovery.reader import (
    COMPARISON,
    NEGATION,
    PRIORITIES,
    SUM,
    ErrorIndex,
    Reader,
)
from cucaracha_lint.languages.cucaracha.recovery.withheld import Hazard
from cucaracha_lint.languages.cucaracha.rewrite.layout import parentheses, respell
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.rewrite.short_circuits import short_circuited
from cucaracha_lint.languages.cucaracha.rewrite.types import likely_type
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import head_around, uses_in
from cucaracha_lint.languages.cucaracha.syntax.recovered import UnknownExpr
from cucaracha_lint.parsing.wording import CHAINED, WRITE

from .wording import NO_OPERATOR

REGROUP_HELP = Phrase(
    "write `and` and `or`, which group from the left: `a || b && c` becomes `a or (b and c)`",
    "escribir `and` y `or`, que agrupan desde la izquierda: `a || b && c` se convierte en `a or "
    "(b and c)`",
)
EAGER_HELP = Phrase(
    "`{word}` always computes both sides; if the right one must wait for the left, put it inside "
    "an `if`",
    "`{word}` siempre evalúa sus dos lados; si el derecho depende del izquierdo, ponerlo dentro "
    "de un `if`",
)
GROUPS_FROM_THE_LEFT = Phrase(
    "Python and Pascal compute this `and` before the `or`, and Cucaracha after it",
    "Python y Pascal calculan este `and` antes que el `or`, y Cucaracha después",
)
GROUP_FIRST_HELP = Phrase(
    "first add parentheses, as in `a or (b and c)` or `(a or b) and c`",
    "agregar antes paréntesis, como en `a or (b and c)` o `(a or b) and c`",
)
SKIPPED_ELSEWHERE = Phrase(
    "the call after this may print or change a vector, and Python would not always make it",
    "la llamada que sigue puede imprimir o modificar un vector, y Python no siempre la haría",
)
NOT_AS_OPERAND = Phrase(
    "`not` needs parentheses after `{previous}`",
    "`not` necesita paréntesis después de `{previous}`",
)
NOT_HELP = Phrase(
    "write `not`, and mind that `not a == b` means `not (a == b)`",
    "escribir `not`, teniendo en cuenta que `not a == b` significa `not (a == b)`",
)
CHAINED_CALL_HELP = Phrase(
    "keep each call's result in a variable, and join two comparisons with `and`",
    "guardar el resultado de cada llamada en una variable y unir dos comparaciones con `and`",
)

OPERATORS = {"and": "and", "or": "or", "&&": "and", "||": "or"}
_OF_C = ("&&", "||")


class _Link(NamedTuple):
    """An operand, with its span from outside its parentheses, and the operator before it."""

    word: str
    token: Token
    operand: ast.Expr
    start: int
    end: int


def chain(reader: Reader, start: int, first: ast.Expr) -> ast.Expr:
    links = [_Link("", reader.token, first, start, reader.end)]
    while reader.kind in OPERATORS:
        word, token = OPERATORS[reader.kind], reader.take()
        start = reader.token.start
        links.append(_Link(word, token, reader.operation(NEGATION), start, reader.end))
    foreign = [each for each in links[1:] if each.token.kind in _OF_C]
    node = _as_in_c(reader, links, foreign) if foreign else _folded(links)
    if len(foreign) < len(links) - 1:
        reader.later(node, lambda scope: reader.function.hazards.extend(_hazards(scope, links)))
    return node


def _hazards(scope: Scope, links: list[_Link]) -> Iterator[Hazard]:
    """Where Cucaracha's own `and` and `or` do not do what Python's and Pascal's do."""
    for before, link in pairwise(links):
        if link.token.kind in _OF_C:
            continue
        if (before.word, link.word) == ("or", "and") and before.token.kind not in _OF_C:
            note, advice = GROUPS_FROM_THE_LEFT(), GROUP_FIRST_HELP()
        elif any(scope.source.may_have_effect(each.name) for each in scope.calls_in(link.operand)):
            note, advice = SKIPPED_ELSEWHERE(), EAGER_HELP(word=link.word)
        else:
            continue
        if head := head_around(scope.root, link.token.start):
            yield Hazard(*head, (link.token.start, link.token.end, note), advice)


def _folded(links: list[_Link]) -> ast.Expr:
    node = links[0].operand
    for link in links[1:]:
        operation = ast.ExprAnd if link.word == "and" else ast.ExprOr
        node = operation(links[0].start, link.end, node, link.operand)
    return node


def _as_in_c(reader: Reader, links: list[_Link], foreign: list[_Link]) -> ast.Expr:
    """`a || b && c`. It is one error with one fix, since the parentheses depend on all of it."""
    token, word = foreign[0].token, foreign[0].word
    alternatives: list[list[_Link]] = []
    for link in links:
        if link.word != "and":
            alternatives.append([])
        alternatives[-1].append(link)
    groups = [each for each in alternatives[1:] if len(each) > 1]
    is_mixed = groups or (len(alternatives) > 1 and len({each.word for each in foreign}) > 1)
    advice = REGROUP_HELP() if is_mixed else WRITE(form=word)
    error = reader.report(NO_OPERATOR(operator=token.kind), advice, at=token)
    node = _folded(alternatives[0])
    for each in alternatives[1:]:
        node = ast.ExprOr(links[0].start, each[-1].end, node, _folded(each))

    def correct(scope: Scope) -> None:
        may_be_skipped = links[links.index(foreign[0]) :]
        if all(_is_harmless(scope, each.operand) for each in may_be_skipped):
            text = scope.layout.text
            edits = [respell(text, t.start, t.end, word, spaced=True) for word, t, *_ in foreign]
            for group in groups:
                edits += parentheses(group[0].start, group[-1].end)
            reader.amend(error, fix=edits)
        else:
            operands = [[link.operand for link in each] for each in alternatives]
            edits = short_circuited(scope, node, operands) if reader.may_suggest() else []
            reader.amend(error, help=EAGER_HELP(word=word), suggestion=edits)

    reader.later(node, correct)
    return node


def _is_harmless(scope: Scope, operand: ast.Expr) -> bool:
    """Whether computing the operand when C would not can neither show nor fail."""
    return scope.is_inert(operand) and all(map(scope.is_surely_assigned, uses_in(operand)))


def negation(reader: Reader, loosest: int) -> ast.Expr:
    """`!p`, and `1 + not p`."""
    token, before = reader.token, reader.previous
    is_own = token.kind == "not"
    message = NOT_AS_OPERAND(previous=before.text) if is_own else NO_OPERATOR(operator="!")
    error = reader.report(message)
    reader.take()
    first = reader.token
    operand = reader.operand(NEGATION)
    code = "..." if reader.is_stuck else reader.tokens.text[first.start : reader.end]
    if loosest > NEGATION:
        reader.amend(error, help=WRITE(form=f"(not {code})"))
    elif reader.kind in PRIORITIES:
        # In `!a == b`, C negates `a` and Cucaracha would negate the comparison.
        reader.amend(error, help=NOT_HELP())
    else:
        start, end, word = respell(reader.tokens.text, token.start, token.end, "not")
        fix = [(start, end, word.rstrip() + (" " if first.start == end else ""))]
        reader.amend(error, help=WRITE(form=f"not {code}"), fix=fix)
        return ast.ExprNot(token.start, reader.end, operand)
    return UnknownExpr(token.start, reader.end, [operand])


def chained_comparison(reader: Reader, first: ast.Expr) -> ast.Expr:
    """`0 <= x < 10`. `first` is the comparison that has been read."""
    error = reader.report(CHAINED(), WRITE(form="a < b and b < c"))
    middle_end, operators, rest = reader.end, [], []
    while PRIORITIES.get(reader.kind) == COMPARISON:
        operators.append(reader.kind)
        reader.take()
        rest.append(reader.operation(SUM))
    sides = [each for each in first.children() if isinstance(each, ast.Expr)]
    node = UnknownExpr(first.start, reader.end, [*sides, *rest])
    if isinstance(first, ast.Binary) and len(rest) == 1:
        directions = {first.operator[0], operators[0][0]}
        is_ordered = len(directions) == 1 and "!" not in directions  # As in mathematics.
        reader.suggest(
            error,
            node,
            lambda scope: _unchained(reader, scope, error, node, middle_end, is_ordered),
        )
    return node


def _unchained(
    reader: Reader,
    scope: Scope,
    error: ErrorIndex,
    node: UnknownExpr,
    middle_end: int,
    is_ordered: bool,
) -> list[Replacement]:
    """It also gives the error its help."""
    _, middle, right = node.parts
    text, code = scope.layout.text, scope.layout.code(middle)
    if scope.calls_in(middle) or scope.calls_in(right):
        reader.amend(error, help=CHAINED_CALL_HELP())
        return []
    if not isinstance(middle, ast.ExprAdd | ast.ExprSub | ast.ExprMul):
        code = scope.layout.operand(middle)
    around = scope.parents[node]
    follows_or = isinstance(around, ast.ExprOr) and around.right is node
    is_grouped = follows_or or isinstance(around, ast.ExprNot)
    form = f"{text[node.start : middle_end]} and {code}{text[middle_end : node.end]}"
    reader.amend(error, help=WRITE(form=f"({form})" if is_grouped else form))
    if not is_ordered or "Bool" in (likely_type(scope, each) for each in node.parts):
        return []
    grouping = parentheses(node.start, node.end) if is_grouped else []
    return [(middle_end, middle_end, f" and {code}"), *grouping]
