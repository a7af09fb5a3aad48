"""Showing where a result parts from its `.expected` file, and which code is responsible."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from cucaracha_lint.core.messages.phrases import Message, Phrase, Whole
from cucaracha_lint.core.model.findings import Finding, Remark
from cucaracha_lint.core.model.tree import Node, dump_items
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.pipeline.kinds_of_test import AST
from cucaracha_lint.core.text.comparing import first_difference
from cucaracha_lint.core.text.decoding import as_prose

from . import wording as say
from .case import Case, Expected
from .failures import WHOLE_PROGRAM, Place, failure

# How much is shown on each side of the first difference.
_BYTES_OF_CONTEXT = 24
_LINES_OF_CONTEXT = 2
_LONGEST_LINE = 40
_VISIBLE = {ord(" "): "·", ord("\n"): "\\n", ord("\r"): "\\r", ord("\t"): "\\t"}


def difference(
    case: Case, expected: Expected, result: bytes, subject: Phrase, help: Message | None = None
) -> Finding:
    """The failure of a result that is not the expected one. `subject` says what the result is."""
    wanted = expected.clean
    offset = first_difference(wanted, result)
    line = wanted.count(b"\n", 0, offset) + 1
    shown = [_bytes_around(each, offset) for each in (wanted, result)]
    calls: Sequence[Remark] = ()
    if expected.kind == AST:
        place = _node_on_line(case, line)
        # Its indentation is only noise, unless that is what differs.
        if _words_on(wanted, line) != _words_on(result, line):
            shown = [_lines_around(each, line) for each in (wanted, result)]
    else:
        place, calls = _printer(case, offset)
    details = [say.EXPECTED(text=Whole(shown[0])), say.FOUND(text=Whole(shown[1]))]
    found = failure(place, _how_it_differs(expected, result, subject(), offset), details, help)
    return found._replace(notes=[*found.notes, *calls])


def _how_it_differs(expected: Expected, result: bytes, subject: Message, offset: int) -> Message:
    if expected.name is None:
        return say.IS_WRONG(subject=subject)
    wanted, name = expected.clean, Whole(expected.name)
    line = wanted.count(b"\n", 0, offset) + 1
    if wanted == result + b"\n":
        return say.LACKS_FINAL_NEWLINE(subject=subject, name=name)
    if result == wanted + b"\n":
        return say.EXTRA_FINAL_NEWLINE(subject=subject, name=name)
    if not result:
        return say.IS_EMPTY(subject=subject, name=name)
    if offset == len(result):
        return say.ENDS_EARLY(subject=subject, name=name, line=line)
    if offset == len(wanted):
        return say.GOES_ON(subject=subject, name=name)
    return say.DIFFERS(subject=subject, name=name, line=line)


def _bytes_around(data: bytes, offset: int) -> str:
    start, end = max(offset - _BYTES_OF_CONTEXT, 0), offset + _BYTES_OF_CONTEXT
    part = data[start:end].replace(b"\\", b"\\\\")
    # A byte that is no character is shown as its code, which may be all that differs.
    text = part.decode(errors="backslashreplace").translate(_VISIBLE)
    return _quoted(text, is_cut_before=start > 0, is_cut_after=end < len(data))


def _lines_around(data: bytes, number: int) -> str:
    lines = data.splitlines()
    start, end = max(number - 1 - _LINES_OF_CONTEXT, 0), number + _LINES_OF_CONTEXT
    words = (each.strip()[:_LONGEST_LINE] for each in lines[start:end])
    text = as_prose(b" ".join(words))
    return _quoted(text, is_cut_before=start > 0, is_cut_after=end < len(lines))


def _words_on(data: bytes, number: int) -> list[bytes]:
    return b"".join(data.split(b"\n")[number - 1 : number]).split()


def _quoted(text: str, *, is_cut_before: bool, is_cut_after: bool) -> str:
    before = "..." if is_cut_before else ""
    after = "..." if is_cut_after else ""
    return f'{before}"{text}"{after}'


def _node_on_line(case: Case, number: int) -> Place:
    """The node that our own AST has on that line of its text."""
    tree, errors = checking.parse(case.text, case.language)
    owners: Iterator[Node] = (owner for _, _, owner in dump_items(tree))
    for line, owner in enumerate(owners, 1):
        if line == number and owner is not tree and not errors:
            return owner.start, owner.end
    return WHOLE_PROGRAM


def _printer(case: Case, offset: int) -> tuple[Place, Sequence[Remark]]:
    """The call that prints that byte, or else the byte before, and the calls that led there."""
    find = case.language.find_printer
    if find is None or checking.errors_in(case.text, case.language):
        return WHOLE_PROGRAM, ()
    found = find(case.text, offset, case.steps)
    if found is None and offset > 0:
        found = find(case.text, offset - 1, case.steps)
    return ((found.start, found.end), found.route) if found else (WHOLE_PROGRAM, ())
