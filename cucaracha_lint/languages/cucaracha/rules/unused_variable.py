"""A variable that is assigned, and never read."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span, names_in

from .rule import Rule

RULE = Rule("unused-variable", suggests=True, tolerates_errors=True)

UNUSED_VARIABLE = Phrase(
    "`{name}` is assigned but never read",
    "`{name}` recibe un valor, pero nunca se lee",
)
UNUSED_HELP = Phrase(
    "if that is on purpose, call it `_{name}`",
    "si es a propósito, usar el nombre `_{name}`",
)
MEANT_TO_ASSIGN_HELP = Phrase(
    "did you mean to assign `{name}`?",
    "¿la intención era modificar `{name}`?",
)

_SPELLING_WORK_PER_CHARACTER = 3


def find(checked: CheckedFunction) -> Iterator[Finding]:
    unused = [
        origin
        for name, origin in checked.origins.items()
        if name not in checked.read and not name.startswith("_")
        if isinstance(origin, ast.StmtAssign)
    ]
    if not unused:
        return
    from cucaracha_lint.core.messages.spelling import MOST_GUESSES, Speller

    # The function's own, since the editor keeps these warnings while the rest changes.
    length = checked.function.end - checked.function.start
    speller = Speller(length * _SPELLING_WORK_PER_CHARACTER)
    for count, node in enumerate(unused):
        advice, edits = UNUSED_HELP(name=node.name), []
        guess = speller.near_miss(node.name, checked.origins) if count < MOST_GUESSES else None
        if guess and _is_slip_for(guess, node.name, checked):
            advice = MEANT_TO_ASSIGN_HELP(name=guess)
            edits = [(*name_span(node), guess)] if guess in names_in(node.value) else []
        message = UNUSED_VARIABLE(name=node.name)
        yield RULE.finding(name_span(node), message, advice, suggestion=edits)


def _is_slip_for(guess: str, name: str, checked: CheckedFunction) -> bool:
    if guess not in checked.read or checked.types[guess] != checked.types[name]:
        return False
    # `suma2` and `sumaB` beside `suma` are names of their own.
    has_other_ending = guess in (name[:-1], name[:-2]) or guess[:-1] == name[:-1]
    is_variant = has_other_ending or any(map(str.isdigit, name + guess))
    return not is_variant or name.lower() == guess.lower()
