"""Where a body starts and ends, however it is marked.

Only this module reads indentation, and only for a body that lacks one brace or both. Where C and
Python would read such a body differently, the function's structure is unclear, and nothing that
depends on it is suggested.
"""

from cucaracha_lint.core.model.findings import Remark, Replacement
from cucaracha_lint.core.model.tokens import END, Token
from cucaracha_lint.languages.cucaracha.rewrite.braces import closing_brace, with_braces
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words
from cucaracha_lint.languages.cucaracha.syntax.lexer import TYPES
from cucaracha_lint.languages.cucaracha.syntax.recovered import Span, UnbracedBlock
from cucaracha_lint.parsing.errors import opener_note

from . import wording as say
from .habits import blocks, declarations
from .habits.headers import starts_function
from .reader import Header, OpenBody, Reader

_WANTED = {
    "fun": say.WANT_FUNCTION_BODY,
    "if": say.WANT_IF_BODY,
    "else": say.WANT_ELSE_BODY,
}
_KEYWORDS = ("if", "while", "return", "++", "--")
# These say that the writer's language is not one where a body is a single statement.
_MARKS_OF_LONG_BODIES = (":", "entonces", "hacer", "sino")


def body(reader: Reader, header: Header) -> ast.Block:
    start = reader.end if reader.index > header.first else reader.token.start
    markers = [] if reader.kind == "{" else blocks.markers(reader, header)
    reader.function.depth += 1
    # After `begin`, a brace opens one of Pascal's comments.
    if reader.kind == "{" and not _has_opener(markers):
        blocks.marker_before_brace(reader, header, start, markers)
        block = _braced(reader, header)
    elif markers or _may_be_body(reader):
        block = _unbraced(reader, header, start, markers)
    else:
        reader.fail(_WANTED.get(header.keyword, say.WANT_WHILE_BODY))
        block = ast.Block(start, start, [])
    reader.function.depth -= 1
    return block


def _has_opener(markers: list[Token]) -> bool:
    return bool(markers) and markers[-1].text.lower() in words.BODY_OPENERS


def _braced(reader: Reader, header: Header) -> ast.Block:
    function, opener = reader.function, reader.index
    start = reader.take().start
    outer, function.open_body = function.open_body, None
    statements: list[ast.Stmt] = []
    while reader.kind != END and not _is_left(reader, header, opener):
        if reader.kind != "}":
            reader.statement(statements)
        elif reader.unclosed_braces < 0 and _is_spare(reader, header):
            blocks.extra_brace(reader)
        else:
            function.open_body = outer
            return ast.Block(start, reader.take().end, statements)
    function.open_body = outer
    reader.unclosed_braces -= 1
    block = UnbracedBlock(start, reader.end, statements)
    block.openers, block.can_grow = [(start, start + 1)], True
    if not _is_indented(reader, header, opener + 1):
        function.is_structure_clear = False
    block.else_start = _aligned_else(reader, header)
    function.unclosed.append((reader.tokens[header.first].start, block))
    if reader.kind == "else" and header.keyword == "if":
        report_unclosed(reader)
    return block


def _depth(reader: Reader, header: Header, index: int) -> int:
    """How much further that token's line is indented than the header's."""
    return reader.tokens.indentation(index) - reader.tokens.indentation(header.first)


def _is_indented(reader: Reader, header: Header, index: int) -> bool:
    return not reader.tokens[index].starts_line or _depth(reader, header, index) > 0


def _is_left(reader: Reader, header: Header, opener: int) -> bool:
    """Whether a block ends here without its `}`."""
    if reader.unclosed_braces <= 0:
        return False
    if starts_function(reader.tokens, reader.index):
        return True
    if not reader.token.starts_line:
        return reader.kind == "else" and header.keyword == "if"
    depth = _depth(reader, header, reader.index)
    is_outside = depth < 0 or (depth == 0 and reader.kind != "}")
    # A function's body goes on up to the next function, however it is indented.
    return is_outside and header.keyword != "fun" and _is_indented(reader, header, opener + 1)


