"""What other languages put around their functions, and one file has no use for."""

from collections.abc import Callable

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.languages.cucaracha.recovery.reader import Reader
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words

from .wording import NO_STATEMENT, OUT_OF_PLACE

PREAMBLE_HELP = Phrase(
    "remove this line: a program is one file, and `putChar` and `putNum` are always there",
    "quitar esta línea: un programa es un solo archivo, y `putChar` y `putNum` siempre están "
    "disponibles",
)
SIGNATURE_HELP = Phrase(
    "a function's types go in its header, as in `fun f(n : Int) : Int`",
    "los tipos de una función van en su encabezado, como en `fun f(n : Int) : Int`",
)
CLASS_HELP = Phrase(
    "a program is a list of functions, and starts at `fun main() {{ ... }}`",
    "un programa es una lista de funciones, y empieza en `fun main() {{ ... }}`",
)

_MOST_CLASS_WORDS = 8


def needless_line(reader: Reader) -> bool:
    """Reads `program p;`, `#include ...` or Haskell's `f :: Int -> Int`, if one is next."""
    tokens, first = reader.tokens, reader.index
    is_signature = tokens.source(first + 1, first + 2) == "::"
    is_heading = reader.word in words.PREAMBLE_WORDS and reader.peek().kind == "ID"
    is_include = reader.kind == "#" and reader.peek().text == "include"
    if not (is_signature or is_heading or is_include):
        return False
    line = tokens.rest_of_line(first)
    line = line[: next((at + 1 for at, each in enumerate(line) if each.kind == ";"), len(line))]
    if any(each.kind in ("{", "}") or each.text.lower() in words.BODY_OPENERS for each in line):
        return False
    word = "#include" if is_include else reader.token.text
    message = OUT_OF_PLACE(written="::") if is_signature else NO_STATEMENT(word=word)
    may_hold_comment = any(each.kind in ("#", "--") for each in line[1:])
    deletion = [] if may_hold_comment else reader.layout.replace(line[0].start, line[-1].end, [])
    advice = SIGNATURE_HELP() if is_signature else PREAMBLE_HELP()
    reader.report(message, advice, suggestion=deletion)
    reader.move_to(first + len(line))
    return True


def foreign_class(reader: Reader, read_members: Callable[[], None]) -> bool:
    """Reads Java's `public class Main { ... }`, if it is next."""
    start, ahead = reader.token.start, range(reader.index, reader.index + _MOST_CLASS_WORDS)
    opener = next((at for at in ahead if reader.tokens[at].kind == "{"), None)
    if opener is None or "class" not in (reader.word, reader.peek().text):
        return False
    error = reader.report(NO_STATEMENT(word="class"), CLASS_HELP())
    reader.move_to(opener + 1)
    with reader.covered_by(error):
        read_members()
    if reader.kind == "}":
        members = reader.layout.lines(reader.tokens[opener].end, reader.token.start)
        reader.amend(error, suggestion=reader.layout.replace(start, reader.take().end, members))
    return True
