"""LL(1) grammars: their FIRST, FOLLOW and director sets, and one step of a predictive parse."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from cucaracha_lint.core.model.tokens import END

Production = tuple[str, ...]

# The symbols that a rule leaves on the stack at a token, bottom first, and whether it has read
# the token.
_Expansion = tuple[list[str], bool]

EMPTY = ""


class Stack:
    """What remains to be read. It is never changed, so a parser can go back to an old one."""

    __slots__ = ("below", "origin", "symbol")

    def __init__(self, symbol: str, origin: int, below: Stack | None) -> None:
        self.symbol = symbol
        # The index of the token at which the rule that asked for it began.
        self.origin = origin
        self.below = below


class Grammar:
    """Rules are written `a b | c |`; the first is the start, and other symbols are tokens."""

    def __init__(self, rules: Mapping[str, str]) -> None:
        self.productions = {
            name: [tuple(choice.split()) for choice in body.split("|")]
            for name, body in rules.items()
        }
        self.start = next(iter(rules))
        self.first: dict[str, set[str]] = {name: set() for name in rules}
        self.follow: dict[str, set[str]] = {name: set() for name in rules}
        self.follow[self.start].add(END)
        while self._grow_sets():
            pass
        self.table = {
            name: {kind: choice for choice in choices for kind in self.director(name, choice)}
            for name, choices in self.productions.items()
        }
        self._expansions: dict[str, dict[str, _Expansion | None]] = {name: {} for name in rules}
        self._optional = {name for name in rules if EMPTY in self.first[name]}
        self._expected: dict[tuple[str, ...], frozenset[str]] = {}

    def first_of(self, symbols: Iterable[str]) -> set[str]:
        """The tokens that can start `symbols`, with `EMPTY` if they can all be left out."""
        kinds: set[str] = set()
        for symbol in symbols:
            kinds |= self.first.get(symbol, {symbol})
            if EMPTY not in kinds:
                return kinds
            kinds.remove(EMPTY)
        return kinds | {EMPTY}

    def director(self, name: str, production: Production) -> set[str]:
        """The tokens on which the rule `name` takes this production."""
        kinds = self.first_of(production)
        return (kinds - {EMPTY}) | self.follow[name] if EMPTY in kinds else kinds

    def _grow_sets(self) -> bool:
        sets = [*self.first.values(), *self.follow.values()]
        size = sum(map(len, sets))
        for name, choices in self.productions.items():
            for choice in choices:
                self.first[name] |= self.first_of(choice)
                for place, symbol in enumerate(choice):
                    if symbol in self.follow:
                        self.follow[symbol] |= self.director(name, choice[place + 1 :])
        return sum(map(len, sets)) > size

    def initial(self) -> Stack:
        return Stack(self.start, 0, Stack(END, 0, None))

    def advance(self, stack: Stack, kind: str, index: int) -> Stack | None:
        """The stack after a token, or None if no valid text continues with it."""
        cell: Stack | None = stack
        while cell is not None:
            name = cell.symbol
            row = self._expansions.get(name)
            if row is None:
                return (cell.below or cell) if name == kind else None
            if kind not in row:
                row[kind] = self._expand(name, kind)
            expansion = row[kind]
            if expansion is None:
                return None
            cell = cell.below
            for symbol in expansion[0]:
                cell = Stack(symbol, index, cell)
            if expansion[1]:
                return cell
        return None

    def _expand(self, name: str, kind: str) -> _Expansion | None:
        pending = [name]
        while pending:
            symbol = pending.pop()
            if symbol not in self.table:
                return (pending, True) if symbol == kind else None
            if kind not in self.table[symbol]:
                return None
            pending += reversed(self.table[symbol][kind])
        return pending, False

    def expected(self, stack: Stack) -> frozenset[str]:
        """Exactly the tokens that may come next."""
        symbols: tuple[str, ...] = (stack.symbol,)
        while stack.symbol in self._optional and stack.below:
            stack = stack.below
            symbols += (stack.symbol,)
        if symbols not in self._expected:
            self._expected[symbols] = frozenset(self.first_of(symbols))
        return self._expected[symbols]

    def required(self, stack: Stack) -> Stack:
        """The nearest symbol that cannot be left out."""
        while stack.symbol in self._optional and stack.below:
            stack = stack.below
        return stack
