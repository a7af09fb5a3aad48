"""A predictive recogniser that stops at the first impossible token, and can be steered past it."""

from collections.abc import Sequence

from cucaracha_lint.core.model.tokens import Token

from .ll1 import Grammar, Stack


class Recogniser:
    def __init__(self, grammar: Grammar, tokens: list[Token]) -> None:
        self.grammar = grammar
        self.tokens = tokens
        self.index = 0
        self.stack = grammar.initial()
        # The stack before each token that was read.
        self.history: dict[int, Stack] = {}
        # Going back before this token would undo a repair.
        self.floor = 0
        # Tokens to pretend to see later, by the index that they come before.
        self.owed: dict[int, list[str]] = {}
        # Later tokens to pass over, because a repair has accounted for them.
        self.ignored: set[int] = set()

    def run(self) -> bool:
        """Read to the end, or else stop at the first token that cannot come next."""
        while self.index < len(self.tokens):
            if self.index in self.owed:
                paid = self.after(self.stack, self.owed[self.index], self.index)
                if paid:
                    del self.owed[self.index]
                    self.stack, self.floor = paid, self.index
            self.history[self.index] = self.stack
            if self.index in self.ignored:
                if self.index in self.owed:  # What comes before it is unfinished.
                    return False
                self.floor = self.index = self.index + 1
                continue
            stack = self.grammar.advance(self.stack, self.tokens[self.index].kind, self.index)
            if stack is None:
                return False
            self.stack = stack
            self.index += 1
        return True

    def repaired(self, start: int, kinds: Sequence[str]) -> Stack | None:
        """The stack if `kinds` stood at the token `start`, or None if they cannot."""
        if start < self.floor:
            return None
        return self.after(self.history[start], kinds, start)

    def reach(self, stack: Stack, resume: int, horizon: int) -> int:
        """The index at which reading on from `resume` would stop, looking up to `horizon`."""
        stop = min(horizon, len(self.tokens))
        current: Stack | None = stack
        for index in range(resume, stop):
            if current and index in self.owed:
                current = self.after(current, self.owed[index], index) or current
            if index not in self.ignored:
                current = current and self.grammar.advance(current, self.tokens[index].kind, index)
            if current is None:
                return index
        return horizon

    def resume(self, stack: Stack, start: int, index: int) -> None:
        """Go on at the token `index`, forgetting all from `start` to there."""
        for forgotten in range(start + 1, self.index + 1):
            self.history.pop(forgotten, None)
        for skipped in [place for place in self.owed if start <= place < index]:
            self.owed.setdefault(index, []).extend(self.owed.pop(skipped))
        self.stack = stack
        self.index = self.floor = index

    def after(self, stack: Stack, kinds: Sequence[str], index: int) -> Stack | None:
        current: Stack | None = stack
        for kind in kinds:
            current = current and self.grammar.advance(current, kind, index)
        return current
