"""A predictive recogniser that stops at the first impossible token, and can be steered past it."""

from collections.abc import Sequence

from cucaracha_lint.core.model.tokens import Token

from .ll1 import Grammar, Stack

# A stack for each token would fill the memory. So far past an error only some are kept, and the
# others are worked out again if they are asked for.
_ALL_KEPT_FOR = 1000
_KEPT_EVERY = 32
_NOT_KEPT = Stack("", "", 0, None)


class Recogniser:
    def __init__(self, grammar: Grammar, tokens: list[Token]) -> None:
        self.grammar = grammar
        self.tokens = tokens
        self.index = 0
        self.stack = grammar.initial()
        # The stack before each token that was read.
        self._history: list[Stack | None] = [None] * (len(tokens) + 1)
        # Going back before this token would undo a repair.
        self.floor = 0
        # Tokens to pretend to see later, by the index that they come before.
        self.owed: dict[int, list[str]] = {}
        # Later tokens to pass over, because a repair has accounted for them.
        self.ignored: set[int] = set()

    def run(self) -> bool:
        """Read to the end, or else stop at the first token that cannot come next."""
        tokens, history, advance = self.tokens, self._history, self.grammar.advance
        while (index := self.index) < len(tokens):
            if index in self.owed:
                paid = self.after(self.stack, self.owed[index], index)
                if paid:
                    del self.owed[index]
                    self.stack, self.floor = paid, index
            history[index] = self.stack
            if index in self.ignored:
                if index in self.owed:  # What comes before it is unfinished.
                    return False
                self.floor = self.index = index + 1
                continue
            stack = advance(self.stack, tokens[index].kind, index)
            if stack is None:
                return False
            is_spare = index % _KEPT_EVERY and index - self.floor > _ALL_KEPT_FOR
            if is_spare and self.stack.symbol != self.grammar.start:
                history[index] = _NOT_KEPT
            self.stack, self.index = stack, index + 1
        return True

    def stack_before(self, index: int) -> Stack | None:
        """None unless that token was read."""
        history = self._history
        kept = index
        while history[kept] is _NOT_KEPT:
            kept -= 1
        for at in range(kept, index):
            stack = history[at]
            history[at + 1] = stack and self.grammar.advance(stack, self.tokens[at].kind, at)
        return history[index]

    def top_level(self) -> list[int]:
        """The tokens that were read with the grammar's first rule on top of the stack."""
        start = self.grammar.start
        return [at for at, stack in enumerate(self._history) if stack and stack.symbol == start]

    def repaired(self, start: int, kinds: Sequence[str]) -> Stack | None:
        """The stack if `kinds` stood at the token `start`, or None if they cannot."""
        stack = self.stack_before(start) if start >= self.floor else None
        return stack and self.after(stack, kinds, start)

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
            self._history[forgotten] = None
        for skipped in [place for place in self.owed if start <= place < index]:
            self.owed.setdefault(index, []).extend(self.owed.pop(skipped))
        self.stack = stack
        self.index = self.floor = index

    def after(self, stack: Stack, kinds: Sequence[str], index: int) -> Stack | None:
        current: Stack | None = stack
        for kind in kinds:
            current = current and self.grammar.advance(current, kind, index)
        return current
