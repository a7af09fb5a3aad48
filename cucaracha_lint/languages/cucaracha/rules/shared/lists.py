"""Several things in one sentence."""

from cucaracha_lint.core.messages.phrases import Message, Phrase

COMMA = Phrase("{first}, {rest}", "{first}, {rest}")
LAST_TWO = Phrase("{first} and {rest}", "{first} y {rest}")
MORE_VALUES = Phrase("{count} more", "{count} más")

_MOST_VALUES = 6


def listed(items: list[Message]) -> Message | None:
    if len(items) > _MOST_VALUES:
        items = [*items[: _MOST_VALUES - 1], MORE_VALUES(count=len(items) - _MOST_VALUES + 1)]
    if len(items) < 2:
        return items[0] if items else None
    result = LAST_TWO(first=items[-2], rest=items[-1])
    for item in reversed(items[:-2]):
        result = COMMA(first=item, rest=result)
    return result
