"""Why a text is not a program: every independent syntax error, each once."""

from bisect import bisect_right
from collections.abc import Iterable
from itertools import pairwise

from ....core.findings import Finding
from ....parsing.errors import MOST_ERRORS
from ....parsing.ll1 import Stack
from ....parsing.recogniser import Recogniser
from . import recovery
from .expectation import unexpected_token
from .flaws import flaw_errors
from .grammar import GRAMMAR
from .habits import HABITS
from .layout import Layout
from .lexer import read_tokens
from .site import Repair, Site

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
        tokens, self._flawed = read_tokens(text, start, end)
        self._layout = Layout(text, tokens)
        self._parser = Recogniser(GRAMMAR, tokens)
        self._fixing = fixing
        self._skipped: list[tuple[int, int]] = []
        self.errors: list[Finding] = []

    def run(self) -> None:
        self._report(self._parse_errors())
        self._skipped.sort()
        flaws = (token for token in self._flawed if not self._was_skipped(token.start))
        self._report(flaw_errors(self._layout.text, flaws))

    def pieces(self) -> list[tuple[int, int]]:
        layout = self._layout
        starts = {index for index, stack in self._parser.history.items() if _is_top_level(stack)}
        bounds = sorted(starts | {0, len(layout.tokens) - 1})
        return [(layout[first].start, layout[after - 1].end) for first, after in pairwise(bounds)]

    def _report(self, errors: Iterable[Finding]) -> None:
        counted = 0
        for error in errors:
            self.errors.append(error)
            counted += not (self._fixing and error.fix)
            if counted > MOST_ERRORS:
                return

    def _parse_errors(self) -> Iterable[Finding]:
        parser = self._parser
        flawed_at = {token.start for token in self._flawed}
        last_index = covered = -1
        tries = 0
        while not parser.run():
            site = Site(parser, self._layout)
            tries = tries + 1 if site.index <= last_index else 1
            if tries > _MOST_TRIES_AT_ONE_TOKEN:
                self._resume(*recovery.skip_function(site), site.index)
                continue
            repair = self._follow_habit(site)
            error = repair.error if repair else self._recover(site)
            # A flawed token has its own error, and a second stop at one token is no new mistake.
            explained = site.token.start in flawed_at and error.start >= site.previous.end
            if not explained and site.index != covered and (repair or tries == 1):
                yield error
            last_index = max(last_index, site.index)
            covered = site.index if not repair else repair.resume if repair.covers_resume else -1

    def _follow_habit(self, site: Site) -> Repair | None:
        for habit in HABITS:
            repair = habit(site)
            stack = repair and self._parser.repaired(repair.start, repair.kinds)
            if repair and stack:
                for index, kind in repair.retags.items():
                    self._layout[index].kind = kind
                self._resume(stack, repair.resume, repair.start)
                if repair.closes_at is not None:
                    self._parser.owed.setdefault(repair.closes_at, []).append("}")
                return repair
        return None

    def _recover(self, site: Site) -> Finding:
        edit = recovery.best_edit(site)
        error = unexpected_token(site, edit)
        if edit:
            self._parser.resume(edit.stack, edit.start, edit.resume)
        else:
            self._resume(*recovery.skip_construct(site), site.index)
        return error

    def _resume(self, stack: Stack, index: int, start: int) -> None:
        after_error = self._parser.index + 1
        if index > after_error:
            self._skipped.append((self._layout[after_error].start, self._layout[index - 1].end))
        self._parser.resume(stack, start, index)

    def _was_skipped(self, offset: int) -> bool:
        place = bisect_right(self._skipped, offset, key=lambda span: span[0])
        return place > 0 and offset < self._skipped[place - 1][1]


def _is_top_level(stack: Stack) -> bool:
    return stack.symbol == "program"
