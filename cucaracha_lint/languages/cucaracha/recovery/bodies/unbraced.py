"""A body that does not start with `{`.

After Pascal's `begin` it runs up to `end`. Any other goes by its indentation, and its end is
*clear* if every language that the writer may have meant agrees:

    if (p)          if p:           if (p)
      a = 1           a = 1           a = 1
    b = 2             b = 2           b = 2
    Clear.          Clear.          Unclear: C leaves `b = 2` outside.
"""

from enum import Enum, auto

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.languages.cucaracha.recovery import wording as say
from cucaracha_lint.languages.cucaracha.recovery.habits import blocks, declarations
from cucaracha_lint.languages.cucaracha.recovery.reader import ErrorIndex, Header, OpenBody, Reader
from cucaracha_lint.languages.cucaracha.rewrite.braces import with_braces
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words
from cucaracha_lint.languages.cucaracha.syntax.recovered import Span, UnbracedBlock

from .indentation import aligned_else, depth, is_its_else, looks_inside, starts_inner_line


class _Style(Enum):
    """How the writer's language reads a body."""

    C = auto()  # The next statement, however it is indented. Pascal does the same.
    PSEINT = auto()  # The next statement, and all that are indented after it.
    PYTHON = auto()  # All that are indented.
    FUNCTION = auto()  # The same, for a function whose header has no `:`.


def body(reader: Reader, header: Header, start: int, markers: list[Token]) -> UnbracedBlock:
    block = UnbracedBlock(start, reader.end, [])
    error = None
    division = None if markers else reader.hidden_division()
    if blocks.has_declarations_first(reader, header):
        declarations.pascal_section(reader, block.statements)
        markers.append(reader.take())
    block.openers = [(each.start, each.end) for each in markers]
    if division:  # In `if n // 2 == 0 {`, the brace is in a comment.
        reader.add(division)
    elif not header.is_foreign:
        error = _report(reader, header, start, markers)
    if blocks.has_begin(markers):
        is_clear = _up_to_end(reader, block)
    else:
        is_clear = _by_indentation(reader, header, block)
    block.end = reader.end
    if division or not is_clear:
        reader.function.is_structure_clear = False
    if error is not None:
        _correct(reader, header, block, error)
    return block


def _report(reader: Reader, header: Header, start: int, markers: list[Token]) -> ErrorIndex:
    advice = blocks.form_of(header)
    if markers:
        return reader.report(say.MARKER_FOR_BRACES(marker=markers[-1].text), advice, at=markers[-1])
    return reader.report(say.MISSING_BRACES(), advice, at=(start, start))


def _correct(reader: Reader, header: Header, block: UnbracedBlock, error: ErrorIndex) -> None:
    if block.closer and reader.previous.kind == "}":  # It has turned out to lack only one brace.
        message, notes = say.MISSING_OPENER(), [(*block.closer, say.CLOSED_HERE())]
        at = block.start
        reader.amend(error, start=at, end=at, message=message, notes=notes, help=None)
    start = reader.tokens[header.first].start

    def braces(scope: Scope) -> list[Replacement]:
        return with_braces(scope.layout, start, block) if scope.is_structure_clear else []

    reader.suggest(error, block, braces)


def _up_to_end(reader: Reader, block: UnbracedBlock) -> bool:
    """Returns whether the `end` is there."""
    reader.function.open_words += 1
    while not blocks.is_over(reader) and not blocks.is_closing_word(reader):
        reader.statement(block.statements)
    reader.function.open_words -= 1
    block.closer, block.can_grow = blocks.closing_word(reader), True
    return block.closer is not None


def _by_indentation(reader: Reader, header: Header, block: UnbracedBlock) -> bool:
    """Returns whether its end is clear."""
    tokens, first, style = reader.tokens, reader.index, _style(reader, header)
    reader.function.open_body = OpenBody(tokens.indentation(header.first), style is _Style.C)
    while _goes_on(reader, header, block, style):
        reader.statement(block.statements)
    is_closed = _close(reader, header, block)
    block.can_grow = tokens[first].starts_line and (is_closed or style is not _Style.C)
    if is_closed:
        return True
    if not block.statements or not looks_inside(reader, header, first):
        return False
    if len(block.statements) == 1:
        return True
    # A body that starts on its header's line must end on that line.
    is_laid_out = tokens[first].starts_line or reader.index <= tokens.next_line(first)
    return style is not _Style.C and is_laid_out


def _style(reader: Reader, header: Header) -> _Style:
    """It goes by the last word before the body."""
    mark = reader.previous.text.lower()
    if mark == ":":
        return _Style.PYTHON
    if header.keyword == "fun":
        return _Style.FUNCTION
    return _Style.PSEINT if mark in ("entonces", "hacer", "sino") else _Style.C


def _goes_on(reader: Reader, header: Header, block: UnbracedBlock, style: _Style) -> bool:
    """Whether one more of its statements starts here."""
    if blocks.is_over(reader) or blocks.is_closing_word(reader) or blocks.is_case_label(reader):
        return False
    if reader.word in words.ELSE_WORDS:  # In Python, one that is further in is a loop's.
        return style is _Style.PYTHON and starts_inner_line(reader, header)
    if _is_its_test(reader, header):
        return starts_inner_line(reader, header)
    if not block.statements and style in (_Style.C, _Style.PSEINT):
        return True
    return looks_inside(reader, header, reader.index)


def _is_its_test(reader: Reader, header: Header) -> bool:
    """The `while` of a `do`, or the `until` of a `repeat`."""
    return header.keyword == "do" and reader.word in words.LOOP_TESTS


def _close(reader: Reader, header: Header, block: UnbracedBlock) -> bool:
    """Reads what closes the body. Returns whether something marks its end."""
    if reader.token.starts_line and depth(reader, header, reader.index) != 0:
        return False
    block.closer = _closer(reader)
    if block.closer:
        return True
    block.else_start = aligned_else(reader, header)
    # With an `else` after them, C could not take only the first of an `if`'s statements.
    return is_its_else(reader, header) or _is_its_test(reader, header)


def _closer(reader: Reader) -> Span | None:
    if reader.kind == "}" and reader.unclosed_braces < 0:
        reader.unclosed_braces += 1
        brace = reader.take()
        return brace.start, brace.end
    # A plain `end` is for the `begin` that is still open.
    is_plain = reader.word in words.PLAIN_CLOSERS and not blocks.names_what_it_closes(reader)
    return None if is_plain and reader.function.open_words else blocks.closing_word(reader)
