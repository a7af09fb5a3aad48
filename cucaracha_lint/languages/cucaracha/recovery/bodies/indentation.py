"""What the indentation says of a body, and of the `else` after it."""

from cucaracha_lint.languages.cucaracha.recovery.reader import Header, Reader
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import UnbracedBlock
from cucaracha_lint.languages.cucaracha.syntax.vocabulary import ELSE_WORDS


def depth(reader: Reader, header: Header, index: int) -> int:
    """How much further that token's line is indented than the header's."""
    return reader.tokens.indentation(index) - reader.tokens.indentation(header.first)


def looks_inside(reader: Reader, header: Header, index: int) -> bool:
    """Whether that token is in mid-line, or is indented further than the header."""
    return not reader.tokens[index].starts_line or depth(reader, header, index) > 0


def starts_inner_line(reader: Reader, header: Header) -> bool:
    return reader.token.starts_line and depth(reader, header, reader.index) > 0


def is_its_else(reader: Reader, header: Header) -> bool:
    return header.keyword == "if" and reader.word in ELSE_WORDS


def aligned_else(reader: Reader, header: Header) -> int | None:
    """Where the next token starts, if it is an `else` right under its `if`."""
    is_aligned = reader.token.starts_line and depth(reader, header, reader.index) == 0
    return reader.token.start if is_aligned and is_its_else(reader, header) else None


def takes_else(reader: Reader, block: ast.Block) -> bool:
    """Whether the `else` that is next belongs to this body's `if`, and not to one around it."""
    around = reader.function.open_body
    if around is None or not reader.token.starts_line:
        return True
    if reader.tokens.indentation(reader.index) > around.margin:
        return True
    is_closed = isinstance(block, UnbracedBlock) and block.closer is not None
    if around.is_in_c_style and not is_closed:  # C would give it to the nearest.
        reader.function.is_structure_clear = False
    return False


def is_else_if(reader: Reader, header: Header) -> bool:
    """After an `else`. An `if` that is indented under it only starts its body."""
    is_if = reader.kind == "if" or (reader.word == "si" and not reader.token.starts_line)
    return is_if and not starts_inner_line(reader, header)
