"""A predictive recogniser that stops at the first impossible token, and can go on elsewhere."""

from collections.abc import Sequence

from cucaracha_lint.core.model.tokens import Token

from .ll1 import Grammar


class Recogniser:
    def __init__(self, grammar: Grammar, tokens: list[Token]) -> None:
        self.grammar = grammar
        self.tokens = tokens
        self.index = 0
        self.stack = grammar.initial()

    def run(self) -> bool:
        """Reads to the end, or else stops at the first token that cannot come next."""
        while self.index < len(self.tokens):
            stack = self.grammar.advance(self.stack, self.tokens[self.index].kind, self.index)
            if stack is None:
                return False
            self.stack = stack
            self.index += 1
        return True

    def resume(self, index: int, opening: Sequence[str]) -> None:
        """Goes on at that token, as if all before it were tokens of these kinds."""
        self.index, self.stack = index, self.grammar.initial()
        for kind in opening:
            self.stack = self.grammar.advance(self.stack, kind, index) or self.stack
