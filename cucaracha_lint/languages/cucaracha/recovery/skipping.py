"""Getting past an error that no habit explains, by giving up on its statement."""

from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.lexer import TYPES
from cucaracha_lint.languages.cucaracha.syntax.queries import blocks_of
from cucaracha_lint.languages.cucaracha.syntax.recovered import UnknownStmt
from cucaracha_lint.languages.cucaracha.syntax.tokens import STATEMENT_KEYWORDS, Tokens
from cucaracha_lint.languages.cucaracha.syntax.vocabulary import STATEMENT_WORDS

from .habits.headers import starts_function
from .reader import Header, Reader

_OPERAND_ENDS = ("ID", "NUM", "True", "False", ")", "]", ";")


def unknown_statement(
    reader: Reader, first: int, begun: ast.Stmt, before: list[ast.Stmt]
) -> UnknownStmt:
    """The statement that starts at the token `first`. It may take the last of `before` too."""
    tokens = reader.tokens
    # In `x := a 7 b`, what reads as a whole statement is only the start of the broken one.
    is_joined = not tokens[first].starts_line and tokens[first - 1].kind not in ("{", ";", ":")
    follows_simple = (
        before and not blocks_of(before[-1]) and before[-1].end >= tokens[first - 2].end
    )
    earliest = tokens.index_at(before.pop().start) if is_joined and follows_simple else first
    _reconsider_errors(reader, tokens[earliest].start)
    parts = _skip(reader, first, earliest)
    unknown = UnknownStmt(tokens[earliest].start, reader.end, parts)
    unknown.begun = begun
    line = range(earliest, min(reader.index, tokens.next_line(first)))
    unknown.targets = [
        tokens[at].text
        for at in line
        if at in (earliest, first) or tokens[at].starts_line or tokens.is_assigned(at)
    ]
    # In `:= 1`, the name is lost.
    unnamed = [first, *(at for at in line if tokens[at - 1].kind not in ("ID", "]"))]
    reader.function.may_assign_anything |= any(tokens[at].kind in (":=", "=") for at in unnamed)
    return unknown


def _reconsider_errors(reader: Reader, start: int) -> None:
    """The statement's habits were read in a way that has proved wrong, so their edits go.

    One that was only a guess has likely caused the failure, which is then not shown.
    """
    failure = len(reader.errors) - 1
    for index in reversed(range(failure)):
        error = reader.errors[index]
        if error.end <= start:
            break
        if not error.fix and not error.hidden_by:
            reader.amend(failure, hidden_by=[error.key])
        reader.amend(index, fix=(), suggestion=())


def _skip(reader: Reader, first: int, earliest: int) -> list[Node]:
    """Goes on to the next statement. Gives the names and the blocks that it has passed."""
    tokens, failure = reader.tokens, reader.index
    reader.function.has_skipped = True
    closed_at = max((tokens.partners.get(at, 0) for at in range(first, failure)), default=0)
    parts: list[Node] = []
    index = failure
    while tokens[index].kind != END:
        kind = tokens[index].kind
        is_bracketed = index <= closed_at and tokens[index + 1].kind != ":="
        if is_bracketed or is_stray_brace(reader, index):
            pass
        elif kind == "}" or (index > first and _starts_statement(tokens, index, first, failure)):
            break
        elif kind == "{":
            parts += _names_in(tokens, earliest, index)
            reader.move_to(index)
            parts.append(reader.body(Header(first, "if")))
            index = earliest = reader.index
            if reader.kind != "else":
                break
        if kind in ("(", "["):
            closed_at = max(closed_at, tokens.partners.get(index, 0))
        index += 1
    reader.move_to(index)
    return parts + _names_in(tokens, earliest, index)


def is_stray_brace(reader: Reader, index: int) -> bool:
    """Whether it is in mid-line, and there is one too many of its kind. It is then passed over."""
    token, following = reader.tokens[index], reader.tokens[index + 1]
    if token.kind == "}" and reader.unclosed_braces < 0 and not token.starts_line:
        reader.unclosed_braces += 1
        return True
    if token.kind == "{" and reader.unclosed_braces > 0 and not following.starts_line:
        reader.unclosed_braces -= 1
        return True
    return False


def _starts_statement(tokens: Tokens, index: int, first: int, failure: int) -> bool:
    token, following = tokens[index], tokens[index + 1]
    if starts_function(tokens, index) or (token.kind, following.kind) == ("ID", ":="):
        return True
    # A stray token may stand before a whole statement. What follows a `:=` is only a value.
    follows_stray = index == first + 1 and failure == first and tokens[first].kind != ":="
    if token.starts_line or tokens[index - 1].kind == ";" or follows_stray:
        if token.kind == "ID":
            return tokens.is_assigned_or_called(index) or token.text.lower() in STATEMENT_WORDS
        return token.kind in STATEMENT_KEYWORDS or (token.kind in TYPES and following.kind == "ID")
    is_sure = token.kind in STATEMENT_KEYWORDS or token.text in ("putNum", "putChar")
    return is_sure and index > failure and tokens[index - 1].kind in _OPERAND_ENDS


def _names_in(tokens: Tokens, start: int, stop: int) -> list[Node]:
    """Each as a call if a `(` follows it, and else as a variable."""
    return [
        ast.ExprCall(token.start, token.end, token.text, [])
        if tokens[index + 1].kind == "("
        else ast.ExprVar(token.start, token.end, token.text)
        for index, token in enumerate(tokens[start:stop], start)
        if token.kind == "ID"
    ]
