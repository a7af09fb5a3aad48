"""Turning an operator into a call. The operands stay where they are, and so keep their order.

a * (b + 1) / 2     ->      div(a * (b + 1), 2)
v[i] %= 10          ->      v[i] := mod(v[i], 10)
"""

from typing import NamedTuple

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.core.text.edits import applied
from cucaracha_lint.core.text.patterns import lazy_pattern
from cucaracha_lint.languages.cucaracha.rewrite.layout import one_line
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import UnknownExpr

_POWER_AFTER = lazy_pattern(r"\s*(?:\*\*|\^)")
_FACTOR_AFTER = lazy_pattern(r"[ \t]*\(|(?<=\d)\w")
_AFTER_KEYWORD = lazy_pattern(r"\b(?:if|while|return|not|and|or)\Z")
_NOT_PARENTHESES = lazy_pattern(r"[^()\s]")


class Use(NamedTuple):
    """One use of an operator that Cucaracha lacks."""

    scope: Scope
    node: UnknownExpr
    operator: str
    operator_start: int

    @property
    def is_update(self) -> bool:
        return self.operator.endswith("=")

    def is_clear(self) -> bool:
        """Whether it surely means what a call would compute."""
        left, right = self.node.parts
        if self.operator in ("**", "^"):
            if not self._is_clear_power():
                return False
        elif isinstance(right, ast.ExprConstNum) and right.digits == "0":
            return False
        if self.is_update:  # Its target is written twice.
            has_call = any(isinstance(each, ast.ExprCall) for each in walk(left))
            return not has_call and "//" not in self.scope.layout.code(left)
        return not self._touches_a_factor()

    def _is_clear_power(self) -> bool:
        text, node = self.scope.layout.text, self.node
        base, exponent = node.parts
        # Languages differ on `a ** b ** c` and `-a ** b`, and `a ** -1` is a fraction.
        is_chained = _POWER_AFTER.match(text, node.end) or (
            base.start == node.start and type(base) is UnknownExpr
        )
        if is_chained or "-" in (text[node.start], text[exponent.start]):
            return False
        # In `sum := sum ^ v[i]` it is more likely C's exclusive or.
        statement = self.scope.parents[node]
        names = [each.name for each in node.parts if isinstance(each, ast.ExprVar)]
        is_accumulated = isinstance(statement, ast.StmtAssign) and statement.name in names
        return self.operator == "**" or not is_accumulated

    def _touches_a_factor(self) -> bool:
        """As in `a / 2(b + 1)` and `2x ** 3`, whose missing `*` comes first."""
        text, start = self.scope.layout.text, self.node.start
        if _FACTOR_AFTER.match(text, self.node.end):
            return True
        keyword = _AFTER_KEYWORD.search(text, max(start - len("return"), 0), start)
        return text[start - 1].isalnum() and not keyword

    def as_call(self, name: str) -> list[Replacement]:
        text, (left, right) = self.scope.layout.text, self.node.parts
        start, end = self._span()
        opening = [] if self.is_update else [(start, left.start)]
        middle, closing = (left.end, right.start), (right.end, end)
        dropped = "".join(text[first:after] for first, after in (*opening, middle, closing))
        if len(_NOT_PARENTHESES.findall(dropped)) > len(self.operator):  # It has a comment.
            start, end = self.node.start, self.node.end
            opening, middle, closing = [(start, start)], self._spaced_operator(), (end, end)
        if self.is_update:
            target = self.scope.layout.code(left)
            return [(*middle, f" := {name}({target}, "), (*closing, ")")]
        gap = " " if text[start - 1].isalnum() else ""
        return [(*opening[0], f"{gap}{name}("), (*middle, ", "), (*closing, ")")]

    def _spaced_operator(self) -> tuple[int, int]:
        text, (left, right) = self.scope.layout.text, self.node.parts
        before = text[left.end : self.operator_start].rstrip(" \t")
        after = text[self.operator_start + len(self.operator) : right.start].lstrip(" \t")
        return left.end + len(before), right.start - len(after)

    def _span(self) -> tuple[int, int]:
        """With the parentheses around it, which a call does not need to be an operand."""
        text, node = self.scope.layout.text, self.node
        is_operand = isinstance(self.scope.parents[node], ast.Binary)
        if is_operand and text[node.start - 1] + text[node.end : node.end + 1] == "()":
            return node.start - 1, node.end + 1
        return node.start, node.end

    def shown(self, edits: list[Replacement]) -> str:
        """What its edits write, on one line."""
        start = self.node.parts[0].start if self.is_update else edits[0][0]
        end = edits[-1][1]
        own = [(first - start, after - start, new) for first, after, new in edits]
        return one_line([(start, end, applied(self.scope.layout.text[start:end], own))])
