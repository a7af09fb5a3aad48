"""A body that starts with `{`.

It ends at its `}`. Only if the section has too few or too many of those does indentation count:

    if p {
      a := 1
    b := 2          The block ends before this line.
"""

from cucaracha_lint.core.model.findings import Remark, Replacement
from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.recovery import wording as say
from cucaracha_lint.languages.cucaracha.recovery.habits import blocks
from cucaracha_lint.languages.cucaracha.recovery.habits.headers import starts_function
from cucaracha_lint.languages.cucaracha.recovery.reader import Header, Reader
from cucaracha_lint.languages.cucaracha.rewrite.braces import closing_brace
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import UnbracedBlock
from cucaracha_lint.parsing.errors import opener_note

from .indentation import aligned_else, depth, looks_inside


def body(reader: Reader, header: Header) -> ast.Block:
    start, first = reader.take().start, reader.index
    statements: list[ast.Stmt] = []
    while reader.kind != END and not _ends_unclosed(reader, header, first):
        if reader.kind != "}":
            reader.statement(statements)
        elif reader.unclosed_braces < 0 and _is_spare(reader, header):
            blocks.extra_brace(reader)
        else:
            return ast.Block(start, reader.take().end, statements)
    reader.unclosed_braces -= 1
    block = UnbracedBlock(start, reader.end, statements)
    block.openers, block.can_grow = [(start, start + 1)], True
    block.else_start = aligned_else(reader, header)
    if not looks_inside(reader, header, first):
        reader.function.is_structure_clear = False
    reader.function.unclosed.append((reader.tokens[header.first].start, block))
    if reader.kind == "else" and header.keyword == "if":
        report_unclosed(reader)
    return block


def _ends_unclosed(reader: Reader, header: Header, first: int) -> bool:
    """Whether the block, whose statements start at the token `first`, ends here with no `}`."""
    if reader.unclosed_braces <= 0:
        return False
    if starts_function(reader.tokens, reader.index):
        return True
    if not reader.token.starts_line:
        return reader.kind == "else" and header.keyword == "if"
    # A function's body goes on up to the next function, and so does one that is not indented.
    if header.keyword == "fun" or not looks_inside(reader, header, first):
        return False
    here = depth(reader, header, reader.index)
    return here < 0 or (here == 0 and reader.kind != "}")


def _is_spare(reader: Reader, header: Header) -> bool:
    """Whether this `}` is alone on its line or doubled, and the block seems to go on after it."""
    following, previous = reader.peek(), reader.previous
    is_first = reader.token.starts_line or (previous.kind == "}" and previous.starts_line)
    if not is_first or not following.starts_line or following.kind == END:
        return False
    if depth(reader, header, reader.index) <= 0:
        return False
    after = depth(reader, header, reader.index + 1)
    return after > 0 or (after == 0 and following.kind == "}")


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
