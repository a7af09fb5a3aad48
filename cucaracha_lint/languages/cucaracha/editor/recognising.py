"""Whether a text is plainly Cucaracha, for a file whose name does not say."""

import re

from cucaracha_lint.languages.cucaracha.parser.cst_to_ast import GRAMMAR
from cucaracha_lint.parsing import trees

_STARTS_WITH_A_FUNCTION = re.compile(r"(?:\s++|//[^\r\n]*+)*+fun\s++\w++\s*+\(")
_OWN_WORD = re.compile(r":=|\bput(?:Num|Char)\b")
# The start of a long text says enough.
_MOST_READ = 20_000


def is_plainly_cucaracha(text: str) -> bool:
    """Kotlin has `fun` too, so the text must also parse, or have a word that Kotlin lacks."""
    text = text[:_MOST_READ]
    if not _STARTS_WITH_A_FUNCTION.match(text):
        return False
    if _OWN_WORD.search(text):
        return True
    return trees.parse(GRAMMAR, trees.one_byte_each(text)) is not None
