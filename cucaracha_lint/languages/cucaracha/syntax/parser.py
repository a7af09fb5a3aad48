"""From text to the AST, for text that the grammar accepts."""

from cucaracha_lint.parsing import trees

from . import ast
from .cst_to_ast import parse_whole

# A small tree stays in the processor's cache, and the next one reuses its memory.
_USUAL_PIECE = 8_000
# The densest text of this length takes most of a gigabyte as one tree.
_LONGEST_PARSED_WHOLE = 2_500_000


def parse_functions(text: str, start: int, end: int) -> list[ast.Function] | None:
    """The functions of `text[start:end]`, or None if the grammar refuses that."""
    data = trees.one_byte_each(text[start:end])
    functions: list[ast.Function] = []
    position = 0
    while position < len(data):
        # In a valid text, a `fun` at the margin can only start a function.
        cut = data.find(b"\nfun ", position + _USUAL_PIECE) + 1 or len(data)
        found = _parse_piece(text, start + position, data[position:cut])
        if found is None:
            return None
        functions += found
        position = cut
    return functions


def _parse_piece(text: str, start: int, data: bytes) -> list[ast.Function] | None:
    if len(data) <= _LONGEST_PARSED_WHOLE:
        return parse_whole(text, start, data)
    from .in_parts import parse_in_parts

    return parse_in_parts(text, start, data)
