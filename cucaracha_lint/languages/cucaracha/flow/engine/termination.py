"""A test for a loop that cannot end, once it is entered.

while v[0] < 3 { v[1] := 9 }          // it writes nothing that its condition reads
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from cucaracha_lint.languages.cucaracha.flow.domain.linear_forms import LinearForm
from cucaracha_lint.languages.cucaracha.flow.domain.values import Value, Vector
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Read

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
