"""What a command said when it failed."""

from __future__ import annotations

import re
from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Message, Phrase, Whole
from cucaracha_lint.core.text.decoding import as_prose

from . import wording as say
from .endings import CommandResult

# A compiler's first error is at the start of what it prints, and a traceback's at the end.
_LINES_AT_EACH_END = 20
_LONGEST_LINE = 1000
_COLOUR = r"\x1b\[[0-9;]*[mK]"
_TWO_WORDS = r"[^\W\d_]{2}[:,]? +[^\W\d_]{2}"
_NAMES_A_FAILURE = r"(?i)error|exception|panic|fatal|undefined reference"
# A complaint has these as ordinary words, whether or not the program does.
_KEYWORDS_IN_PROSE = {"and", "not", "else", "while", "return", "Int", "Bool", "Vec"}
# A name in quotes, or a word with a digit, an underscore or a slash in it.
_PARTICULARS = r"""`[^`']*[`']|'[^']*'|"[^"]*"|\u2018[^\u2019]*\u2019|(?<!\S)\S*[\d_/\\]\S*"""


def lines_of(stream: bytes) -> list[str]:
    text = re.sub(_COLOUR, "", as_prose(stream))
    return [line.rstrip() for line in text.splitlines() if line.strip()]


def prose_in(output: bytes, wanted: bytes = b"") -> list[str]:
    """The lines with words of the command's own, such as an error message."""
    known = set(lines_of(wanted))
    lines = (line[:_LONGEST_LINE] for line in lines_of(output) if line not in known)
    return [line for line in lines if re.search(_TWO_WORDS, line)]


def main_complaint(result: CommandResult, wanted: bytes = b"") -> str:
    """The line that says what went wrong, or nothing. A success may print any remarks."""
    errors = [line[:_LONGEST_LINE] for line in lines_of(result.errors)]
    if any(line.startswith("Traceback (") for line in errors):
        return errors[-1]
    lines = [*errors, *prose_in(result.output, wanted)]
    # An indented line quotes the source, of the test or of the compiler.
    telling = [line for line in lines if re.search(_NAMES_A_FAILURE, line)]
    telling.sort(key=lambda line: line[0].isspace())
    return next(iter(telling or (lines if result.status else ())), "")


def gist(complaint: str, program: str) -> str:
    """Without names and numbers, so that it is the same for every program with that failure."""
    names = set(re.findall(r"\w+", program)) - _KEYWORDS_IN_PROSE
    words = re.findall(r"[^\W\d_]{3,}", re.sub(_PARTICULARS, " ", complaint))
    return " ".join(word for word in words if word not in names)


def quoted(stream: bytes, label: Phrase) -> Iterator[Message]:
    """Each line under the stream's label. Only the middle of a very long text is left out."""
    lines = lines_of(stream)
    left_out = len(lines) - 2 * _LINES_AT_EACH_END
    if left_out > 1:
        yield from (_labelled(line, label) for line in lines[:_LINES_AT_EACH_END])
        yield label(line=say.MORE_LINES(count=left_out))
        lines = lines[-_LINES_AT_EACH_END:]
    yield from (_labelled(line, label) for line in lines)


def _labelled(line: str, label: Phrase) -> Message:
    shown = line if len(line) <= _LONGEST_LINE else f"{line[:_LONGEST_LINE]}..."
    return label(line=Whole(shown.expandtabs(4)))
