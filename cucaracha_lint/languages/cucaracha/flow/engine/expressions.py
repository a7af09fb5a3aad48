"""The abstract value of an expression, and the obligations that it raises.

if i < #v and v[i] == 0 {    // both sides always run,
}                            // so `i < #v` is no fact at `v[i]`
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence, Set

from cucaracha_lint.languages.cucaracha.flow.domain.formulas import (
    Truth,
    compare,
    connect,
    negate,
    substitute_truth,
)
from cucaracha_lint.languages.cucaracha.flow.domain.linear_forms import (
    NO_TERMS,
    LinearForm,
    Symbol,
    add,
    capped,
    scale,
    substitute,
    unknown_integer,
)
from cucaracha_lint.languages.cucaracha.flow.domain.path_conditions import decide
from cucaracha_lint.languages.cucaracha.flow.domain.values import Value, Vector, as_form, unknown
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, Call

from .budget import Allowance
from .obligations import InCall, Obligation, is_bounds_test, judge, specialise
from .observations import UNKNOWN_FUNCTION, SelfCall, Summary
from .state import State

_CHARACTER_CODES: LinearForm = (NO_TERMS, 256)
_MOST_DIGITS = 20
_MOST_GUARDED = 8


class Evaluator(State):
    def __init__(
        self, checked: CheckedFunction, summaries: Mapping[str, Summary], cycle: Set[str]
    ) -> None:
        super().__init__(checked)
        self._callees = checked.callees
        self._summaries = summaries
        # For looking again at an obligation: at a call, or beside a test.
        self._second_looks = Allowance(checked.function)
        # The functions that this one calls and is called by.
        self.cycle = cycle
        self.parameters: list[Symbol] = []
        self.arguments: list[Value] = []
        self.in_loop_test = False

    def value(self, node: ast.Expr, kind: ast.Type | None) -> Value:
        if kind == "Int":
            return self.integer(node)
        if kind == "Bool":
            return self.truth(node)
        if type(node) is ast.ExprVar:
            return self.read(node)
        assert type(node) is ast.ExprVecMake
        for element in node.elements:
            if type(element) is not ast.ExprConstNum:
                self.integer(element)
        return Vector((NO_TERMS, len(node.elements)), (node,))

    def integer(self, node: ast.Expr) -> LinearForm:
        form: LinearForm | None = None
        if type(node) is ast.ExprVar:
            form = self.read(node)
        elif type(node) is ast.ExprConstNum and len(node.digits) <= _MOST_DIGITS:
            form = NO_TERMS, int(node.digits)
        elif type(node) is ast.ExprAdd or type(node) is ast.ExprSub:
            sign = 1 if type(node) is ast.ExprAdd else -1
            form = capped(add(self.integer(node.left), self.integer(node.right), sign))
        elif type(node) is ast.ExprVecLength:
            form = self.read(node).length
        elif type(node) is ast.ExprVecDeref:
            vector, index = self.read(node), self.exact_integer(node.index)
            self.require(node, index, vector)
            key = (vector, index[1], *index[0].items())
            form = self.remembered.get(key) or self.remembered.setdefault(key, unknown_integer())
        elif type(node) is ast.ExprMul:
            form = _product(self.integer(node.left), self.integer(node.right))
        elif type(node) is ast.ExprCall:
            form = self.call(node, "Int")
        return form or unknown_integer()

    def exact_integer(self, node: ast.Expr) -> LinearForm:
        return self.exact(self.integer(node))

    def truth(self, node: ast.Expr) -> Truth:
        if type(node) is ast.ExprAnd or type(node) is ast.ExprOr:
            return self._junction(node)
        if isinstance(node, ast.Binary):
            left, right = self.exact_integer(node.left), self.exact_integer(node.right)
            return compare(node.operator, add(left, right, -1))
        if type(node) is ast.ExprConstBool:
            return node.value
        if type(node) is ast.ExprNot:
            return negate(self.truth(node.operand))
        assert type(node) is ast.ExprVar or type(node) is ast.ExprCall
        truth: Truth = self.read(node) if isinstance(node, ast.ExprVar) else self.call(node, "Bool")
        return truth

    def _junction(self, node: ast.ExprAnd | ast.ExprOr) -> Truth:
        obligations, faults = self.obligations, self.observed.faults
        start = len(obligations), len(faults)
        left = self.truth(node.left)
        middle = len(obligations), len(faults)
        right = self.truth(node.right)
        if (len(obligations), len(faults)) != start:
            in_right = obligations[middle[0] :] + faults[middle[1] :]
            in_left = obligations[max(start[0], middle[0] - _MOST_GUARDED) : middle[0]]
            self._find_guarded(node, node.left, left, in_right[:_MOST_GUARDED])
            self._find_guarded(node, node.right, right, in_left)
        return connect("and" if type(node) is ast.ExprAnd else "or", left, right)

    def _find_guarded(
        self, node: ast.Binary, operand: ast.Expr, truth: Truth, obligations: list[Obligation]
    ) -> None:
        guard = truth if type(node) is ast.ExprAnd else negate(truth)
        for obligation in obligations:
            if (
                obligation.vector
                and not obligation.tested_by
                and self._second_looks.covers()
                and is_bounds_test(guard, obligation, self.in_loop_test)
            ):
                obligation.tested_by = (node, operand)
                if obligation.verdict == "open":
                    self.observed.faults.append(obligation)

    def require(
        self, node: Access | ast.StmtCall, index: LinearForm, vector: Vector | None
    ) -> None:
        """That it is an index of the vector, or without a vector, the code of a character."""
        length = vector.length if vector else _CHARACTER_CODES
        verdict = judge(self.facts, index, length)
        if verdict != "safe":
            self.note(Obligation(node, index, length, vector, self.facts, verdict))

    def call(self, node: Call, kind: ast.Type) -> Value:
        signature = self._callees[node.name]
        kinds = (signature and signature.parameters) or []
        # Not `self.value(*pair)`: such a call passes through C, whose stack is small.
        arguments = [self.value(each, of) for each, of in zip(node.arguments, kinds, strict=True)]
        summary = self._summaries.get(node.name, UNKNOWN_FUNCTION)
        if node.name in self.cycle:
            self.observed.calls.append(node)
            if node.name == self.function.name:
                values = self._bind(self.parameters, arguments, kinds)
                is_same = arguments == self.arguments and not self.writes
                self.observed.self_calls.append(SelfCall(node, values, self.facts, is_same))
        result = None
        if summary.parameters or summary.result is not None:
            values = self._bind(summary.parameters, arguments, kinds)
            self._take_on_obligations(node, summary, arguments, values)
            if summary.result is not None:
                substituted = substitute_truth if kind == "Bool" else substitute
                result = substituted(summary.result, values)
        for place, argument in enumerate(arguments):
            if type(argument) is Vector and (summary.writes is None or place in summary.writes):
                self.write((argument, None), is_sure=node.name not in self.cycle)
        self.stopped |= not summary.returns
        if result is not None or kind == "Unit":
            return result
        # With no globals and no input, the same call gives the same result until a write.
        key = (node.name, *map(_identity, arguments))
        if summary.writes == frozenset() or "Vec" not in kinds:
            return self.remembered.setdefault(key, unknown(kind)[0])
        return unknown(kind)[0]

    def _bind(
        self, parameters: Sequence[Symbol], arguments: list[Value], kinds: list[ast.Type]
    ) -> dict[Symbol, LinearForm]:
        values = {}
        for symbol, argument, kind in zip(parameters, arguments, kinds, strict=False):
            known = decide(self.facts, argument) if kind == "Bool" else None
            form = as_form(argument if known is None else known, kind)
            if form:
                values[symbol] = self.exact(form)
        return values

    def _take_on_obligations(
        self, node: Call, summary: Summary, arguments: list[Value], values: dict[Symbol, LinearForm]
    ) -> None:
        """Those of the callee, for these arguments."""
        if not self._second_looks.covers(len(summary.obligations)):
            return
        for obligation in summary.obligations:
            if here := specialise(obligation, values, 0, self.facts, ()):
                if here.vector:
                    here.vector = _as_the_caller_sees(here.vector, here.length, arguments)
                here.steps += (InCall(node, self.function.name),)
                self.note(here)


def _as_the_caller_sees(vector: Vector, length: LinearForm, arguments: list[Vector]) -> Vector:
    if len(vector.places) != 1:
        return Vector(length)
    [place] = vector.places
    return arguments[place] if isinstance(place, int) else vector


def _identity(value: Value) -> object:
    """Hashable, and equal only for equal values."""
    if isinstance(value, dict):
        return frozenset(value.items())
    return tuple(map(_identity, value)) if isinstance(value, tuple) else value


def _product(left: LinearForm, right: LinearForm) -> LinearForm | None:
    """It is linear only if one side is a number."""
    for (terms, constant), other in ((left, right), (right, left)):
        if not terms:
            return capped(scale(other, constant))
    return None
