"""Text to the AST: bottom-up, or top-down for a text that has errors to explain."""

from ...core.findings import Finding
from . import ast, bottom_up


class Parsed:
    def __init__(self, program: ast.Program) -> None:
        self.program = program
        self.errors: list[Finding] = []
        # The names in what did not parse, which may be declared or used there.
        self.in_doubt: set[str] = set()


def parse_program(text: str, *, fixing: bool = False) -> Parsed:
    program = bottom_up.parse(text)
    if program:
        return Parsed(program)
    from . import top_down  # Valid files never pay for the predictive parser.

    return top_down.parse(text, fixing=fixing)
