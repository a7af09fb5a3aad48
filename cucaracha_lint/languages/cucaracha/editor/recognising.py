"""Whether a text is plainly Cucaracha, for a file whose name does not say."""

import re

_STARTS_WITH_A_FUNCTION = re.compile(r"\s*+fun\s++\w++\s*+\(")
_TYPE = r":\s*+(?:Int|Bool|Vec)\s*+"
_PARAMETER = rf"\w++\s*+{_TYPE}"
_REST_OF_HEADER = re.compile(rf"\s*+(?:{_PARAMETER}(?>,\s*+{_PARAMETER})*+)?\)\s*+(?:{_TYPE})?\{{")
_OWN_WORD = re.compile(r":=|\bput(?:Num|Char)\b")
_KOTLIN = re.compile(r'"|\bva[lr][ \t]+\w|\bprintln\b')
# The start of a long text says enough.
_MOST_READ = 20_000


def is_plainly_cucaracha(text: str) -> bool:
    """Kotlin also starts with `fun main() {`. A program with a mistake in it still counts."""
    code = re.sub(r"//[^\r\n]*+", "", text[:_MOST_READ])
    start = _STARTS_WITH_A_FUNCTION.match(code)
    if not start:
        return False
    if _OWN_WORD.search(code):
        return True
    return bool(_REST_OF_HEADER.match(code, start.end())) and not _KOTLIN.search(code)
