"""Mistakes that we know by sight, most of them habits from C, Java, Python, Pascal and PSeInt.

A habit is a function that looks at the reader's next tokens. If they are not its mistake, it
reads nothing and returns None. Otherwise it reports the error, and does one of three things:

- It reads the construct, and returns its node.
- It tells the reader to `read_as` Cucaracha's own token, and returns None.
- It gets the reader stuck, where there is only help to give.

No habit may take what could be Cucaracha: `numero`, `fin` and `y` are ordinary names. This module
says which habits to ask at each place.
"""

from collections.abc import Callable, Iterable
from typing import TypeVar

from cucaracha_lint.languages.cucaracha.recovery.reader import Reader
from cucaracha_lint.languages.cucaracha.syntax import ast, vocabulary

from . import (
    assignments,
    blocks,
    branches,
    calls,
    choices,
    declarations,
    literals,
    logic,
    loops,
    omissions,
    operands,
    operators,
    printing,
    words,
)
from .assignments import Target

_Node = TypeVar("_Node")

_BY_FIRST_WORD: dict[str, Callable[[Reader], ast.Stmt | None]] = {
    **dict.fromkeys(vocabulary.COUNTING_LOOPS, loops.for_loop),
    **dict.fromkeys(vocabulary.BODY_FIRST_LOOPS, loops.body_first_loop),
    **dict.fromkeys(("switch", "match"), branches.switch),
    **dict.fromkeys(vocabulary.JUMPS, branches.jump),
    **dict.fromkeys(vocabulary.BODY_CLOSERS, blocks.stray_closer),
    **dict.fromkeys(vocabulary.READERS, printing.foreign_input),
}
_AT_A_STATEMENT: tuple[Callable[[Reader], ast.Stmt | None], ...] = (
    words.keyword_as_variable,
    calls.call_without_parentheses,
    printing.foreign_print,
    declarations.declaration,
    words.leading_keyword,
    assignments.prefix_step,
    blocks.nested_function,
    branches.missing_return_word,
    omissions.unassigned_result,
)
# A longer spelling comes before its first part: `=-` before `=`.
_AFTER_A_TARGET: tuple[Callable[[Reader, Target], ast.Stmt | None], ...] = (
    assignments.compound_assignment,
    assignments.reversed_compound,
    assignments.other_operator,
    assignments.postfix_step,
    assignments.several_targets,
    operands.member_of_target,
)
_AFTER_AN_OPERAND: tuple[Callable[[Reader, int, ast.Expr], ast.Expr | None], ...] = (
    operators.misspelt_operator,
    operators.equals_sign,
    assignments.step_after_operand,
    operands.member,
    operands.index_of_expression,
    literals.number_with_letters,
    literals.template,
    operands.implicit_product,
    words.prefix_word,
    words.infix_word,
    omissions.missing_connective,
)


def foreign_statement(reader: Reader) -> ast.Stmt | None:
    kind = reader.kind
    if kind in ("if", "while", "return") and reader.peek().kind != ":=":
        return None
    if kind == "ID" and words.is_plain_call(reader):
        return None
    by_word = _BY_FIRST_WORD.get(reader.word)
    return _ask((by_word, *_AT_A_STATEMENT) if by_word else _AT_A_STATEMENT, reader)


def after_target(reader: Reader, target: Target) -> ast.Stmt | None:
    """Where `:=` should be."""
    return _ask(_AFTER_A_TARGET, reader, target)


def foreign_operand(reader: Reader, loosest: int) -> ast.Expr | None:
    match reader.kind:
        case "!" | "not":
            return logic.negation(reader, loosest)
        case "-":
            return operators.sign(reader, loosest)
        case "text":
            return literals.quoted(reader)
        case "decimal":
            return literals.decimal(reader)
        case "{":
            return operands.braced_vector(reader)
        case "if":
            return choices.if_then_else(reader)
    return None


def after_operand(reader: Reader, start: int, operand: ast.Expr) -> ast.Expr | None:
    """The operand, with what belongs to it. `start` is before its parentheses, if it has any."""
    return _ask(_AFTER_AN_OPERAND, reader, start, operand)


def _ask(
    habits: Iterable[Callable[..., _Node | None]], reader: Reader, *read: object
) -> _Node | None:
    """Each in turn, until one knows the mistake."""
    kind = reader.kind
    for habit in habits:
        node = habit(reader, *read)
        if node or reader.kind != kind:
            return node
    return None
