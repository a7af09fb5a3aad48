"""Bytes to text and back, for files as editors really save them."""

import codecs

from . import limits

# UTF-32 comes first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF8, "utf-8", "surrogateescape"),
    (codecs.BOM_UTF32_LE, "utf-32-le", "strict"),
    (codecs.BOM_UTF32_BE, "utf-32-be", "strict"),
    (codecs.BOM_UTF16_LE, "utf-16-le", "surrogatepass"),
    (codecs.BOM_UTF16_BE, "utf-16-be", "surrogatepass"),
)
_CONTROL_BYTES = bytes(byte for byte in range(32) if byte not in b"\t\n\r")
# Random bytes are 11% control codes, and text has next to none.
_MOST_CONTROL_SHARE = 0.05


class Decoded:
    """A file's text, and how to write it back byte for byte."""

    __slots__ = ("_encoding", "_errors", "_mark", "text")

    def __init__(self, data: bytes, mark: bytes, encoding: str, errors: str = "strict") -> None:
        self.text = data[len(mark) :].decode(encoding, errors)
        self._mark = mark
        self._encoding = encoding
        self._errors = errors

    def encode(self, text: str) -> bytes:
        return self._mark + text.encode(self._encoding, self._errors)


def decode(data: bytes) -> Decoded:
    """Raises `InputRefusedError` for data that is too large or is not text."""
    if len(data) > limits.MAX_BYTES:
        raise limits.too_large()
    for mark, encoding, errors in _MARKS:
        if data.startswith(mark):
            try:
                return Decoded(data, mark, encoding, errors)
            except UnicodeDecodeError:
                raise limits.not_text() from None
    try:
        return Decoded(data, b"", "utf-8")
    except UnicodeDecodeError:
        return _decode_legacy(data)


def _decode_legacy(data: bytes) -> Decoded:
    # Guessing the code page is harmless: valid programs are ASCII outside comments.
    controls = len(data) - len(data.translate(None, _CONTROL_BYTES))
    if controls > len(data) * _MOST_CONTROL_SHARE:
        raise limits.not_text()
    try:
        return Decoded(data, b"", "cp1252")
    except UnicodeDecodeError:
        return Decoded(data, b"", "latin-1")
