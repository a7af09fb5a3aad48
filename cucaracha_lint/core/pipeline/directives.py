"""Reading `ignore[...]` and `expect[...]` comments."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.text.format_switches import SWITCH
from cucaracha_lint.core.text.lines import Lines

# Offsets: a comment covers the findings that start from the first, and before the second.
Scope = tuple[int, int]
WHOLE_FILE: Scope = (0, -1)

IGNORE, EXPECT = "ignore", "expect"
# Tiny has no comments, but its tests say what they expect in the same way.
MARKER = "//"

_DIRECTIVE = rf"""
    [ \t]*+ cucaracha-lint [ \t]*+ : [ \t]*+ (?! {SWITCH} )
    (?: (?P<verb> ignore | expect ) (?P<file> -file )? [ \t]*+ (?P<bracket> \[ )? )?
"""


class Directive(NamedTuple):
    """One name in a comment's brackets. The rule is empty where the comment names none."""

    verb: str
    rule: str
    scope: Scope
    start: int
    end: int


class Coverage:
    """Which of some directives cover a finding."""

    def __init__(self, directives: Iterable[Directive], lines: Lines) -> None:
        self._lines = lines
        self._offered = {(each.rule, each.scope) for each in directives}
        self._used: set[tuple[str, Scope]] = set()
        # The scopes of several lines, which do not overlap.
        heads = {scope for _, scope in self._offered if scope != self._line_at(scope[0])}
        self._heads = sorted(heads | {WHOLE_FILE})

    def covers(self, offset: int, rules: Iterable[str | None]) -> bool:
        """Those that do are then used."""
        scopes = [self._line_at(offset), WHOLE_FILE]
        head = self._heads[bisect_right(self._heads, offset, key=lambda each: each[0]) - 1]
        if offset < head[1]:
            scopes.append(head)
        matches = self._offered & {(rule, scope) for rule in rules if rule for scope in scopes}
        self._used.update(matches)
        return bool(matches)

    def is_used(self, directive: Directive) -> bool:
        return (directive.rule, directive.scope) in self._used

    def _line_at(self, offset: int) -> Scope:
        return _line_scope(self._lines, self._lines.number(offset))


def read_directives(text: str, lines: Lines, language: Language, verb: str) -> list[Directive]:
    return [each for each in _all_directives(text, lines, language) if each.verb == verb]


def _all_directives(text: str, lines: Lines, language: Language) -> Iterator[Directive]:
    directive = re.compile(MARKER + _DIRECTIVE, re.VERBOSE)
    # The last line that a comment above it covers, and the last statement that ran on from one.
    covered_line, covered, statement_end = 0, WHOLE_FILE, 0
    for number in sorted({lines.number(each.start()) for each in directive.finditer(text)}):
        start, end = scope = _line_scope(lines, number)
        if lines.text(number).lstrip().startswith(MARKER):
            if number > covered_line:
                covered_line = _next_code_line(lines, number)
                covered = _line_scope(lines, covered_line)
                # Inside a statement no other starts, so a comment there covers just a line.
                if language.head_end and covered[0] >= statement_end:
                    statement_end = language.head_end(text, covered[0])
                    covered = (covered[0], max(covered[1], statement_end))
            scope = covered
        yield from _directives(directive, text, start, end, scope)


def _line_scope(lines: Lines, number: int) -> Scope:
    return lines.start(number), lines.start(min(number, len(lines)) + 1)


def _next_code_line(lines: Lines, number: int) -> int:
    while number <= len(lines) and (lines.text(number).lstrip() or MARKER).startswith(MARKER):
        number += 1
    return number


def _directives(
    directive: re.Pattern[str], text: str, start: int, end: int, scope: Scope
) -> Iterator[Directive]:
    last_closer = text.rfind("]", start, end)
    has_complained = False
    while comment := directive.search(text, start, end):
        start, names, verb = comment.end(), [], comment["verb"] or IGNORE
        if comment["bracket"] and start <= last_closer:
            closer = text.index("]", start)
            names = list(re.compile(r"[^,\s]+").finditer(text, start, closer))
            start = closer + 1
        for name in names:
            yield Directive(verb, name[0], WHOLE_FILE if comment["file"] else scope, *name.span())
        if not (names or has_complained):
            has_complained = True
            yield Directive(verb, "", scope, comment.start(), start)
