"""The suite's programs, and a compiler judged by them as `--test --compiler` judges one."""

import re
from typing import NamedTuple

from tests.support.samples import ROOT

from .reference import Fault, Rejected

SUITE = ROOT / "examples" / "conformance"
FOLDERS = ("parser", "rejected/syntax", "accepted", "rejected/static", "run")

# A mistake must show in its own stage's folders, since a student runs those before the rest.
FOLDERS_OF_STAGE = {
    "lexer": ("parser", "rejected/syntax"),
    "parser": ("parser", "rejected/syntax"),
    "printer": ("parser",),
    "checker": ("accepted", "rejected/static"),
    "interpreter": ("run",),
}


class Program(NamedTuple):
    folder: str
    name: str
    text: str
    expected: str | None
    rule: str | None
    twin: str | None

    def __str__(self):
        return f"{self.folder}/{self.name}"


def _text_beside(path, suffix):
    beside = path.with_suffix(suffix)
    return beside.read_bytes().decode() if beside.exists() else None


def _read(folder, path):
    # Read as bytes, since some programs test their line ends.
    text = path.read_bytes().decode()
    expected = _text_beside(path, ".expected")
    twin = _text_beside(path, ".twin")
    comment = re.search(r"// cucaracha-lint: expect(?:-file)?\[(.*?)\]", text)
    return Program(folder, path.stem, text, expected, comment[1] if comment else None, twin)


PROGRAMS = [
    _read(folder, path) for folder in FOLDERS for path in sorted((SUITE / folder).glob("*.input"))
]


def printed_by(compiler, program):
    """A student runs each folder with the command that stops at that folder's stage."""
    tree = compiler.parser.parse(compiler.lexer.tokens_of(program.text))
    if program.folder in ("parser", "rejected/syntax"):
        return compiler.printer.text_of(tree)
    compiler.checker.check(tree)
    if program.folder == "run":
        return compiler.interpreter.output_of(tree)
    return ""


def passes(compiler, program):
    """Any other exception is a slip in planting a mistake, and must not count as noticing it."""
    try:
        printed = printed_by(compiler, program)
    except (Rejected, Fault):
        return program.rule is not None
    return program.rule is None and program.expected in (None, printed)
