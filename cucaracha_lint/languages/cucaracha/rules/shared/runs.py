"""A run's evidence in words: how it got to a place, and what its variables held."""

from cucaracha_lint.core.messages.phrases import Message, Number, Phrase
from cucaracha_lint.core.model.findings import Remark
from cucaracha_lint.languages.cucaracha.run.evidence import Gap, InFunction, InLoop, Route, Values
from cucaracha_lint.languages.cucaracha.syntax import ast

from .lists import listed

BECAUSE = Phrase("{claim}: {detail}", "{claim}: {detail}")
EQUALS = Phrase("`{name}` = {value}", "`{name}` = {value}")
HERE = Phrase("here {values}", "aquí {values}")
CALLED = Phrase("`{name}` is called", "se llama a `{name}`")
CALLED_WITH = Phrase("`{name}` is called with {values}", "se llama a `{name}` con {values}")
IN_ROUND = Phrase("in round {round} of this loop", "en la vuelta {round} de este bucle")
WHERE = Phrase("{place}, with {values}", "{place}, con {values}")
MORE_CALLS = Phrase("and so on, for {count} more calls", "y así durante {count} llamadas más")
MORE_LEVELS = Phrase("and so on, for {count} more levels", "y así durante {count} niveles más")


def route_notes(route: Route) -> list[Remark]:
    return list(map(_note, route))


def _note(step: InLoop | InFunction | Gap) -> Remark:
    if isinstance(step, Gap):
        start, end, _ = _note(step.first)
        if step.calls > 1:
            return start, end, MORE_CALLS(count=Number(step.calls))
        return start, end, MORE_LEVELS(count=step.levels)
    if isinstance(step, InLoop):
        condition, values = step.loop.condition, _in_words(step.values)
        place = IN_ROUND(round=Number(step.round))
        message = WHERE(place=place, values=values) if values else place
        return condition.start, condition.end, message
    call, values = step.call, _in_words(step.arguments)
    message = CALLED_WITH(name=call.name, values=values) if values else CALLED(name=call.name)
    return call.start, call.end, message


def value_notes(node: ast.Expr, values: Values) -> list[Remark]:
    words = _in_words(values)
    return [(node.start, node.end, HERE(values=words))] if words else []


def _in_words(values: Values) -> Message | None:
    return listed([EQUALS(name=name, value=value) for name, value in values.items()])
