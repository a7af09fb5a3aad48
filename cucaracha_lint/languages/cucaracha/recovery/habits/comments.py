"""Lines that may be another language's comments. The lexer knows those that surely are."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.languages.cucaracha.recovery.reader import Reader
from cucaracha_lint.languages.cucaracha.recovery.wording import (
    BLOCK_COMMENT,
    COMMENT_HELP,
    DASH_COMMENT,
    HASH_COMMENT,
)

from .wording import STRING

PREPROCESSOR = Phrase(
    "Cucaracha has no `#include` or `#define`",
    "Cucaracha no tiene `#include` ni `#define`",
)
PREPROCESSOR_HELP = Phrase(
    "remove this line: a program is one file, and `putChar` and `putNum` are always there",
    "quitar esta línea: un programa es un solo archivo, y `putChar` y `putNum` siempre están "
    "disponibles",
)
DEFINE_HELP = Phrase(
    "use a variable or a function instead, and pass the value to the functions that need it",
    "usar una variable o una función, y pasar el valor a las funciones que lo necesiten",
)
COMMENT_OR_DECREMENT_HELP = Phrase(
    "for a comment, write `// {name}`; to subtract one, write `{name} := {name} - 1`",
    "para un comentario, escribir `// {name}`; para restar uno, escribir `{name} := {name} - 1`",
)
DOCSTRING_HELP = Phrase(
    "for a comment, start each line with `//`",
    "para un comentario, empezar cada línea con `//`",
)


def remark(reader: Reader) -> bool:
    """Where a statement or a function could start. Returns whether it has read one."""
    if reader.kind in ("#", "--"):
        return _preprocessor(reader) or _line_comment(reader)
    if reader.kind == "{":
        return _pascal_comment(reader)
    return reader.kind == "text" and _docstring(reader)


def _preprocessor(reader: Reader) -> bool:
    """`#include <stdio.h>` and `#define N 10`."""
    tokens, word = reader.tokens, reader.peek()
    if reader.kind != "#" or word.text not in ("include", "define") or word.starts_line:
        return False
    after = tokens.next_line(reader.index)
    error = reader.report(PREPROCESSOR(), PREPROCESSOR_HELP())
    if word.text == "include":
        ends = (at + 1 for at in range(reader.index, after) if tokens[at].kind in (">", "text"))
        after = next(ends, after)
        error.suggestion = reader.layout.replace(reader.token.start, tokens[after - 1].end, [])
    else:
        error.help = DEFINE_HELP()
        reader.parsed.global_names.add(reader.peek(2).text)
    reader.move_to(after)
    return True


def _line_comment(reader: Reader) -> bool:
    """`# putNum(a)` and `-- total`."""
    token, following = reader.token, reader.peek()
    after = reader.tokens.next_line(reader.index)
    last = reader.tokens[after - 1]
    is_spaced = following.start > token.end
    advice = COMMENT_HELP()
    if token.kind == "--":
        after_name = reader.tokens.after_target(reader.index + 1)
        is_decrement = following.kind == "ID" and after_name.kind == ";"
        is_variable = following.text in reader.function.variables
        if not token.starts_line or is_decrement or (is_variable and not is_spaced):
            return False
        if last is following and following.kind == "ID":
            advice = COMMENT_OR_DECREMENT_HELP(name=following.text)
    elif not token.starts_line and (not is_spaced or last.kind in ("{", "}")):
        if is_spaced:  # Its brace may be needed, so it is read as code, and left as it is.
            reader.function.possible_comments.append((token.start, last.end))
            reader.function.is_structure_clear = False
        return False
    message = HASH_COMMENT() if token.kind == "#" else DASH_COMMENT()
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
    reader.report(BLOCK_COMMENT(opener="{", closer="}"), COMMENT_HELP(), suggestion=suggestion)
    reader.move_to(after)
    return True


def _docstring(reader: Reader) -> bool:
    token, layout = reader.token, reader.layout
    if not token.text.startswith('"""'):
        return False
    error = reader.report(STRING(), DOCSTRING_HELP(), at=(token.start, token.start + 3))
    if token.starts_line and reader.peek().starts_line and token.text[3:].endswith('"""'):
        lines = [f"// {line}".rstrip() for line in layout.lines(token.start + 3, token.end - 3)]
        error.suggestion = layout.replace(token.start, token.end, lines)
    reader.take()
    return True
