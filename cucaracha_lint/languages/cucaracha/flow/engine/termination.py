"""Two tests for a loop that cannot end, once it is entered.

while v[0] < 3 { v[1] := 9 }          // it writes nothing that its condition reads
i := 0 while i != 5 { i := i + 2 }    // it jumps over its end
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.languages.cucaracha.ast.queries import Read
from cucaracha_lint.languages.cucaracha.flow.domain.formulas import Test
from cucaracha_lint.languages.cucaracha.flow.domain.linear_forms import LinearForm, substitute
from cucaracha_lint.languages.cucaracha.flow.domain.values import Value, Vector

from .loops import Loop
from .unassigned_paths import MaybeAssigned, split

# A vector that was written to, and the index if it is known.
Write = tuple[Vector, LinearForm | None]


def reads_what_is_written(
    uses: list[Read], variables: Mapping[str, Value | MaybeAssigned], writes: Sequence[Write]
) -> bool:
    for use in uses:
        vector = split(variables.get(use.name))[0]
        if isinstance(vector, Vector) and not isinstance(use, ast.ExprVecLength):
            for written, index in writes:
                if vector.may_be(written) and not _is_another_element(use, index):
                    return True
    return False


def _is_another_element(use: Read, written: LinearForm | None) -> bool:
    if not (isinstance(use, ast.ExprVecDeref) and isinstance(use.index, ast.ExprConstNum)):
        return False
    return written is not None and not written[0] and (written[1] - use.index.value) % 2**64 != 0


def jumps_over_its_end(loop: Loop) -> bool:
    """As `while i != 5` does, counting in twos from 0. Wrapping keeps an even number even."""
    test = loop.condition
    if not isinstance(test, Test) or test.relation != "!=":
        return False
    first = loop.first_round()
    rate = loop.rate(test, loop.steps(first))
    start = substitute(test.form, first.values, loop.age)
    if not rate or start is None or start[0]:
        return False
    power_of_two = min(rate & -rate, 2**64)
    return start[1] % power_of_two != 0
