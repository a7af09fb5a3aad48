"""Lines that may be another language's comments. The lexer knows those that surely are."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.languages.cucaracha.recovery.reader import Reader
from cucaracha_lint.languages.cucaracha.recovery.wording import COMMENT_HELP, FOREIGN_COMMENT

COMMENT_OR_DECREMENT_HELP = Phrase(
    "for a comment, write `// {name}`; to subtract one, write `{name} := {name} - 1`",
    "para un comentario, escribir `// {name}`; para restar uno, escribir `{name} := {name} - 1`",
)


def remark(reader: Reader) -> bool:
    """Where a statement or a function could start. Returns whether it has read one."""
    if reader.kind in ("#", "--"):
        return reader.peek().text not in ("include", "define") and _line_comment(reader)
    if reader.kind == "{":
        return _pascal_comment(reader)
    return reader.kind == "text" and _docstring(reader)


def _line_comment(reader: Reader) -> bool:
    """`# putNum(a)` and `-- total`."""
    token, following = reader.token, reader.peek()
    after = reader.tokens.next_line(reader.index)
    last = reader.tokens[after - 1]
    is_spaced = following.start > token.end
    advice = COMMENT_HELP()
    if token.kind == "--":
        after_name = reader.tokens.after_target(reader.index + 1)
        is_variable = following.text in reader.function.variables
        signs_of_decrement = is_variable, after_name.kind == ";", not is_spaced
        if not token.starts_line or (following.kind == "ID" and sum(signs_of_decrement) > 1):
            return False
        if last is following and following.kind == "ID":
            advice = COMMENT_OR_DECREMENT_HELP(name=following.text)
    elif not token.starts_line:
        is_length = not is_spaced or reader.tokens.touches_previous(reader.index)  # `#v`, or `v#`.
        if is_length or last.kind in ("{", "}"):
            return False
    message = FOREIGN_COMMENT(marker=token.text)
    reader.report(message, advice, suggestion=[(token.start, token.end, "//")])
    # It may be code after all.
    reader.function.may_assign_anything = reader.function.has_skipped = True
    reader.function.is_structure_clear = False
    reader.move_to(after)
    return True


def _pascal_comment(reader: Reader) -> bool:
    """`{ two words or more }`, alone at the end of its line."""
    tokens, opener = reader.tokens, reader.token
    after = tokens.after_brackets(reader.index)
    if after is None or after != tokens.next_line(reader.index) or after < reader.index + 4:
        return False
    inside = tokens[reader.index + 1 : after - 1]
    if any(each.kind in (":=", "=", "(", "[", "++", "--", "return", "+=") for each in inside):
        return False
    comment = tokens.text[opener.end : tokens[after - 1].start].strip()
    suggestion = [(opener.start, tokens[after - 1].end, f"// {comment}")]
    reader.report(FOREIGN_COMMENT(marker="{"), COMMENT_HELP(), suggestion=suggestion)
    reader.move_to(after)
    return True


def _docstring(reader: Reader) -> bool:
    token, layout = reader.token, reader.layout
    if not token.text.startswith('"""'):
        return False
    edits = []
    if token.starts_line and reader.peek().starts_line and token.text[3:].endswith('"""'):
        lines = [f"// {line}".rstrip() for line in layout.lines(token.start + 3, token.end - 3)]
        edits = layout.replace(token.start, token.end, lines)
    at = token.start, token.start + 3
    reader.report(FOREIGN_COMMENT(marker='"""'), COMMENT_HELP(), at=at, suggestion=edits)
    reader.take()
    return True
