"""What the rules about types have in common."""

from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.messages.wording import DECLARED_HERE
from cucaracha_lint.core.model.findings import Remark, Replacement
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span, result_span
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote

_A_TYPE = {
    "Int": Phrase("an Int", "un Int"),
    "Bool": Phrase("a Bool", "un Bool"),
    "Vec": Phrase("a Vec", "un Vec"),
    "Unit": Phrase("nothing", "nada"),
}
THIS_VALUE = Phrase("this value", "este valor")
CODE = Phrase("`{code}`", "`{code}`")
BECAME_HERE = Phrase("`{name}` became {type} here", "`{name}` pasó a ser {type} aquí")
RETURNS_HERE = Phrase(
    "`{name}` is declared to return {type} here",
    "aquí se declara que `{name}` devuelve {type}",
)
NO_RESULT_HERE = Phrase(
    "`{name}` is defined here, with no return type",
    "`{name}` se define aquí, sin tipo de retorno",
)
INT_AS_BOOL_HELP = Phrase(
    "a number is not true or false by itself; compare it, as in `{code} != 0`",
    "un número no es verdadero ni falso por sí solo; compararlo, como en `{code} != 0`",
)
BOOL_LITERAL_HELP = Phrase(
    "a number is not true or false; write `{form}`",
    "un número no es verdadero ni falso; escribir `{form}`",
)
VEC_AS_INT_HELP = Phrase(
    "`#{name}` is its length, and `{name}[i]` is one of its elements",
    "`#{name}` es su longitud, y `{name}[i]` es uno de sus elementos",
)

_LONGEST_SUBJECT = 24


def a_type(name: ast.Type) -> Message:
    return _A_TYPE[name]()


def subject(node: ast.Expr) -> Message:
    """The value, as the subject of a sentence."""
    code = quote(node)
    is_short = len(code) <= _LONGEST_SUBJECT or isinstance(node, ast.ExprVar)
    return CODE(code=code) if is_short else THIS_VALUE()


def origin_note(origin: ast.Parameter | ast.StmtAssign, found: ast.Type) -> Remark:
    phrase = DECLARED_HERE if isinstance(origin, ast.Parameter) else BECAME_HERE
    return (*name_span(origin), phrase(name=origin.name, type=a_type(found)))


def origin_notes(value: ast.Expr, found: ast.Type, program: Program) -> list[Remark]:
    """Where the value got its type, if it is a variable."""
    if not isinstance(value, ast.ExprVar):
        return []
    return [origin_note(program.checked_at(value.start).origins[value.name], found)]


def result_notes(function: ast.Function | None) -> list[Remark]:
    if function is None:
        return []
    if function.return_type == "Unit":
        return [(*name_span(function), NO_RESULT_HERE(name=function.name))]
    message = RETURNS_HERE(name=function.name, type=a_type(function.return_type))
    return [(*result_span(function), message)]


def conversion(
    value: ast.Expr, expected: ast.Type, found: ast.Type
) -> tuple[Message | None, list[Replacement]]:
    """The help and the suggestion that make it a value of the expected type, if we know how."""
    if (expected, found) == ("Int", "Vec") and isinstance(value, ast.ExprVar):
        return VEC_AS_INT_HELP(name=value.name), []
    if (expected, found) == ("Bool", "Int"):
        if not isinstance(value, ast.ExprConstNum):
            return INT_AS_BOOL_HELP(code=quote(value)), [(value.end, value.end, " != 0")]
        if value.digits in ("0", "1"):
            literal = str(value.digits == "1")
            return BOOL_LITERAL_HELP(form=literal), [(value.start, value.end, literal)]
    return None, []
