"""Keeping a user's text from acting on a terminal or on GitHub's runner.

The runner obeys `::name::` at the start of a line and `##[name]` anywhere, whatever the format.
"""

_NAMED_ESCAPES = {"\t": "\\t", "\n": "\\n", "\r": "\\r"}


def visible(text: str) -> str:
    """The text with an escape for each control, direction mark or other unseen character."""
    if text.isprintable():
        return text
    return "".join(each if each.isprintable() else _escape(each) for each in text)


def _escape(character: str) -> str:
    code = ord(character)
    if 0xDC80 <= code <= 0xDCFF:
        code -= 0xDC00  # A byte that was not valid in its encoding.
    if character in _NAMED_ESCAPES:
        return _NAMED_ESCAPES[character]
    if code < 0x100:
        return f"\\x{code:02x}"
    return f"\\u{code:04x}" if code < 0x10000 else f"\\U{code:08x}"


def inert(text: str) -> str:
    """The text as it can stand inside a line."""
    return visible(text).replace("##[", "##\\x5b")


def inert_path(path: str) -> str:
    """The path as it can stand at the start of a line."""
    shown = inert(path)
    # The `:` that follows a path would complete a single one.
    return f"./{shown}" if shown.lstrip().startswith(":") or not shown.strip() else shown