def _is_spare(reader: Reader, header: Header) -> bool:
    """Whether this `}` is alone on its line or doubled, and indented as what goes on after it."""
    following, previous = reader.peek(), reader.previous
    is_first = reader.token.starts_line or (previous.kind == "}" and previous.starts_line)
    if not (is_first and following.starts_line) or following.kind == END:
        return False
    depth = _depth(reader, header, reader.index + 1)
    goes_on = depth > 0 or (depth == 0 and following.kind == "}")
    return goes_on and _depth(reader, header, reader.index) > 0


def report_unclosed(reader: Reader) -> None:
    """The error is at the first token that cannot come, which may be far from the block."""
    function = reader.function
    unclosed, function.unclosed = function.unclosed, []
    if not unclosed or function.has_skipped:  # What was skipped may have been meant for a brace.
        return
    start, block = unclosed[0]
    notes: list[Remark] = [opener_note(reader.tokens[reader.tokens.index_at(block.start)])]
    if block.end < reader.end:
        notes.append((block.end, block.end, say.SHOULD_CLOSE_HERE()))
    if reader.kind == "else":
        error = reader.report(say.UNCLOSED_AT_ELSE(), notes=notes)
    else:
        is_last = reader.token.start == len(reader.tokens.text)
        message = say.UNCLOSED_AT_END() if is_last else say.UNCLOSED_AT_FUNCTION()
        error = reader.report(message, at=(reader.end, reader.end), notes=notes)

    def close_first(scope: Scope) -> list[Replacement]:
        return closing_brace(scope.layout, start, block) if scope.is_structure_clear else []

    reader.suggest(error, block, close_first)


def _may_be_body(reader: Reader) -> bool:
    """On the header's line, it is as likely the rest of a broken condition."""
    token = reader.token
    if reader.is_stuck:
        return False
    if token.kind in _KEYWORDS or token.starts_line:
        return token.kind in ("ID", "}", "#", "text", END, *_KEYWORDS, *TYPES)
    is_named = reader.tokens.is_assigned_or_called(reader.index)
    starts_statement = token.kind == "ID" and (is_named or reader.word in words.STATEMENT_WORDS)
    opens_another = reader.word in words.COUNTING_LOOPS or reader.word in words.BODY_FIRST_LOOPS
    first_brace = reader.tokens.first_on_line(reader.index, ("{", "}", ";"))
    return starts_statement and (opens_another or first_brace != "{" or reader.unclosed_braces < 0)


def _unbraced(reader: Reader, header: Header, start: int, markers: list[Token]) -> UnbracedBlock:
    function, place = reader.function, len(reader.errors)
    division = None if markers else reader.hidden_division()
    block = UnbracedBlock(start, reader.end, [])
    if blocks.has_declarations_first(reader, header):
        declarations.pascal_section(reader, block.statements)
        markers.append(reader.take())
    block.openers = [(each.start, each.end) for each in markers]
    if _has_opener(markers):
        is_clear = _up_to_end(reader, block)
    else:
        is_clear = _by_indentation(reader, header, block)
    block.end = reader.end
    if not is_clear or division:
        function.is_structure_clear = False
    if division:
        reader.add(division)
    elif not header.is_foreign:
        _report_unbraced(reader, header, block, markers)
    if division or not header.is_foreign:
        reader.errors.insert(place, reader.errors.pop())  # They are kept in the text's order.
    return block


def _up_to_end(reader: Reader, block: UnbracedBlock) -> bool:
    """Pascal's `begin ... end`. Returns whether the `end` is there."""
    function = reader.function
    outer, function.open_body = function.open_body, None
    function.open_words += 1
    while not blocks.is_over(reader) and not blocks.is_closing_word(reader):
        reader.statement(block.statements)
    function.open_words -= 1
    function.open_body = outer
    block.closer, block.can_grow = blocks.closing_word(reader), True
    return block.closer is not None


