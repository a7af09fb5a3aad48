"""Bytes to text and back, for files as editors really save them."""

import codecs
import re

from . import limits

# UTF-32 comes first: its little-endian mark starts with that of UTF-16.
_WIDE_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le", "strict"),
    (codecs.BOM_UTF32_BE, "utf-32-be", "strict"),
    (codecs.BOM_UTF16_LE, "utf-16-le", "surrogatepass"),
    (codecs.BOM_UTF16_BE, "utf-16-be", "surrogatepass"),
)
_CONTROL_BYTES = bytes(byte for byte in range(32) if byte not in b"\t\n\r")
# Random bytes are 11% control codes, and text has next to none.
_MOST_CONTROL_SHARE = 0.05
# In Windows-1252, a Spanish letter or a times sign before closing quotes or no-break spaces.
_UTF8_BY_ACCIDENT = (
    rb"(?:[\xc9\xcd\xd1\xd3\xd7\xda\xdc]|[\xe1\xe9\xed][\x92\x94\xa0\xbb])[\x92\x94\xa0\xbb]"
)
# `surrogateescape` reads a byte that is not valid as this code plus the byte.
_ESCAPES = 0xDC00
_SPANISH_LETTERS = "áéíóúñ"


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


def legacy_character(byte: int) -> str:
    return bytes([byte]).decode("cp1252", "ignore") or chr(byte)


class _WithLegacyBytes(Decoded):
    """Each byte that the encoding refuses is read as Windows-1252, or else as Latin-1.

    Guessing the code page is harmless: valid programs are ASCII outside comments.
    """

    __slots__ = ("_escapes",)

    def __init__(self, data: bytes, mark: bytes, encoding: str) -> None:
        super().__init__(data, mark, encoding, "surrogateescape")
        present = set(self.text)
        self._escapes: dict[int, int] = {}
        for byte in range(0x80, 0x100):
            character = legacy_character(byte)
            # One that is also there in UTF-8 stays an escape, or we could not tell the two apart.
            if chr(_ESCAPES + byte) in present and character not in present:
                self._escapes[ord(character)] = _ESCAPES + byte
        self.text = self.text.translate({escape: code for code, escape in self._escapes.items()})

    def encode(self, text: str) -> bytes:
        return super().encode(text.translate(self._escapes))


def decode(data: bytes) -> Decoded:
    """Raises `InputRefusedError` for data that is too large or is not text."""
    if len(data) > limits.MAX_BYTES:
        raise limits.too_large()
    for mark, encoding, errors in _WIDE_MARKS:
        if data.startswith(mark):
            try:
                return Decoded(data, mark, encoding, errors)
            except UnicodeDecodeError:
                raise limits.not_text() from None
    mark = codecs.BOM_UTF8 if data.startswith(codecs.BOM_UTF8) else b""
    try:
        return Decoded(data, mark, "utf-8")
    except UnicodeDecodeError:
        if not mark and _is_binary(data):
            raise limits.not_text() from None
        # Pasting mixes encodings, and a fix must never take half of a character's bytes.
        return _WithLegacyBytes(data, mark, "utf-8" if _has_utf8(data) else "ascii")


def without_mark(data: bytes) -> bytes:
    """The data with no byte-order mark, and in UTF-8 if the mark named a wider encoding."""
    for mark, encoding, _ in _WIDE_MARKS:
        if data.startswith(mark):
            try:
                return data[len(mark) :].decode(encoding).encode()
            except UnicodeDecodeError:
                return data
    return data.removeprefix(codecs.BOM_UTF8)


def _is_binary(data: bytes) -> bool:
    controls = len(data) - len(data.translate(None, _CONTROL_BYTES))
    return controls > len(data) * _MOST_CONTROL_SHARE


def _has_utf8(data: bytes) -> bool:
    return not re.sub(_UTF8_BY_ACCIDENT, b" ", data).decode("utf-8", "ignore").isascii()


def as_prose(data: bytes) -> str:
    """What a command printed for people. On Windows that is seldom UTF-8."""
    data = without_mark(data)
    if _has_utf8(data):
        return _WithLegacyBytes(data, b"", "utf-8").text
    # A program writes to a pipe in the first, and `cmd.exe` in the second.
    readings = (_WithLegacyBytes(data, b"", "ascii").text, data.decode("cp850"))
    return max(readings, key=lambda text: sum(map(text.count, _SPANISH_LETTERS)))
