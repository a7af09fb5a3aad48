"""In words, how the flow analysis came to a number that is out of range."""

from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.findings import Remark
from cucaracha_lint.languages.cucaracha.flow.domain.linear_forms import LinearForm
from cucaracha_lint.languages.cucaracha.flow.engine.obligations import InCall, InRound, Obligation

_IN_ROUND = {
    "first": Phrase(" in the loop's first round", " en la primera vuelta del bucle"),
    "last": Phrase(" in the loop's last round", " en la última vuelta del bucle"),
    "far": Phrase(" as the loop goes on", " a medida que avanza el bucle"),
}
WHEN_CALLED = Phrase(" when `{caller}` calls `{callee}`", " cuando `{caller}` llama a `{callee}`")
REACHES = Phrase("`{name}` reaches {value} here", "`{name}` llega a {value} aquí")
STARTS_AT = Phrase("`{name}` starts at {value} here", "`{name}` empieza en {value} aquí")
_ROUND = {
    "first": Phrase("in the first round of this loop", "en la primera vuelta de este bucle"),
    "last": Phrase("in the last round of this loop", "en la última vuelta de este bucle"),
    "far": Phrase(
        "each round moves away from the end of this loop",
        "cada vuelta se aleja del final de este bucle",
    ),
}
CALLED_HERE = Phrase("`{name}` is called here", "aquí se llama a `{name}`")


def when(obligation: Obligation) -> Message | str:
    """The end of a sentence, such as " in the loop's last round"."""
    if not obligation.steps:
        return ""
    innermost, outermost = obligation.steps[0], obligation.steps[-1]
    if isinstance(outermost, InCall):
        return WHEN_CALLED(caller=outermost.caller, callee=outermost.call.name)
    step = innermost if isinstance(innermost, InRound) else outermost
    return _IN_ROUND[step.round.which]()


def step_notes(obligation: Obligation, vector: str) -> dict[Remark, bool]:
    """Each with whether it says what a counter reaches in the last round."""
    notes = {}
    for step in obligation.steps:
        if isinstance(step, InCall):
            notes[step.call.start, step.call.end, CALLED_HERE(name=step.call.name)] = False
            vector = ""  # The caller has its own name for it.
            continue
        condition, which = step.round.loop.condition, step.round.which
        value = step.value and _shown(step.value, step.length, vector)
        if step.name and value and which != "far":
            phrase = REACHES if which == "last" else STARTS_AT
            message = phrase(name=step.name, value=value)
            notes[condition.start, condition.end, message] = which == "last"
        else:
            notes[condition.start, condition.end, _ROUND[which]()] = False
    return dict(reversed(notes.items()))


def final_value(obligation: Obligation, vector: str) -> str | None:
    is_far = any(
        isinstance(step, InRound) and step.round.which == "far" for step in obligation.steps
    )
    return None if is_far else _shown(obligation.index, obligation.length, vector)


def _shown(value: LinearForm, length: LinearForm, vector: str) -> str | None:
    """As a number, or from the vector's length; nothing else has a name that would still hold."""
    if not value[0]:
        return str(value[1])
    if value[0] != length[0] or not vector:
        return None
    offset = value[1] - length[1]
    return f"`#{vector} {'+' if offset > 0 else '-'} {abs(offset)}`" if offset else f"`#{vector}`"
