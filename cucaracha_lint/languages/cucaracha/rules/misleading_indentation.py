"""A statement that is indented as part of a block which has already closed.

if v[i] > best {
  best := v[i] }
  place := i
"""

from __future__ import annotations

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Conditional

from .rule import Rule

RULE = Rule("misleading-indentation", guesses_intent=True, needs="places")

LOOKS_INSIDE = Phrase(
    "this is indented as part of the `{keyword}`, but its block has already closed",
    "esto tiene la sangría del interior del `{keyword}`, pero su bloque ya se cerró",
)
CLOSES_HERE = Phrase("the block closes here", "el bloque se cierra aquí")
MOVE_THE_BRACE_HELP = Phrase(
    "if it belongs to the `{keyword}`, move that brace below it; if not, indent it less",
    "si es parte del `{keyword}`, mover esa llave debajo; si no, quitarle sangría",
)


def find(checked: CheckedFunction) -> Iterator[Finding]:
    for node, (block, position) in checked.index.places.items():
        if position + 1 < len(block.statements):
            following = block.statements[position + 1]
            margin = checked.index.margin_before(following)
            if not margin or not _is_inner_margin(margin, node, checked):
                continue
            # Where the statement above is as deep, it is the `if` that is out of line.
            if (
                position == 0
                or checked.index.margin_before(block.statements[position - 1]) != margin
            ):
                yield _finding(node, following)


def _is_inner_margin(margin: str, node: Conditional, checked: CheckedFunction) -> bool:
    outer = checked.index.margin_before(node)
    if outer is None or margin == outer or not margin.startswith(outer):
        return False
    block = node.else_body if isinstance(node, ast.StmtIfElse) else node.body
    if checked.index.margin_before(block) == margin:
        return False  # With the braces indented too, what follows them does not look inside.
    return all(checked.index.margin_before(each) in (None, margin) for each in block.statements)


def _finding(node: Conditional, following: ast.Stmt) -> Finding:
    keyword = {ast.StmtIf: "if", ast.StmtIfElse: "else", ast.StmtWhile: "while"}[type(node)]
    end = following.condition.end if isinstance(following, Conditional) else following.end
    return RULE.finding(
        (following.start, end),
        LOOKS_INSIDE(keyword=keyword),
        notes=[(node.end - 1, node.end, CLOSES_HERE())],
        help=MOVE_THE_BRACE_HELP(keyword=keyword),
    )
