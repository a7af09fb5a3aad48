"""What other languages put around their functions, and one file has no use for."""

from collections.abc import Callable

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.languages.cucaracha.recovery.reader import Reader
from cucaracha_lint.languages.cucaracha.scanning import vocabulary as words

from .comments import PREPROCESSOR_HELP

SIGNATURE = Phrase(
    "a function's types do not go on a line of their own",
    "los tipos de una función no van en una línea aparte",
)
PREAMBLE = Phrase(
    "Cucaracha has no `{word}` line",
    "Cucaracha no tiene líneas `{word}`",
)
SIGNATURE_HELP = Phrase(
    "they go in its header, as in `fun f(n : Int) : Int`",
    "van en su encabezado, como en `fun f(n : Int) : Int`",
)
PROTOTYPE = Phrase("Cucaracha has no prototypes", "Cucaracha no tiene prototipos")
PROTOTYPE_HELP = Phrase(
    "remove it: a function can be called above its definition",
    "quitarlo: se puede llamar a una función antes de su definición",
)
CLASS = Phrase("Cucaracha has no classes", "Cucaracha no tiene clases")
CLASS_HELP = Phrase(
    "a program is a list of functions, and starts at `fun main() {{ ... }}`",
    "un programa es una lista de funciones, y empieza en `fun main() {{ ... }}`",
)

_MOST_CLASS_WORDS = 8


def needless_line(reader: Reader) -> bool:
    """Returns whether it has read one."""
    return _heading(reader) or _prototype(reader)


def _heading(reader: Reader) -> bool:
    """`program p;`, `import ...` and Haskell's `f :: Int -> Int`."""
    tokens, first = reader.tokens, reader.index
    is_signature = tokens.source(first + 1, first + 2) == "::"
    is_heading = reader.word in words.PREAMBLE_WORDS and reader.peek().kind == "ID"
    if not is_signature and not is_heading:
        return False
    line = tokens.rest_of_line(first)
    line = line[: next((at + 1 for at, each in enumerate(line) if each.kind == ";"), len(line))]
    if any(each.kind in ("{", "}") or each.text.lower() in words.BODY_OPENERS for each in line):
        return False
    message = SIGNATURE() if is_signature else PREAMBLE(word=reader.token.text)
    deletion = reader.layout.replace(reader.token.start, line[-1].end, [])
    advice = SIGNATURE_HELP() if is_signature else PREPROCESSOR_HELP()
    reader.report(message, advice, suggestion=deletion)
    reader.move_to(first + len(line))
    return True


def _prototype(reader: Reader) -> bool:
    """`int f(int n);`."""
    is_typed = reader.word in words.LIKELY_TYPES or reader.word == "void"
    is_named = reader.peek().kind == "ID" and reader.peek(2).kind == "("
    after = reader.tokens.after_brackets(reader.index + 2) if is_typed and is_named else None
    if after is None or reader.tokens[after].kind != ";":
        return False
    at = reader.token.start, reader.tokens[after].end
    reader.report(PROTOTYPE(), PROTOTYPE_HELP(), at=at, suggestion=reader.layout.replace(*at, []))
    reader.move_to(after + 1)
    return True


def is_class(reader: Reader) -> bool:
    return "class" in (reader.word, reader.peek().text) and _opener(reader) is not None


def _opener(reader: Reader) -> int | None:
    ahead = range(reader.index, min(reader.index + _MOST_CLASS_WORDS, reader.tokens.end_index))
    return next((at for at in ahead if reader.tokens[at].kind == "{"), None)


def foreign_class(reader: Reader, read_members: Callable[[], None]) -> None:
    """Java's `public class Main { ... }`."""
    start, opener = reader.token.start, _opener(reader) or reader.index
    error = reader.report(CLASS(), CLASS_HELP())
    reader.move_to(opener + 1)
    with reader.covered_by(error):
        read_members()
    if reader.kind == "}":
        members = reader.layout.lines(reader.tokens[opener].end, reader.token.start)
        error.suggestion = reader.layout.replace(start, reader.take().end, members)
