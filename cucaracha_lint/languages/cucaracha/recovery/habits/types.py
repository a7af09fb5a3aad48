"""Types as other languages write them."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.messages.spelling import near_miss
from cucaracha_lint.languages.cucaracha.recovery.reader import Reader
from cucaracha_lint.languages.cucaracha.syntax.lexer import TYPES
from cucaracha_lint.languages.cucaracha.syntax.tokens import Tokens
from cucaracha_lint.languages.cucaracha.syntax.vocabulary import LIKELY_TYPES, TYPE_WORDS
from cucaracha_lint.languages.cucaracha.wording import CASE_MATTERS
from cucaracha_lint.parsing.wording import WRITE

UNKNOWN_TYPE = Phrase("there is no type called `{word}`", "no hay ningún tipo llamado `{word}`")
TYPES_HELP = Phrase(
    "the types are `Int`, `Bool` and `Vec`, a vector of Ints",
    "los tipos son `Int`, `Bool` y `Vec`, un vector de Int",
)


def after_word(tokens: Tokens, index: int) -> int:
    """The token after this one, or after its brackets in `int[]` or `v[]`."""
    return index + (3 if tokens.source(index + 1, index + 2) == "[]" else 1)


def foreign_type(reader: Reader) -> None:
    """Where a type is due, after a `:`."""
    is_next_parameter = reader.peek().kind == ":" and not reader.peek(2).starts_line
    if reader.kind == "[" and reader.tokens.source(reader.index, reader.index + 2) == "[Int]":
        reader.fix_to("Vec", UNKNOWN_TYPE(word="[Int]"), 3)
    elif reader.kind == "ID" and not is_next_parameter:
        _named_type(reader)


def _named_type(reader: Reader) -> None:
    """`int`, `Entero`, `int[]` and `array[1..5] of integer`."""
    word = reader.token.text
    written = reader.tokens[reader.index : _after_type(reader.tokens, reader.index)]
    meant = LIKELY_TYPES.get(word.lower()) or near_miss(word, TYPES)
    if meant is None:
        reader.report(UNKNOWN_TYPE(word=word), TYPES_HELP())
        reader.read_as("Int", len(written))
        return
    if len(written) > 1:
        meant = "Vec"
    has_bounds = any(each.kind in ("NUM", "decimal") for each in written)  # A Vec would lose them.
    edits = [] if has_bounds else reader.replacement(written[0].start, written[-1].end, meant)
    if meant.lower() == word.lower():
        advice = CASE_MATTERS(form=meant)
    else:
        advice = WRITE(form=meant) if edits else TYPES_HELP()
    is_certain = len(written) == 1 and word.lower() in TYPE_WORDS
    reader.report(UNKNOWN_TYPE(word=word), advice, edits if is_certain else [], suggestion=edits)
    reader.read_as(meant, len(written))


def _after_type(tokens: Tokens, first: int) -> int:
    after = first + 1
    if tokens[after].kind == "[":
        after = tokens.after_brackets(after) or after
    if tokens.word(after) == "of" and tokens[after + 1].kind in ("ID", *TYPES):
        after += 2
    return after