def _by_indentation(reader: Reader, header: Header, block: UnbracedBlock) -> bool:
    """Returns whether every language that the writer may have meant reads the body so."""
    function, first = reader.function, reader.index
    # For `Sino`, the mark is the header itself.
    mark = reader.previous.text.lower()
    may_be_long = mark in _MARKS_OF_LONG_BODIES or header.keyword == "fun"
    is_indented = _is_indented(reader, header, first)
    margin = reader.tokens.indentation(header.first)
    outer, function.open_body = function.open_body, OpenBody(margin, may_be_long)
    # C and Pascal take the next statement, however it is indented.
    takes_next = mark != ":" and header.keyword != "fun"
    while not _is_terminator(reader, header, mark) and (
        _is_indented(reader, header, reader.index) or (takes_next and not block.statements)
    ):
        reader.statement(block.statements)
    function.open_body = outer
    is_aligned = not reader.token.starts_line or _depth(reader, header, reader.index) == 0
    if is_aligned:
        block.closer = _closer(reader)
    block.else_start = None if block.closer else _aligned_else(reader, header)
    # With an `else` after them, C could not take only the first of an `if`'s statements.
    is_end_next = _is_its_else(reader, header) or _is_loop_test(reader, header)
    is_closed = bool(block.closer) or (is_aligned and is_end_next)
    starts_line = reader.tokens[first].starts_line
    block.can_grow = starts_line and (is_closed or may_be_long)
    if is_closed:
        return True
    runs_past_line = not starts_line and reader.index > reader.tokens.next_line(first)
    is_long = may_be_long and bool(block.statements) and not runs_past_line
    return is_indented and (len(block.statements) == 1 or is_long)


def _is_terminator(reader: Reader, header: Header, mark: str) -> bool:
    """Whether no statement of this body can start here."""
    if blocks.is_over(reader):
        return True
    if reader.word in words.ELSE_WORDS and mark != ":":
        return True
    # Python's `else` is under its header, and one further in is that of a loop.
    if reader.word in words.ELSE_WORDS or _is_loop_test(reader, header):
        return not reader.token.starts_line or _depth(reader, header, reader.index) <= 0
    return blocks.is_closing_word(reader) or blocks.is_case_label(reader)


def _is_loop_test(reader: Reader, header: Header) -> bool:
    return header.keyword == "do" and reader.word in words.LOOP_TESTS


def _is_its_else(reader: Reader, header: Header) -> bool:
    return header.keyword == "if" and reader.word in words.ELSE_WORDS


def _closer(reader: Reader) -> Span | None:
    if reader.kind == "}" and reader.unclosed_braces < 0:
        reader.unclosed_braces += 1
        brace = reader.take()
        return brace.start, brace.end
    is_plain = reader.word in words.PLAIN_CLOSERS and not blocks.names_what_it_closes(reader)
    return None if is_plain and reader.function.open_words else blocks.closing_word(reader)


def _aligned_else(reader: Reader, header: Header) -> int | None:
    is_aligned = reader.token.starts_line and not _depth(reader, header, reader.index)
    return reader.token.start if is_aligned and _is_its_else(reader, header) else None


def _report_unbraced(
    reader: Reader, header: Header, block: UnbracedBlock, markers: list[Token]
) -> None:
    advice = blocks.form_of(header)
    if block.closer and reader.previous.kind == "}":
        notes = [(*block.closer, say.CLOSED_HERE())]
        error = reader.report(say.MISSING_OPENER(), at=(block.start, block.start), notes=notes)
    elif markers:
        message = say.MARKER_FOR_BRACES(marker=markers[-1].text)
        error = reader.report(message, advice, at=block.openers[-1])
    else:
        error = reader.report(say.MISSING_BRACES(), advice, at=(block.start, block.start))
    start = reader.tokens[header.first].start

    def braces(scope: Scope) -> list[Replacement]:
        return with_braces(scope.layout, start, block) if scope.is_structure_clear else []

    reader.suggest(error, block, braces)


def takes_else(reader: Reader, header: Header, block: ast.Block) -> bool:
    """Whether the `else` that is next belongs to this `if`, and not to one around it."""
    around = reader.function.open_body
    if around is None or not reader.token.starts_line:
        return True
    if reader.tokens.indentation(reader.index) > around.margin:
        return True
    is_closed = isinstance(block, UnbracedBlock) and block.closer is not None
    if not (around.is_indented_language or is_closed):  # C would give it to the nearest.
        reader.function.is_structure_clear = False
    return False


def is_else_if(reader: Reader, header: Header) -> bool:
    """After an `else`. An `if` that is indented under it only starts its body."""
    is_if = reader.kind == "if" or (reader.word == "si" and not reader.token.starts_line)
    is_under = reader.token.starts_line and _depth(reader, header, reader.index) > 0
    return is_if and not is_under
