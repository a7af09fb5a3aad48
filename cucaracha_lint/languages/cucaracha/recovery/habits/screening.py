"""Ruling out habits at a glance, since asking them all is most of the work of a long `--fix`."""

from collections.abc import Set

from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext
from cucaracha_lint.languages.cucaracha.scanning import vocabulary
from cucaracha_lint.languages.cucaracha.scanning.lexer import KEYWORDS

from . import (
    blocks,
    calls,
    control,
    declarations,
    entry_point,
    headers,
    operands,
    unsupported,
    words,
)

_PLAIN_STOPS = {";", "=", "+=", "-=", "*=", "++", "&&", "||", "!"}
_MOST_TOKENS_READ = 40
_TELLING_WORDS = frozenset(("switch", "match", "new", "pass", *map(str.lower, KEYWORDS))).union(
    *(vocabulary.BODY_CLOSERS, vocabulary.BODY_FIRST_LOOPS, vocabulary.COUNTING_LOOPS),
    *(vocabulary.DECLARING_WORDS, vocabulary.DIVISION_WORDS, vocabulary.ELIF_WORDS),
    *(vocabulary.JUMPS, vocabulary.KEYWORD_TRANSLATIONS, vocabulary.LENGTH_WORDS),
    *(vocabulary.LIKELY_TYPES, vocabulary.MISSING_TYPES, vocabulary.MODIFIERS),
    *(vocabulary.PRINTERS, vocabulary.READERS),
)
# Each of these repairs from a telling word, or else stands outside all bodies.
_NOT_IN_PLAIN_CODE = frozenset(
    (
        *(blocks.stray_closer, calls.foreign_input, calls.foreign_print, control.body_first_loop),
        *(control.elif_word, control.for_loop, control.jump, declarations.declaration),
        *(operands.applied_length, unsupported.new_array, unsupported.switch),
        *(words.keyword_case, words.translated_keyword, words.word_operator),
        *(entry_point.main_block, entry_point.outside_statements, headers.foreign_header),
        *(headers.missing_colon, headers.named_result, headers.type_first_parameter),
    )
)


def ruled_out(context: ErrorContext) -> Set[object]:
    """Habits that cannot fit. No repair starts before the last one, so few tokens need a look."""
    floor, index = context.parser.floor, context.index
    if context.token.kind not in _PLAIN_STOPS or index - floor > _MOST_TOKENS_READ:
        return frozenset()
    names = [
        each.text.lower() for each in context.tokens.between(floor, index) if each.kind == "ID"
    ]
    is_plain = context.nearest("statements") and _TELLING_WORDS.isdisjoint(names)
    return _NOT_IN_PLAIN_CODE if is_plain else frozenset()
