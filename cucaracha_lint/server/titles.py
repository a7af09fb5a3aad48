"""A quick fix's title, which says what its edits do."""

from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.core.model.diagnostics import Diagnostic
from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.text.edits import applied
from cucaracha_lint.render.escaping import visible

from . import wording as say
from .document import Document

# More code than this does not fit in a menu.
_LONGEST_QUOTE = 40
# Any other space, such as a no-break one, may be the very thing to remove.
_BLANK = " \t\r\n"


def title_of(diagnostic: Diagnostic, document: Document, locale: str) -> str:
    edits = [
        (*document.extent(span), text)
        for span, text in sorted(diagnostic.fix or diagnostic.suggestion)
    ]
    action = _quoting_the_code(edits, document.text) or _naming_the_lines(diagnostic)
    title = visible((action if diagnostic.fix else say.SUGGESTION(action=action)).word(locale))
    return title[0].upper() + title[1:]


def _quoting_the_code(edits: list[Replacement], text: str) -> Message | None:
    """All the edits as one, if that is short; or else each, if there are at most two kinds."""
    start, end = edits[0][0], edits[-1][1]
    moved = [(first - start, last - start, new) for first, last, new in edits]
    if whole := _one_change(text[start:end], applied(text[start:end], moved)):
        return whole
    changes = dict.fromkeys(
        (text[first:last].strip(_BLANK), new.strip(_BLANK)) for first, last, new in edits
    )
    match [_one_change(old, new) for old, new in changes if old != new]:
        case [Message() as only]:
            return only
        case [Message() as first, Message() as second]:
            return say.BOTH(first=first, second=second)
    return None


def _one_change(old: str, new: str) -> Message | None:
    old, new = old.strip(_BLANK), new.strip(_BLANK)
    if old == new or not (_can_be_quoted(old) and _can_be_quoted(new)):
        return None
    if old and new:
        return say.REPLACE(old=old, new=new)
    return say.ADD(new=new) if new else say.REMOVE(old=old)


def _can_be_quoted(code: str) -> bool:
    return len(code) <= _LONGEST_QUOTE and len(code.splitlines()) <= 1


def _naming_the_lines(diagnostic: Diagnostic) -> Message:
    edits = diagnostic.fix or diagnostic.suggestion
    first = min(span.line for span, _ in edits)
    # An edit that ends at the start of a line leaves that line alone.
    ends = [span.end_line - 1 if span.end_column == 1 else span.end_line for span, _ in edits]
    last = max(*ends, *(span.line for span, _ in edits))
    lines = say.ONE_LINE(number=first) if first == last else say.LINES(first=first, last=last)
    return say.REWRITE(lines=lines, problem=Whole(diagnostic.message))
