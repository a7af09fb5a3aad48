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
    LARGEST,
    NO_TERMS,
    SMALLEST,
    LinearForm,
    Symbol,
    add,
    capped,
    scale,
    substitute,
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
        form: LinearForm
        if type(node) is ast.ExprVar:
            form = self.read(node)
        elif type(node) is ast.ExprConstNum and len(node.digits) <= _MOST_DIGITS:
            return NO_TERMS, int(node.digits)
        elif type(node) is ast.ExprAdd or type(node) is ast.ExprSub:
            sign = 1 if type(node) is ast.ExprAdd else -1
            form = capped(add(self.integer(node.left), self.integer(node.right), sign)) or _any()
        elif type(node) is ast.ExprVecLength:
            form = self.read(node).length
        elif type(node) is ast.ExprVecDeref:
            vector, index = self.read(node), self.exact_integer(node.index)
            self.access(node, vector, index)
            key = (vector, index[1], *index[0].items())
            form = self.remembered.get(key) or self.remembered.setdefault(key, _any())
        elif type(node) is ast.ExprMul:
            form = _product(self.integer(node.left), self.integer(node.right))
        elif type(node) is ast.ExprCall:
            form = self.call(node, "Int")
        else:
            return _any()
        return form

    def exact_integer(self, node: ast.Expr) -> LinearForm:
        form = self.integer(node)
        if type(node) is ast.ExprVecLength or type(node) is ast.ExprVecDeref:
            return form
        return form if not form[0] and SMALLEST <= form[1] <= LARGEST else self.exact(form)

    def truth(self, node: ast.Expr) -> Truth:
        truth: Truth
        if type(node) is ast.ExprAnd or type(node) is ast.ExprOr:
            truth = self._junction(node)
        elif isinstance(node, ast.Binary):
            left, right = self.exact_integer(node.left), self.exact_integer(node.right)
            return compare(node.operator, add(left, right, -1))
        elif type(node) is ast.ExprVar:
            truth = self.read(node)
        elif type(node) is ast.ExprConstBool:
            truth = node.value
        elif type(node) is ast.ExprNot:
            truth = negate(self.truth(node.operand))
        else:
            assert type(node) is ast.ExprCall
            truth = self.call(node, "Bool")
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

    def access(self, node: Access, vector: Vector, index: LinearForm) -> None:
        verdict = judge(self.facts, index, vector.length)
        if verdict != "safe":
            self.note(Obligation(node, index, vector.length, vector, self.facts, verdict))

    def put_char(self, node: ast.StmtCall) -> None:
        code = self.exact_integer(node.arguments[0])
        if code[0] or not 0 <= code[1] < _CHARACTER_CODES[1]:
            verdict = judge(self.facts, code, _CHARACTER_CODES)
            if verdict != "safe":
                self.note(Obligation(node, code, _CHARACTER_CODES, None, self.facts, verdict))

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
            result = self._apply(
                node, summary, arguments, self._bind(summary.parameters, arguments, kinds), kind
            )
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

    def _apply(
        self,
        node: Call,
        summary: Summary,
        arguments: list[Value],
        values: dict[Symbol, LinearForm],
        kind: ast.Type,
    ) -> Value | None:
        is_affordable = self._second_looks.covers(len(summary.obligations))
        for obligation in summary.obligations if is_affordable else ():
            here = specialise(obligation, values, 0, self.facts, ())
            if here:
                place = (
                    here.vector.places[0] if here.vector and len(here.vector.places) == 1 else None
                )
                if here.vector and not isinstance(place, ast.ExprVecMake):
                    here.vector = Vector(here.length) if place is None else arguments[place]
                here.steps += (InCall(node, self.function.name),)
                self.note(here)
        if summary.result is None:
            return None
        if kind == "Bool":
            return substitute_truth(summary.result, values)
        return substitute(summary.result, values)


def _any() -> LinearForm:
    return {Symbol(): 1}, 0


def _identity(value: Value) -> object:
    """Hashable, and equal only for equal values."""
    if isinstance(value, dict):
        return frozenset(value.items())
    return tuple(map(_identity, value)) if isinstance(value, tuple) else value


def _product(left: LinearForm, right: LinearForm) -> LinearForm:
    """It is linear only if one side is a number."""
    for (terms, constant), other in ((left, right), (right, left)):
        if not terms:
            return capped(scale(other, constant)) or _any()
    return _any()
