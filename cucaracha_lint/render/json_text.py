"""Writing JSON a piece at a time, so that a long report is never all in memory.

The text is that of `json.dumps(value, indent=2)`, which cannot take an iterator and takes twice
as long. It is ASCII only, so that no console or redirection can change it.
"""

import json
from collections.abc import Iterator
from json.encoder import encode_basestring_ascii as _string

_STEP = "  "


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
        for item in value:
            yield opener + inner + _whole(item, inner)
            opener = ","
        yield "[]" if opener == "[" else margin + "]"
    elif value and isinstance(value, dict):
        for number, (key, item) in enumerate(value.items()):
            yield f"{',' if number else '{'}{inner}{_string(key)}: "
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
    if isinstance(value, str):
        return _string(value)
    if type(value) is int:
        return str(value)
    inner = margin + _STEP
    if value and isinstance(value, dict):
        members = [f"{inner}{_string(key)}: {_whole(item, inner)}" for key, item in value.items()]
        return f"{{{','.join(members)}{margin}}}"
    if isinstance(value, (list, tuple)):
        items = [inner + _whole(item, inner) for item in value]
        return f"[{','.join(items)}{margin}]" if items else "[]"
    return json.dumps(value)
