"""The parser's state: where it is in the tokens, and the errors that it has met."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from enum import Enum, auto
from functools import cached_property
from typing import Any, NamedTuple

from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.findings import Finding, Key, Remark, Replacement
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.core.text.patterns import lazy_pattern
from cucaracha_lint.languages.cucaracha.rewrite.layout import respell
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.rewrite.source import Source
from cucaracha_lint.languages.cucaracha.syntax import ast, quoting
from cucaracha_lint.languages.cucaracha.syntax.divisors import divisor_comments
from cucaracha_lint.languages.cucaracha.syntax.parsed import Parsed
from cucaracha_lint.languages.cucaracha.syntax.recovered import Span, UnbracedBlock
from cucaracha_lint.languages.cucaracha.syntax.tokens import Tokens
from cucaracha_lint.parsing.errors import syntax_error
from cucaracha_lint.parsing.wording import WRITE

from .unexpected_token import floor_division, unexpected_token
from .withheld import Hazard

# The kind of the next token while the parser is stuck. No rule takes it, so they all return.
STUCK = "stuck"
# What a habit reads an operator as where it cannot tell what was meant.
UNCLEAR_COMPARISON, UNCLEAR_PRODUCT = "unclear <", "unclear *"

NEGATION, COMPARISON, SUM, PRODUCT = (quoting.PRIORITIES[each] for each in ("not", "<", "+", "*"))
# The operators that bind more tightly than `not`.
PRIORITIES = (
    {name: rank for name, rank in quoting.PRIORITIES.items() if rank > NEGATION}
    | {UNCLEAR_COMPARISON: COMPARISON}
    | dict.fromkeys(("/", "%", UNCLEAR_PRODUCT), PRODUCT)
    | dict.fromkeys(("**", "^"), PRODUCT + 1)
)
_COMMENT_MARKER = lazy_pattern(r"//|/\*|\(\*|# |-- ")
_FIELD_PLACES = {name: place for place, name in enumerate(Finding._fields)}

# Where an error is in `Reader.errors`. Habits keep this, since the error itself may be replaced.
ErrorIndex = int


class Place(Enum):
    """Where an expression stands, which tells what a foreign token in it may mean."""

    # A statement may follow these two.
    VALUE = auto()
    RESULT = auto()
    CONDITION = auto()
    # All of some parentheses that are no operand.
    GROUP = auto()
    INDEX = auto()
    ARGUMENT = auto()

    @property
    def may_end_statement(self) -> bool:
        return self in (Place.VALUE, Place.RESULT)


class Header(NamedTuple):
    """What comes before a body."""

    first: int
    keyword: str
    # Whether its own error already says that the body is not Cucaracha's either.
    is_foreign: bool = False


class OpenBody(NamedTuple):
    """A body without braces that is being read."""

    margin: int
    # Whether the writer's language ignores indentation, and takes only one statement.
    is_in_c_style: bool


class FunctionState:
    """What the parser has learnt of the function that it is in."""

    def __init__(self) -> None:
        self.variables: set[str] = set()
        # Whether it has a result, and no `return` in its own block yet.
        self.owes_result = False
        self.depth = 0
        self.open_words = 0
        self.open_body: OpenBody | None = None
        self.is_structure_clear = True
        self.has_skipped = False
        self.may_assign_anything = False
        # By statement, the error for the first string that it prints.
        self.printing_errors: dict[ast.Stmt, ErrorIndex] = {}
        self.hazards: list[Hazard] = []
        # The blocks that lack their `}`, each with where its header starts.
        self.unclosed: list[tuple[int, UnbracedBlock]] = []
        # What to do once its tree is whole, each for one node.
        self.steps: list[tuple[Node, Callable[[Scope], None]]] = []


class _Cover:
    """Keeps an error's key in a list for the length of a `with` block."""

    def __init__(self, covers: list[Key], key: Key) -> None:
        self._covers, self._key = covers, key

    def __enter__(self) -> None:
        self._covers.append(self._key)

    def __exit__(self, *_: object) -> None:
        self._covers.pop()


