"""How far a comment above a statement reaches."""

from functools import lru_cache

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.comments import past_blanks
from cucaracha_lint.languages.cucaracha.syntax.queries import head_around

from .sections import FIXES, parse_section, section_around


def head_end(text: str, line_start: int) -> int:
    """Where the statement that starts the line ends, or its block starts."""
    offset = past_blanks(text, line_start)
    for function in _functions_in(text, section_around(text, offset)):
        head = head_around(function, offset)
        if head and head[0] == offset:
            return head[1]
    return line_start


@lru_cache(maxsize=1)  # The comments are read in order.
def _functions_in(text: str, section: tuple[int, int]) -> list[ast.Function]:
    return parse_section(text, *section, FIXES).functions
