"""Building the AST from the top down: the LL(1) table chooses each production."""

from cucaracha_lint.core.model.tokens import Token

from . import ast
from .grammar import GRAMMAR
from .ll1 import Production

_LEAVES = {"NUMR": "real", "VAR": "id"}


class Builder:
    """For tokens that the recogniser has accepted."""

    def __init__(self, tokens: list[Token], program: ast.Program) -> None:
        self._tokens = tokens
        self._program = program
        self._index = 0

    def add_item(self, start: int) -> None:
        first, second = self._tokens[start : start + 2]
        if first.kind in GRAMMAR.first["declaration"]:
            self._program.declare(first.start, first.kind, _leaf(second))
        else:
            self._index = start + 2
            self._program.assign(_leaf(first), self._expression("e0"))

    def _production(self, rule: str) -> Production:
        # Where a `;` is missing, the next item ends this one.
        return GRAMMAR.table[rule].get(self._tokens[self._index].kind, ())

    def _take(self) -> Token:
        self._index += 1
        return self._tokens[self._index - 1]

    def _expression(self, rule: str) -> ast.Expression:
        first, *rest = self._production(rule)
        if first in GRAMMAR.productions:
            left = self._expression(first)
            # What follows is a rule of the form `operator operand more |`.
            while rest and (more := self._production(rest[0])):
                left = ast.Binary(left, self._take().kind, self._expression(more[1]))
                rest = list(more[2:])
            return left
        token = self._take()
        if not rest:
            return _leaf(token)
        inside = self._expression(rest[0])
        if token.kind != "(":
            return ast.Unary(token.start, token.kind, inside)
        inside.group = (token.start, self._take().end)
        return inside


def _leaf(token: Token) -> ast.Leaf:
    return ast.Leaf(token.start, _LEAVES.get(token.kind, token.kind), token.text)
