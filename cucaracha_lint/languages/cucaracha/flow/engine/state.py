"""What the interpreter knows at one point of a function."""

from __future__ import annotations

from cucaracha_lint.languages.cucaracha.flow.domain.linear_forms import LinearForm, Symbol
from cucaracha_lint.languages.cucaracha.flow.domain.path_conditions import PathCondition, fits
from cucaracha_lint.languages.cucaracha.flow.domain.values import Value, Vector, unknown
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Read, VariableUse

from .obligations import Obligation
from .observations import Observations
from .unassigned_paths import AfterRead, Held, MaybeAssigned, split

# A vector that was written to, and the index if it is known.
Write = tuple[Vector, LinearForm | None]


class State:
    def __init__(self, checked: CheckedFunction) -> None:
        self.function = checked.function
        self.types = checked.types
        self.observed = Observations()
        self.variables: dict[str, Held] = {}
        self.facts: PathCondition = ()
        # Whether no run gets this far.
        self.stopped = False
        # What the innermost block has changed, as it was before: branches share `variables`.
        self.undo: dict[str, Held] = {}
        self.obligations: list[Obligation] = []
        self.writes: list[Write] = []
        # Whether one of those is more than a call within its own cycle.
        self.writes_itself = False
        # Elements and results seen since the last write, so that asking twice gives one answer.
        self.remembered: dict[object, Value] = {}
        self._stand_ins: dict[object, LinearForm] = {}

    def assign(self, name: str, held: Held) -> None:
        if name not in self.undo:
            self.undo[name] = self.variables.get(name)
        self.variables[name] = held

    def read(self, node: VariableUse) -> Value:
        held = self.variables.get(node.name)
        if held is not None and type(held) is not MaybeAssigned:
            return held
        value, unassigned = split(held)
        if not isinstance(unassigned, AfterRead):
            self.observed.reads.append((node, unassigned, self.facts))
            value = unknown(self.types[node.name])[0] if value is None else value
            self.assign(node.name, MaybeAssigned(value, AfterRead(unassigned)))
        return value

    def exact(self, form: LinearForm) -> LinearForm:
        """The form if it fits, or else a symbol for what it comes to."""
        if fits(self.facts, form):
            return form
        key = (frozenset(form[0].items()), form[1])
        if key not in self._stand_ins:
            symbol = Symbol()
            # Not a chain of them, which substitution would follow without end.
            symbol.meaning = None if any(each.meaning for each in form[0]) else form
            self._stand_ins[key] = ({symbol: 1}, 0)
        return self._stand_ins[key]

    def write(self, write: Write, *, is_sure: bool = True) -> None:
        self.writes_itself |= is_sure
        self.writes.append(write)
        self.remembered.clear()

    def note(self, obligation: Obligation) -> None:
        if obligation.verdict == "open":
            self.obligations.append(obligation)
        else:
            self.observed.faults.append(obligation)


def reads_what_is_written(
    uses: list[Read], variables: dict[str, Held], writes: list[Write]
) -> bool:
    """`v[0] < 3` does not read what `v[1] := 9` writes, and neither does `i < #v`."""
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
