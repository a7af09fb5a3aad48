"""The reference compiler, with some of its stages changed.

FOLDER/STAGE.txt, such as mistakes/lexer.txt, holds one change to a paragraph: a title, then text to
find in reference/STAGE.py on `- ` lines, and its replacement on `+ ` lines. There may be several
pairs.
"""

import re
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

from .reference import backend, checker, interpreter, lexer, parser, printer


class Compiler(NamedTuple):
    lexer: ModuleType
    parser: ModuleType
    printer: ModuleType
    checker: ModuleType
    interpreter: ModuleType
    backend: ModuleType


class Change(NamedTuple):
    stage: str
    title: str
    edits: list[tuple[list[str], list[str]]]

    def __str__(self):
        return f"{self.stage}: {self.title}"


class Unplantable(Exception):
    """No one change has that title, or its text is not in the stage exactly once."""


REFERENCE = Compiler(lexer, parser, printer, checker, interpreter, backend)


def changes_in(folder):
    return [
        _change(path.stem, paragraph)
        for path in sorted((Path(__file__).parent / folder).glob("*.txt"))
        for paragraph in path.read_text("utf-8").split("\n\n")
    ]


def change_named(folder, title):
    named = [change for change in changes_in(folder) if change.title == title]
    if len(named) != 1:
        raise Unplantable(f"{len(named)} changes in {folder} have the title {title!r}")
    return named[0]


def _change(stage, paragraph):
    title, *lines = paragraph.splitlines()
    edits = []
    for line in lines:
        assert line.startswith(("- ", "+ ")), line
        if line.startswith("+ "):
            edits[-1][1].append(line[2:])
        elif edits and not edits[-1][1]:
            edits[-1][0].append(line[2:])
        else:
            edits.append(([line[2:]], []))
    return Change(stage, title, edits)


def planted(*changes):
    """Changes to one stage are made in order, each to the text that the one before it left."""
    stages = {change.stage for change in changes}
    return REFERENCE._replace(**{stage: _changed_stage(stage, changes) for stage in stages})


def _changed_stage(stage, changes):
    original = getattr(REFERENCE, stage)
    source = Path(original.__file__).read_text("utf-8")
    own = [change for change in changes if change.stage == stage]
    for change in own:
        for old, new in change.edits:
            source = _replaced(source, old, new)
    module = ModuleType(original.__name__)
    module.__package__ = original.__package__
    exec(compile(source, "; ".join(map(str, own)), "exec"), vars(module))
    return module


def _replaced(source, old, new):
    """The new lines take the indentation of the line where the old text starts."""
    matches = list(re.finditer(r"\n *".join(map(re.escape, old)), source))
    if len(matches) != 1:
        raise Unplantable(f"{old} occurs {len(matches)} times")
    start, end = matches[0].span()
    line_start = source.rfind("\n", 0, start) + 1
    indentation = re.match(" *", source[line_start:])[0]
    return source[:start] + f"\n{indentation}".join(new) + source[end:]