class Reader(ABC):
    def __init__(self, source: Source, tokens: Tokens) -> None:
        self.source = source
        self.layout = source.layout
        self.tokens = tokens
        self.parsed = Parsed([])
        self.errors = self.parsed.errors
        self.shown_errors = 0
        self.function = FunctionState()
        self.place = Place.VALUE
        self.statement_start = 0
        kinds = [token.kind for token in tokens]
        # How many `{` have no `}`. It is negative for spare `}`.
        self.unclosed_braces = kinds.count("{") - kinds.count("}")
        self.is_balanced = not self.unclosed_braces
        # A rewrite may read a whole function, so only those of the errors shown are worked out.
        self.suggestions_left = 0
        self._covers: list[Key] = []
        self._is_trying = False
        self.token = tokens[0]
        self.move_to(0)

    @abstractmethod
    def expression(self, place: Place) -> ast.Expr: ...

    @abstractmethod
    def operation(self, loosest: int) -> ast.Expr:
        """An expression whose operators have at least that priority."""

    @abstractmethod
    def operand(self, loosest: int) -> ast.Expr:
        """The first operand of such an expression."""

    @abstractmethod
    def items(self, closer: str) -> list[ast.Expr]:
        """The bracket that is next, and the expressions in it."""

    @abstractmethod
    def target(self) -> ast.ExprVar | ast.ExprVecDeref | ast.ExprCall:
        """The name that is next, with its index or its arguments."""

    @abstractmethod
    def simple_statement(self) -> ast.Stmt:
        """An assignment or a call, without what follows it."""

    @abstractmethod
    def statement(self, statements: list[ast.Stmt]) -> None:
        """Adds one to the list. The parser is never stuck afterwards."""

    @abstractmethod
    def body(self, header: Header) -> ast.Block: ...

    def move_to(self, index: int) -> None:
        self.index, self._width = index, 0
        self.take()

    def take(self) -> Token:
        token = self.token
        self.index += self._width
        self.token = self.tokens[self.index]
        self.kind, self._width = self.token.kind, 1
        self.end = self.tokens[self.index - 1].end  # Where what has been read ends.
        return token

    def read_as(self, kind: str, width: int = 1) -> None:
        """Goes on as if the next `width` tokens were one of that kind."""
        self.kind, self._width = kind, width

    def peek(self, ahead: int = 1) -> Token:
        return self.tokens[self.index + ahead]

    @property
    def previous(self) -> Token:
        return self.tokens[self.index - 1]

    @property
    def word(self) -> str:
        """The next token in lower case, unless it is a variable that is being assigned."""
        return "" if self.is_stuck else self.tokens.word(self.index)

    @property
    def is_stuck(self) -> bool:
        return self.kind == STUCK

    def get_stuck(self) -> None:
        self.read_as(STUCK, 0)

    def accept(self, kind: str) -> Token | None:
        """Takes the next token if it is of that kind."""
        return self.take() if self.kind == kind else None

    def require(self, text: str) -> None:
        """Within a habit that has had its error, so there is nothing more to report."""
        if self.token.text == text and not self.is_stuck:
            self.take()
        else:
            self.get_stuck()

    def expect(self, kind: str, wanted: Phrase, opener: int | None = None) -> None:
        if not self.accept(kind):
            self.fail(wanted, opener)

    def fail(self, wanted: Phrase, opener: int | None = None) -> None:
        """Reports the next token, unless that has been done. `opener` is the bracket left open."""
        if not self.is_stuck:
            message = wanted(previous=self.previous.text)
            self.add(
                self.hidden_division()
                or unexpected_token(self.tokens, self.index, message, opener, self.statement_start)
            )
            self.get_stuck()

    def hidden_division(self) -> Finding | None:
        """The error if Python's `//` has hidden the rest of the line that was just read."""
        start = self._divisors.get(self.end)
        return None if start is None else floor_division(start)

    @cached_property
    def _divisors(self) -> dict[int, int]:
        return dict(divisor_comments(self.tokens.text, self.tokens[0].start, self.tokens[-1].start))

    def report(
        self,
        message: Message,
        advice: Message | None = None,
        fix: Sequence[Replacement] = (),
        *,
        at: Span | Token | Node | None = None,
        notes: Sequence[Remark] = (),
        suggestion: Sequence[Replacement] = (),
    ) -> ErrorIndex:
        """By default the error is at the next token."""
        at = at or self.token
        start, end = at if isinstance(at, tuple) else (at.start, at.end)
        self.add(syntax_error(start, end, message, advice, fix, notes, suggestion))
        return len(self.errors) - 1

    def amend(self, error: ErrorIndex, **changes: Any) -> None:
        """Puts a corrected copy in the error's place.

        A habit reports before it reads its parts, so that their errors come after its own. What it
        learns from them, such as its fix, it adds with this.
        """
        fields = list(self.errors[error])  # `_replace` takes three times as long.
        for name, value in changes.items():
            fields[_FIELD_PLACES[name]] = value
        self.errors[error] = Finding._make(fields)

    def fix_to(
        self, kind: str, message: Message, width: int = 1, advice: Message | None = None
    ) -> None:
        """Reports that the next `width` tokens surely stand for that one, and goes on with it."""
        at = self.token.start, self.peek(width - 1).end
        self.report(message, advice or WRITE(form=kind), [(*at, kind)], at=at)
        self.read_as(kind, width)

    def add(self, error: Finding) -> None:
        self.errors.append(error)
        if self._covers:
            self.amend(-1, hidden_by=self._covers[:1])
        else:
            self.shown_errors += 1

    def covered_by(self, error: ErrorIndex) -> AbstractContextManager[None]:
        """The errors in what is read meanwhile are part of that one, and are not shown."""
        return _Cover(self._covers, self.errors[error].key)

    def later(self, node: Node, step: Callable[[Scope], None]) -> None:
        """For a correction that depends on what is around the node."""
        if not self._covers:
            self.function.steps.append((node, step))

    def suggest(
        self, error: ErrorIndex, node: Node, rewrite: Callable[[Scope], Sequence[Replacement]]
    ) -> None:
        """Gives the error that suggestion, once the function's tree is whole."""

        def step(scope: Scope) -> None:
            if self.may_suggest() and (edits := rewrite(scope)):
                self.amend(error, suggestion=edits)

        if self.suggestions_left > 0:
            self.later(node, step)

    def may_suggest(self) -> bool:
        """Counts one more suggestion."""
        self.suggestions_left -= 1
        return self.suggestions_left >= 0

    def end_if_read(self, start: int, read: Callable[[], object]) -> int | None:
        """Tries reading from that token, and goes back. It gives None if the parser got stuck."""
        if self._is_trying:  # Tries inside tries would take exponential time.
            return None
        index, kind, width = self.index, self.kind, self._width
        errors, shown, steps = len(self.errors), self.shown_errors, len(self.function.steps)
        self._is_trying = True
        self.move_to(start)
        read()
        end = None if self.is_stuck else self.index
        self._is_trying, self.shown_errors = False, shown
        del self.errors[errors:], self.function.steps[steps:]
        self.move_to(index)
        self.read_as(kind, width)
        return end

    def after_expression(self, start: int) -> Token | None:
        """What follows the expression that starts at that token, if one does."""
        end = self.end_if_read(start, lambda: self.expression(Place.CONDITION))
        return None if end is None else self.tokens[end]

    def replace_token(self, word: str) -> list[Replacement]:
        return [respell(self.tokens.text, self.token.start, self.token.end, word)]

    def replacement(self, start: int, end: int, text: str) -> list[Replacement]:
        """The edit, unless it would take a comment away."""
        has_comment = _COMMENT_MARKER.search(self.tokens.text, start, end)
        return [] if has_comment else [(start, end, text)]
