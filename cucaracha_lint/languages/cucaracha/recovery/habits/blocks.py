"""The words that other languages put around a body, and braces in the wrong place."""

from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.languages.cucaracha.recovery import wording as say
from cucaracha_lint.languages.cucaracha.recovery.reader import Header, Reader
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words
from cucaracha_lint.languages.cucaracha.syntax.lexer import KEYWORDS
from cucaracha_lint.languages.cucaracha.syntax.recovered import Foreign, Span, UnknownStmt
from cucaracha_lint.parsing.errors import describe
from cucaracha_lint.parsing.wording import EXPECTED, WRITE

from .headers import ends_function, starts_function
from .wording import OUT_OF_PLACE

CLOSING_WORD = Phrase(
    "a block ends with `}}`, not with `{word}`",
    "un bloque termina con `}}`, no con `{word}`",
)
NESTED_FUNCTION = Phrase(
    "a function cannot be defined inside another",
    "no se puede definir una función dentro de otra",
)
NESTED_FUNCTION_HELP = Phrase(
    "move it out; it can be called from anywhere in the file",
    "definirla fuera; se la puede llamar desde cualquier parte del archivo",
)

_MOST_DECLARATION_TOKENS = 300


def markers(reader: Reader, header: Header) -> list[Token]:
    """Reads what stands for a body's `{`, or before it: `:`, `then`, `do begin`."""
    found = []
    word, following = reader.word, reader.tokens.word(reader.index + 1)
    starts_a_loop = reader.token.starts_line and word in words.BODY_FIRST_LOOPS
    is_pascal = header.keyword == "fun" and word == ";" and following in ("var", "const", "begin")
    is_in_do = header.keyword == "else" and word in words.BODY_FIRST_LOOPS
    if is_pascal or (word in words.BODY_MARKERS and not starts_a_loop and not is_in_do):
        found.append(reader.take())
    if reader.word in words.BODY_OPENERS and reader.peek().kind != "(":
        found.append(reader.take())
    return found


def has_begin(found: list[Token]) -> bool:
    """Whether those markers call for an `end`."""
    return bool(found) and found[-1].text.lower() in words.BODY_OPENERS


def form_of(header: Header) -> Message:
    words_before = "else" if header.keyword == "else" else f"{header.keyword} ..."
    return WRITE(form=f"{words_before} {{ ... }}")


def marker_before_brace(reader: Reader, header: Header, start: int, found: list[Token]) -> None:
    """`if p then {`."""
    if found and not header.is_foreign:
        at = found[0].start, found[-1].end
        fix = reader.replacement(start, at[1], "")
        reader.report(OUT_OF_PLACE(written=found[0].text), form_of(header), fix, at=at)


def has_declarations_first(reader: Reader, header: Header) -> bool:
    """Pascal's `var n : integer; begin`."""
    if header.keyword != "fun" or reader.word not in ("var", "const"):
        return False
    tokens = reader.tokens
    for index in range(reader.index, reader.index + _MOST_DECLARATION_TOKENS):
        if tokens[index].kind in ("{", "}") or ends_function(tokens, index):
            return False
        if tokens.word(index) in words.BODY_OPENERS and tokens[index - 1].kind == ";":
            return True
    return False


def is_over(reader: Reader) -> bool:
    """Whether no body of any kind goes on here."""
    return reader.kind == "}" or ends_function(reader.tokens, reader.index)


def is_closing_word(reader: Reader) -> bool:
    """`end` or `FinSi`, where a statement could start."""
    is_closer = reader.kind == "ID" and reader.word in words.BODY_CLOSERS
    return is_closer and reader.peek().kind not in ("(", ",", ":")


def names_what_it_closes(reader: Reader) -> bool:
    """`end if`. In `end if p { }`, the `if` is the next statement."""
    following, after = reader.peek(), reader.peek(2)
    is_last = after.starts_line or after.text.lower() in (";", ".", "}", *words.BODY_CLOSERS)
    return not following.starts_line and following.text.lower() in words.CLOSED_WORDS and is_last


def closing_word(reader: Reader) -> Span | None:
    """Reads it, with its punctuation."""
    if not is_closing_word(reader):
        return None
    start = reader.token.start
    reader.move_to(reader.index + (2 if names_what_it_closes(reader) else 1))
    # After a comment, it is left to be an error of its own, so that the comment stays.
    follows_comment = reader.tokens.text[reader.end : reader.token.start].strip()
    if reader.kind in (";", ".") and not follows_comment:
        reader.take()
    return start, reader.end


def stray_closer(reader: Reader) -> ast.Stmt | None:
    """`FinSi` or `end`, where no block is open for it."""
    word = reader.token
    closer = closing_word(reader)
    if closer is None:
        return None
    reader.report(CLOSING_WORD(word=word.text), at=word)
    # It may stand for a missing `}`, which then needs no error of its own.
    reader.function.is_structure_clear, reader.function.has_skipped = False, True
    return Foreign(*closer)


def is_case_label(reader: Reader) -> bool:
    if reader.kind != "ID":
        return False
    if reader.word == "default":
        return reader.peek().kind == ":"
    is_case = reader.token.text == "case" and reader.peek().kind not in (":=", "=", "[")
    return is_case and bool(reader.tokens.first_on_line(reader.index, [":"]))


def nested_function(reader: Reader) -> ast.Stmt | None:
    if not starts_function(reader.tokens, reader.index):
        return None
    tokens, start = reader.tokens, reader.token.start
    line = range(reader.index, tokens.next_line(reader.index))
    after = next((tokens.after_brackets(at) for at in line if tokens[at].kind == "{"), None)
    if after is None:
        return None
    reader.report(NESTED_FUNCTION(), NESTED_FUNCTION_HELP())
    reader.parsed.may_define_anything = True
    reader.move_to(after)
    return UnknownStmt(start, reader.end)


def extra_brace(reader: Reader) -> None:
    """A `}` that the indentation shows to be one too many."""
    deletion = reader.layout.replace(reader.token.start, reader.token.end, [])
    if not reader.function.has_skipped:  # Else its `{` may have been lost there.
        reader.report(say.SPARE_BRACE(), say.SPARE_BRACE_HELP(), suggestion=deletion)
    reader.unclosed_braces += 1
    reader.take()


def early_brace(reader: Reader) -> None:
    """After a function that a spare `}` has closed, or at that `}` itself."""
    token, closer = reader.token, reader.previous
    if reader.kind != "}":
        message = EXPECTED(wanted=say.WANT_FUNCTION(), found=describe(token, KEYWORDS))
        reader.report(message, notes=[(closer.start, closer.end, say.EARLY_BRACE())])
        return
    is_last = ends_function(reader.tokens, reader.index + 1)
    is_doubled = is_last and reader.unclosed_braces == -1 and closer.starts_line
    deletion = reader.layout.replace(token.start, token.end, []) if is_doubled else []
    reader.report(say.SPARE_BRACE(), say.SPARE_BRACE_HELP(), suggestion=deletion)
