"""Showing where a result parts from its `.expected` file, and which code is responsible."""

from __future__ import annotations

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Message, Phrase, Whole
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tree import Node, dump_items
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.text.comparing import first_difference

from . import wording as say
from .case import AST, Case, Expected
from .failures import WHOLE_PROGRAM, Place, failure

# How much is shown on each side of the first difference.
_BYTES_OF_CONTEXT = 24
_LINES_OF_CONTEXT = 2
_LONGEST_LINE = 40
_VISIBLE = {ord(" "): "·", ord("\n"): "\\n", ord("\r"): "\\r", ord("\t"): "\\t", ord("\\"): "\\\\"}


def difference(
    case: Case, expected: Expected, result: bytes, subject: Phrase, help: Message | None = None
) -> Finding | None:
    """The failure of a result that is not the expected one. `subject` says what the result is."""
    wanted, name = expected.clean, Whole(expected.name)
    if result == wanted:
        return None
    offset = first_difference(wanted, result)
    line = wanted.count(b"\n", 0, offset) + 1
    is_ast = expected.kind(case.language) == AST
    place = _node_on_line(case, line) if is_ast else _printer(case, offset)
    if wanted == result + b"\n":
        return failure(place, say.LACKS_FINAL_NEWLINE(subject=subject(), name=name), help=help)
    if result == wanted + b"\n":
        return failure(place, say.EXTRA_FINAL_NEWLINE(subject=subject(), name=name), help=help)
    if not result:
        message = say.IS_EMPTY(subject=subject(), name=name)
    elif offset == len(result):
        message = say.ENDS_EARLY(subject=subject(), name=name, line=line)
    elif offset == len(wanted):
        message = say.GOES_ON(subject=subject(), name=name)
    else:
        message = say.DIFFERS(subject=subject(), name=name, line=line)
    shown = [_bytes_around(each, offset) for each in (wanted, result)]
    if is_ast:
        # Its indentation is only noise, unless that is what differs.
        as_lines = [_lines_around(each, line) for each in (wanted, result)]
        if _words_on(wanted, line) != _words_on(result, line):
            shown = as_lines
    details = [say.EXPECTED(text=Whole(shown[0])), say.FOUND(text=Whole(shown[1]))]
    return failure(place, message, details, help)


def _bytes_around(data: bytes, offset: int) -> str:
    start, end = max(offset - _BYTES_OF_CONTEXT, 0), offset + _BYTES_OF_CONTEXT
    # A byte that is no character stays an escape, which the report shows as its code.
    text = data[start:end].decode(errors="surrogateescape").translate(_VISIBLE)
    return _quoted(text, is_cut_before=start > 0, is_cut_after=end < len(data))


def _lines_around(data: bytes, number: int) -> str:
    lines = data.splitlines()
    start, end = max(number - 1 - _LINES_OF_CONTEXT, 0), number + _LINES_OF_CONTEXT
    words = (each.strip()[:_LONGEST_LINE] for each in lines[start:end])
    text = b" ".join(words).decode(errors="surrogateescape")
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


def _printer(case: Case, offset: int) -> Place:
    """The call that prints that byte, or else the one before, after which the output ends."""
    find = case.language.find_printer
    if find is None or checking.errors_in(case.text, case.language):
        return WHOLE_PROGRAM
    found = find(case.text, offset, case.steps)
    if found is None and offset > 0:
        found = find(case.text, offset - 1, case.steps)
    return found or WHOLE_PROGRAM
