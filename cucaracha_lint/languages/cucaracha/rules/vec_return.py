"""`fun f() : Vec`."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import ReturnsVector
from cucaracha_lint.languages.cucaracha.syntax.queries import result_span

from .rule import Rule

RULE = Rule("vec-return", "error")

VEC_RETURN = Phrase(
    "`{name}` returns a Vec, but a function can only return an Int or a Bool",
    "`{name}` devuelve un Vec, pero una función solo puede devolver un Int o un Bool",
)
VEC_RETURN_HELP = Phrase(
    "take the vector as a parameter and fill it in: the caller sees the changes",
    "recibir el vector como parámetro y modificarlo: quien llama ve los cambios",
)


def find(mistake: ReturnsVector, program: Program) -> Iterator[Finding]:
    function = mistake.node
    yield RULE.finding(result_span(function), VEC_RETURN(name=function.name), VEC_RETURN_HELP())
