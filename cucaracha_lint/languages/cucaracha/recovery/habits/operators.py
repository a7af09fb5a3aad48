"""Operators that Cucaracha spells differently, or does not have."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.languages.cucaracha.recovery.reader import (
    PRIORITIES,
    PRODUCT,
    UNCLEAR_COMPARISON,
    Place,
    Reader,
)
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.lexer import COMPARISONS
from cucaracha_lint.languages.cucaracha.syntax.recovered import UnknownExpr
from cucaracha_lint.languages.cucaracha.syntax.tokens import OPERAND_STARTS
from cucaracha_lint.languages.cucaracha.wording import DIVISION_HELP, POWER_HELP
from cucaracha_lint.parsing.wording import WRITE

from .wording import NO_OPERATOR, SPLIT

ASSIGNS_IN_CONDITION = Phrase(
    "`:=` assigns, and a condition has to compare",
    "`:=` asigna, y una condición tiene que comparar",
)
EQUALS_COMPARES = Phrase(
    "a comparison is written with `==`, not `=`",
    "una comparación se escribe con `==`, no con `=`",
)
EQUALS_IN_VALUE = Phrase(
    "`=` cannot be part of a value",
    "`=` no puede formar parte de un valor",
)
EQUALS_IN_VALUE_HELP = Phrase(
    "to compare, write `==`; to assign, write a statement of its own with `:=`",
    "para comparar, escribir `==`; para asignar, escribir una instrucción aparte con `:=`",
)
UNARY_MINUS = Phrase(
    "`-` needs a value on its left: Cucaracha has no minus sign for negative numbers",
    "`-` necesita un valor a su izquierda: Cucaracha no tiene signo para los números negativos",
)
FROM_THE_END_HELP = Phrase(
    "to count from the end of the vector, write `{form}`",
    "para contar desde el final del vector, escribir `{form}`",
)
UNARY_MINUS_HELP = Phrase("subtract from zero: `{form}`", "escribirlo como una resta: `{form}`")

_SPELLINGS = {"===": "==", "!==": "!=", "<>": "!=", "/=": "!=", "=<": "<=", "=>": ">="}


def misspelt_operator(reader: Reader, start: int, operand: ast.Expr) -> None:
    """`<>`, `=!`, and `! =` with a space inside."""
    following = reader.peek()
    if meant := _SPELLINGS.get(reader.kind):
        reader.fix_to(meant, NO_OPERATOR(operator=reader.kind))
    elif reader.kind + following.kind == "=!" and reader.tokens.touches_previous(reader.index + 1):
        if reader.place is Place.CONDITION:
            at, message = (reader.token.start, following.end), NO_OPERATOR(operator="=!")
            reader.report(message, WRITE(form="!="), at=at, suggestion=[(*at, "!=")])
            reader.read_as("!=", 2)
    else:
        split_comparison(reader)


def split_comparison(reader: Reader) -> None:
    """`< =`."""
    following = reader.peek()
    meant = reader.token.text + following.text
    gap = reader.tokens.text[reader.token.end : following.start]
    if (
        following.kind == "="
        and meant in COMPARISONS
        and not following.starts_line
        and not gap.strip()
    ):
        reader.fix_to(meant, SPLIT(operator=meant), 2)


def equals_sign(reader: Reader, start: int, operand: ast.Expr) -> None:
    """`if a = b`, and `if a := b`."""
    place, kind = reader.place, reader.kind
    if kind != "=" and not (kind == ":=" and place is Place.CONDITION):
        return
    edits = [(reader.token.start, reader.token.end, "==")]
    before = reader.peek(-2).kind
    is_name = isinstance(operand, ast.ExprVar) and before not in (*PRIORITIES, "not")
    # `if n = next()` may well assign, as in C.
    may_assign = is_name and (reader.peek().kind, reader.peek(2).kind) == ("ID", "(")
    is_test = place in (Place.CONDITION, Place.RESULT)
    if kind == "=" and is_test and not may_assign:
        reader.fix_to("==", EQUALS_COMPARES())
        return
    if kind == ":=":
        likely = () if may_assign else edits
        reader.report(ASSIGNS_IN_CONDITION(), WRITE(form="=="), suggestion=likely)
    else:  # Not so in `a := b = 0`, `f(n = 1)` or `while (c = next()) != 0`.
        is_likely = is_test or place is Place.GROUP or not is_name
        is_element = isinstance(operand, ast.ExprVecDeref) and place is Place.VALUE
        likely = edits if is_likely and not is_element else ()
        reader.report(EQUALS_IN_VALUE(), EQUALS_IN_VALUE_HELP(), suggestion=likely)
    reader.read_as(UNCLEAR_COMPARISON)


def sign(reader: Reader, loosest: int) -> ast.Expr | None:
    """`-2`."""
    token, following, before = reader.token, reader.peek(), reader.previous
    is_operand = following.kind in OPERAND_STARTS or following.kind in ("-", "[")
    if not is_operand or following.starts_line:
        return None
    is_glued = reader.tokens.touches_previous(reader.index + 1)
    error = reader.report(UNARY_MINUS())
    opener = reader.index - 1
    reader.take()
    operand = reader.operand(PRODUCT)
    code = reader.tokens.text[following.start : reader.end]
    if reader.place is Place.INDEX and before.kind == "[" and code != "0":
        vector, closer = reader.tokens[opener - 1].text, reader.tokens.partners.get(opener)
        index = code if closer is None else reader.tokens.source(opener + 2, closer - 1)
        advice = FROM_THE_END_HELP(form=f"{vector}[#{vector} - {index}]")
        edits = [(token.start, following.start, f"#{vector} - ")] if reader.kind == "]" else []
        reader.amend(error, help=advice, suggestion=edits)
        return UnknownExpr(token.start, reader.end, [operand])
    is_grouped = loosest >= PRODUCT or PRIORITIES.get(reader.kind, 0) >= PRODUCT
    opening, closing = ("(0 -", ")") if is_grouped else ("0 -", "")
    fix = []
    if not {before.kind, reader.kind} & {"**", "^"}:
        gap = " " if before.end == token.start and before.text[-1].isalnum() else ""
        fix = [(token.start, token.end, gap + opening + (" " if is_glued else ""))]
        if closing:
            fix.append((reader.end, reader.end, closing))
    reader.amend(error, help=UNARY_MINUS_HELP(form=f"{opening} {code}{closing}"), fix=fix)
    zero = ast.ExprConstNum(token.start, token.start, "0")
    return ast.ExprSub(token.start, reader.end, zero, operand)


def missing_operation(
    reader: Reader, operator: str, token: Token, start: int, operands: tuple[ast.Expr, ast.Expr]
) -> ast.Expr:
    """`a / b`, `a % b` and `a ** b`. An unclear operator has had its error."""
    base, exponent = operands
    if operator in ("/", "%"):
        reader.report(NO_OPERATOR(operator=token.text), DIVISION_HELP(), at=token)
    elif operator in ("**", "^"):
        before = reader.tokens[reader.tokens.index_at(start) - 1].kind
        is_square = reader.layout.code(exponent) == "2" and exponent.end == reader.end
        is_alone = operator not in (before, reader.kind) and before not in ("/", "%")
        edits = []
        if is_square and is_alone and isinstance(base, ast.ExprVar):
            edits = [(token.start, exponent.end, f"* {base.name}")]
        reader.report(NO_OPERATOR(operator=operator), POWER_HELP(), at=token, suggestion=edits)
    return UnknownExpr(start, reader.end, operands)
