"""Holding a random program against the reference compiler, which shares no code with ours."""

import re
import sys

from cucaracha_lint.languages.cucaracha.random_programs.generator import random_program
from cucaracha_lint.languages.cucaracha.random_programs.printing import text_of
from tests.conformance.planting import REFERENCE, Change, change_named, planted

_TRAPS_OVERFLOW = Change(
    "interpreter",
    "Overflow is a fault",
    [(["return wrapped(outcome, 64)"], ["assert -(2**63) <= outcome < 2**63", "return outcome"])],
)
_FROM_THE_RIGHT = change_named(
    "choices", "Operands, arguments and elements are evaluated from right to left"
)
_INTERPRETERS = [
    planted(*changes).interpreter
    for changes in ([_TRAPS_OVERFLOW], [_TRAPS_OVERFLOW, _FROM_THE_RIGHT])
]


def assert_sound(seed, number):
    """The reference also refuses a bad index, a variable with no value and a code above 127."""
    program = random_program(seed, number)
    plain, odd = (
        REFERENCE.parser.parse(REFERENCE.lexer.tokens_of(text))
        for text in (text_of(program.tree), text_of(program.tree, program.layout))
    )
    assert plain == odd, (seed, number)
    REFERENCE.checker.check(plain)
    for word in re.findall(r"\w+", text_of(program.tree)):
        assert int(word) < 2**31 if word.isdigit() else len(word) <= 64, (seed, number)
    for interpreter in _INTERPRETERS:
        assert interpreter.output_of(plain).encode() == program.run.output, (seed, number)


if __name__ == "__main__":
    count = int(sys.argv[1])
    for index in range(count):
        assert_sound(1 + index // 200, 1 + index % 200)
    print(f"{count} programs are sound.")
