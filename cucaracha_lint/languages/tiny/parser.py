"""Text to the AST: bottom-up, or top-down for a text that has errors to explain."""

from . import bottom_up
from .ast import Parsed


def parse_program(text: str, *, fixing: bool = False) -> Parsed:
    program = bottom_up.parse(text)
    if program:
        return Parsed(program)
    from . import top_down  # Valid files never pay for the predictive parser.

    return top_down.parse(text, fixing=fixing)
