"""Writing JSON a piece at a time, so that a long report is never all in memory.

The text is that of `json.dumps(value, indent=2)`, which cannot take an iterator. It is ASCII only,
so that no console or redirection can change it.
"""

import gc
import json
from collections.abc import Iterator

_STEP = "  "
# With an indent, each call of `json.dumps` leaves a cycle, and the collector is off during a run.
_ITEMS_PER_COLLECTION = 5000


def json_document(value: object) -> Iterator[str]:
    """An iterator in `value` becomes an array, and each of its items a piece."""
    for piece in _pieces(value, "\n"):
        # Outside a string there is no `#`, and inside one the escape means the same.
        yield piece.replace("##[", "##\\u005b").replace("\x7f", "\\u007f")
    yield "\n"


def _pieces(value: object, margin: str) -> Iterator[str]:
    inner = margin + _STEP
    if isinstance(value, Iterator):
        opener = "["
        for number, item in enumerate(value, 1):
            yield opener + inner + _whole(item, inner)
            opener = ","
            if number % _ITEMS_PER_COLLECTION == 0:
                gc.collect(0)
        yield "[]" if opener == "[" else margin + "]"
    elif value and isinstance(value, dict):
        for number, (key, item) in enumerate(value.items()):
            yield f"{',' if number else '{'}{inner}{json.dumps(key)}: "
            yield from _pieces(item, inner)
        yield margin + "}"
    elif value and isinstance(value, list):
        for number, item in enumerate(value):
            yield ("," if number else "[") + inner
            yield from _pieces(item, inner)
        yield margin + "]"
    else:
        yield _whole(value, margin)


def _whole(value: object, margin: str) -> str:
    return json.dumps(value, indent=_STEP).replace("\n", margin)
