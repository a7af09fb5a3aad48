"""Statements and values that have lost a part."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.languages.cucaracha.recovery.reader import SUM, Place, Reader
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.lexer import COMPARISONS
from cucaracha_lint.languages.cucaracha.syntax.recovered import Foreign
from cucaracha_lint.parsing.wording import WRITE

UNASSIGNED_RESULT = Phrase(
    "a value is not a statement; only `:=` changes a variable",
    "un valor no es una instrucción; solo `:=` modifica una variable",
)
MISSING_CONNECTIVE = Phrase(
    "an `and` or an `or` is missing before this comparison",
    "falta un `and` o un `or` antes de esta comparación",
)
MISSING_CONNECTIVE_HELP = Phrase(
    "write `and` if both conditions must hold, or `or` if one is enough",
    "escribir `and` si deben cumplirse las dos condiciones, u `or` si basta con una",
)


def unassigned_result(reader: Reader) -> ast.Stmt | None:
    """`j - 1`, for `j := j - 1`."""
    tokens, name = reader.tokens, reader.token
    is_first = name.starts_line or reader.previous.kind in ("{", ";")
    if not is_first or name.text not in reader.function.variables:
        return None
    operator = tokens.after_target(reader.index)
    # With a call, it is as likely a result that lacks its `return`.
    if operator.kind not in ("+", "-", "*") or tokens.first_on_line(reader.index, ["("]):
        return None
    end = reader.end_if_read(reader.index, lambda: reader.operation(SUM))
    if end is None or not (tokens[end].starts_line or tokens[end].kind in ("}", ";")):
        return None
    target = tokens.source(reader.index, tokens.index_at(operator.start) - 1)
    advice = WRITE(form=f"{target} := {tokens.source(reader.index, end - 1)}")
    edits = [(name.start, name.start, f"{target} := ")]
    reader.report(UNASSIGNED_RESULT(), advice, at=operator, suggestion=edits)
    value = reader.operation(SUM)
    return Foreign(name.start, reader.end, [value])


def missing_connective(reader: Reader, start: int, operand: ast.Expr) -> None:
    """`return ok n == 0`. No statement follows a `return`, so `n := 0` was not meant."""
    is_name = reader.place is Place.RESULT and reader.kind == "ID"
    if is_name and reader.tokens.after_target(reader.index).kind in COMPARISONS:
        reader.report(MISSING_CONNECTIVE(), MISSING_CONNECTIVE_HELP())
        reader.get_stuck()
