"""Why a text is not a program: every independent syntax error, each once."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from itertools import filterfalse, islice, pairwise

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.rewriting.layout import Layout
from cucaracha_lint.languages.cucaracha.scanning.lexer import is_unclosed_quote, read_tokens
from cucaracha_lint.languages.cucaracha.scanning.token_list import TokenList
from cucaracha_lint.parsing.errors import MOST_ERRORS, MOST_FIXES
from cucaracha_lint.parsing.ll1 import Stack
from cucaracha_lint.parsing.recogniser import Recogniser

from . import resynchronise
from .context import ErrorContext, Repair
from .grammar import GRAMMAR
from .habits import HABITS
from .habits.screening import ruled_out
from .lexical_errors import lexical_errors
from .unexpected_token import unexpected_token

_MOST_TRIES_AT_ONE_TOKEN = 4


def explain(
    text: str, start: int, end: int, fixing: bool = False
) -> tuple[list[Finding], list[tuple[int, int]]]:
    """The errors in `text[start:end]`, and the spans of its functions and of what lies between.

    It stops soon after the cap on errors, which those with a fix escape when `fixing`.
    """
    explainer = _Explainer(text, start, end, fixing)
    explainer.run()
    return explainer.errors, explainer.pieces()


class _Explainer:
    def __init__(self, text: str, start: int, end: int, fixing: bool) -> None:
        tokens, self._invalid = read_tokens(text, start, end)
        self._tokens = TokenList(text, tokens)
        self._layout = Layout(self._tokens)
        self._parser = Recogniser(GRAMMAR, tokens)
        self._fixing = fixing
        self._skipped: list[tuple[int, int]] = []
        # Where a function starts without its `fun`, which the parser's history does not show.
        self._bare_headers: set[int] = set()
        self.errors: list[Finding] = []

    def run(self) -> None:
        self._report(self._parse_errors())
        self._distrust_after_open_quote()
        self._skipped.sort()
        invalid = (token for token in self._invalid if not self._was_skipped(token.start))
        self._report(lexical_errors(self._tokens, self._layout, invalid))

    def pieces(self) -> list[tuple[int, int]]:
        tokens = self._tokens
        starts = set(self._parser.top_level())
        bounds = sorted(starts | self._bare_headers | {0, len(tokens) - 1})
        return [(tokens[first].start, tokens[after - 1].end) for first, after in pairwise(bounds)]

    def _distrust_after_open_quote(self) -> None:
        """It has swallowed its line's brackets, and would swallow any that were added there."""
        quotes = [token for token in self._invalid if is_unclosed_quote(token)]
        ends = {token.end for token in quotes}
        for error in self.errors if quotes else ():
            if any(start in ends for start, _, _ in error.fix):
                error.fix = ()
            if any(end > quotes[0].start for _, end, _ in error.suggestion):
                error.suggestion = ()

    def _report(self, errors: Iterable[Finding]) -> None:
        counted = 0
        for error in islice(errors, MOST_FIXES - len(self.errors)):
            self.errors.append(error)
            counted += not (self._fixing and error.fix)
            if counted > MOST_ERRORS:
                return

    def _parse_errors(self) -> Iterable[Finding]:
        parser = self._parser
        # The furthest stop so far, and the token whose stop the last error already accounts for.
        last_index = covered = -1
        tries = 0
        while not parser.run():
            context = ErrorContext(parser, self._tokens, self._layout)
            tries = tries + 1 if context.index <= last_index else 1
            if tries > _MOST_TRIES_AT_ONE_TOKEN:
                self._resume(*resynchronise.skip_function(context), context.index)
                continue
            repair = self._follow_habit(context)
            error = repair.error if repair else self._recover(context)
            # A lexical error is reported by itself, and a second stop at a token is no new mistake.
            explained = (
                self._is_invalid(context.token.start) and error.start >= context.previous.end
            )
            explained = explained and not (repair and repair.covers_all)
            if not explained and context.index != covered and (repair or tries == 1):
                yield error
            last_index = max(last_index, context.index)
            covered = context.index if not repair else repair.resume if repair.covers_resume else -1

    def _follow_habit(self, context: ErrorContext) -> Repair | None:
        for habit in filterfalse(ruled_out(context).__contains__, HABITS):
            repair = habit(context)
            stack = repair and self._parser.repaired(repair.start, repair.kinds)
            if repair and stack:
                for index, kind in repair.retags.items():
                    self._tokens[index].kind = kind
                self._resume(stack, repair.resume, repair.start, repair.covers_all)
                if list(repair.kinds) == ["fun"]:
                    self._bare_headers.add(repair.start)
                self._parser.ignored.update(repair.ignores)
                if repair.closes_at is not None:
                    self._parser.owed.setdefault(repair.closes_at, []).append("}")
                return repair
        return None

    def _recover(self, context: ErrorContext) -> Finding:
        edit = resynchronise.best_edit(context)
        error = unexpected_token(context, edit)
        if edit:
            self._parser.resume(edit.stack, edit.start, edit.resume)
        else:
            self._resume(*resynchronise.skip_construct(context), context.index)
        return error

    def _resume(self, stack: Stack, index: int, start: int, covers_all: bool = False) -> None:
        first = start if covers_all else self._parser.index + 1
        if index > first:
            self._skipped.append((self._tokens[first].start, self._tokens[index - 1].end))
        self._parser.resume(stack, start, index)

    def _is_invalid(self, offset: int) -> bool:
        place = bisect_left(self._invalid, offset, key=lambda token: token.start)
        return place < len(self._invalid) and self._invalid[place].start == offset

    def _was_skipped(self, offset: int) -> bool:
        place = bisect_right(self._skipped, offset, key=lambda span: span[0])
        return place > 0 and offset < self._skipped[place - 1][1]
