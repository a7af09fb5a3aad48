"""Formatting, by the settings' `indent` and not the editor's, so that the hook agrees."""

from lsprotocol import types

from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.pipeline.formatting import misspelt_switches, reformat
from cucaracha_lint.core.pipeline.kinds_of_test import AST

from . import wording as say
from .session import Session


class NotFormattedError(Exception):
    """Its text tells the user why."""


def of_document(session: Session, _: object) -> list[types.TextEdit]:
    return session.document.text_edits(_changes(session))


def of_range(session: Session, params: types.DocumentRangeFormattingParams) -> list[types.TextEdit]:
    """Those of the whole document's changes that lie in the selected lines."""
    document, first, last = session.document, params.range.start, params.range.end
    # A selection of whole lines ends at the start of the next.
    next_line = last.line if last.character == 0 and last.line > first.line else last.line + 1
    low, high = (document.offset(types.Position(line, 0)) for line in (first.line, next_line))
    is_to_the_end = high == len(document.text)
    return document.text_edits(
        (start, end, text)
        for start, end, text in _changes(session)
        if low <= start and end <= high and (start < high or is_to_the_end)
    )


def _changes(session: Session) -> list[Replacement]:
    def formatted(text: str) -> str:
        new, errors = reformat(text, session.language, session.style.indent)
        obstacles = errors or (misspelt_switches(text, session.language) if new != text else [])
        if obstacles:
            reason = say.NOT_FORMATTED(problem=session.first_of(obstacles))
            raise NotFormattedError(reason.word(session.locale))
        return new

    if session.kind_of_test == AST:  # Its layout is what it tests.
        return []
    if session.settings_problem:
        reason = say.NOT_FORMATTED(problem=Whole(session.settings_problem))
        raise NotFormattedError(reason.word(session.locale))
    return session.rewritten(formatted)
