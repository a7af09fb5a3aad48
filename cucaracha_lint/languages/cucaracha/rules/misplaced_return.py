"""A `return` that is not its function's last statement."""

from collections.abc import Iterator
from functools import partial

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import MisplacedReturn
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.index import stands_in

from .rule import Rule
from .shared.rewrites import with_one_return

RULE = Rule("misplaced-return", "error")

NESTED_RETURN = Phrase(
    "`return` cannot be inside `if`, `else` or `while`; it must be the last statement of `{name}`",
    "`return` no puede ir dentro de `if`, `else` ni `while`; debe ser la última instrucción de "
    "`{name}`",
)
EARLY_RETURN = Phrase(
    "`return` must be the last statement of `{name}`, but more follow it",
    "`return` debe ser la última instrucción de `{name}`, pero hay más después",
)
MISPLACED_RETURN_HELP = Phrase(
    "keep the value in a variable, put what should then be skipped in an `else`, stop any loop "
    "with a Bool, and return the variable at the end of `{name}`",
    "guardar el valor en una variable, poner en un `else` lo que deba omitirse, detener los "
    "bucles con un Bool y devolver la variable al final de `{name}`",
)
RETURN_AFTER_LOOP_HELP = Phrase(
    "here it would end the loop in its first round; move it below the brace that closes the loop",
    "aquí cortaría el bucle en su primera vuelta; moverlo debajo de la llave que cierra el bucle",
)


def find(mistake: MisplacedReturn, program: Program) -> Iterator[Finding]:
    node, function = mistake.node, program.checked_at(mistake.node.start).function
    phrase = EARLY_RETURN if stands_in(function.body, node) else NESTED_RETURN
    last = function.body.statements[-1]
    ends_last_loop = isinstance(last, ast.StmtWhile) and last.body.statements[-1:] == [node]
    yield RULE.finding(
        node,
        phrase(name=function.name),
        RETURN_AFTER_LOOP_HELP() if ends_last_loop else MISPLACED_RETURN_HELP(name=function.name),
        rewrite=partial(with_one_return, program),
    )
