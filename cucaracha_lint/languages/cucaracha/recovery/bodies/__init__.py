"""Where a body starts and ends, however it is marked.

- `braced` reads one that starts with `{`, and finds the `}` that is missing or spare.
- `unbraced` reads one that starts in another language's way, or with nothing.
- `indentation` is what both go by when the braces do not tell.

Where C and Python would read a body differently, the function's structure is *unclear*, and nothing
that depends on it is suggested.
"""

from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.recovery import wording as say
from cucaracha_lint.languages.cucaracha.recovery.habits import blocks
from cucaracha_lint.languages.cucaracha.recovery.reader import Header, Reader
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words
from cucaracha_lint.languages.cucaracha.syntax.lexer import TYPES

from . import braced, unbraced

_WANTED = {"fun": say.WANT_FUNCTION_BODY, "if": say.WANT_IF_BODY, "else": say.WANT_ELSE_BODY}


def body(reader: Reader, header: Header) -> ast.Block:
    function = reader.function
    start = reader.end if reader.index > header.first else reader.token.start
    markers = [] if reader.kind == "{" else blocks.markers(reader, header)
    around, function.open_body = function.open_body, None
    function.depth += 1
    # After `begin`, a brace opens one of Pascal's comments.
    if reader.kind == "{" and not blocks.has_begin(markers):
        blocks.marker_before_brace(reader, header, start, markers)
        block = braced.body(reader, header)
    elif markers or _may_start_body(reader):
        block = unbraced.body(reader, header, start, markers)
    else:
        reader.fail(_WANTED.get(header.keyword, say.WANT_WHILE_BODY))
        block = ast.Block(start, start, [])
    function.depth -= 1
    function.open_body = around
    return block


def _may_start_body(reader: Reader) -> bool:
    """Where nothing marks one."""
    token, word = reader.token, reader.word
    if reader.is_stuck:
        return False
    if token.kind in ("if", "while", "return", "++", "--"):
        return True
    if token.starts_line:
        return token.kind in ("ID", "}", "#", "text", END, *TYPES)
    # On the header's line, it is as likely the rest of a broken condition.
    if token.kind != "ID":
        return False
    if word in words.COUNTING_LOOPS or word in words.BODY_FIRST_LOOPS:
        return True
    if not reader.tokens.is_assigned_or_called(reader.index) and word not in words.STATEMENT_WORDS:
        return False
    # A `{` later on the line would be where the condition ends, unless there are too few of them.
    first_brace = reader.tokens.first_on_line(reader.index, ("{", "}", ";"))
    return first_brace != "{" or reader.unclosed_braces < 0
