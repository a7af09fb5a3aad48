"""Reading `ignore[...]` and `ignore-file[...]` comments, and what was meant to be one."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.text.lines import Lines

# Offsets: a comment covers the findings that start from the first, and before the second.
Scope = tuple[int, int]
WHOLE_FILE: Scope = (0, -1)

_DIRECTIVE = r"[ \t]*+cucaracha-lint[ \t]*+:[ \t]*+(?:ignore(-file)?[ \t]*+(\[))?"
_NEAR_MISS = r"""
    [ \t]*+ (?: (?P<tool> (?:cuca|lint) [a-z]{0,12} (?:[-_ ]lint[a-z]{0,2})? ) [-:= \t]*+ )?
    (?: ignor(?:e|ar|a) | disable ) (?P<file> [-_ ]?file )? (?: -next )? (?: -line )? \b
    [:= \t]*+ (?P<bracket> [\[(] )? [ \t]*+ (?P<rule> [\w-]*+ ) [\])]?
"""


class Suppression(NamedTuple):
    """One name in a comment's brackets. The rule is empty where the comment names none."""

    rule: str
    scope: Scope
    start: int
    end: int
    # How a near miss should have been written.
    meant: str = ""


def read_comments(text: str, lines: Lines, language: Language) -> Iterator[Suppression]:
    marker = language.comment_marker or ""
    directive = re.compile(re.escape(marker) + _DIRECTIVE)
    near_miss = re.compile(re.escape(marker) + _NEAR_MISS, re.VERBOSE | re.IGNORECASE)
    # The last line that a comment above it covers, and the last statement that ran on from one.
    covered_line, covered, statement_end = 0, WHOLE_FILE, 0
    starts = (each.start() for pattern in (directive, near_miss) for each in pattern.finditer(text))
    for number in sorted(set(map(lines.number, starts))):
        start, end = scope = line_scope(lines, number)
        if not directive.search(text, start, end):
            yield from _near_misses(near_miss.finditer(text, start, end), language)
            continue
        if lines.text(number).lstrip().startswith(marker):
            if number > covered_line:
                covered_line = _next_code_line(lines, number, marker)
                covered = line_scope(lines, covered_line)
                # Inside a statement no other starts, so a comment there covers just a line.
                if language.head_end and covered[0] >= statement_end:
                    statement_end = language.head_end(text, covered[0])
                    covered = (covered[0], max(covered[1], statement_end))
            scope = covered
        yield from _directives(directive, text, start, end, scope)


def line_scope(lines: Lines, number: int) -> Scope:
    return lines.start(number), lines.start(min(number, len(lines)) + 1)


def _next_code_line(lines: Lines, number: int, marker: str) -> int:
    while number <= len(lines) and (lines.text(number).lstrip() or marker).startswith(marker):
        number += 1
    return number


def _directives(
    directive: re.Pattern[str], text: str, start: int, end: int, scope: Scope
) -> Iterator[Suppression]:
    last_closer = text.rfind("]", start, end)
    has_complained = False
    while comment := directive.search(text, start, end):
        start, names = comment.end(), []
        if comment[2] and start <= last_closer:
            closer = text.index("]", start)
            names = list(re.compile(r"[^,\s]+").finditer(text, start, closer))
            start = closer + 1
        for name in names:
            yield Suppression(name[0], WHOLE_FILE if comment[1] else scope, *name.span())
        if not (names or has_complained):
            has_complained = True
            yield Suppression("", scope, comment.start(), start)


def _near_misses(matches: Iterator[re.Match[str]], language: Language) -> Iterator[Suppression]:
    for match in matches:
        rule, tool = match["rule"].lower().replace("_", "-"), (match["tool"] or "").lower()
        is_meant_for_us = "lint" in tool and rule in ("", "all")
        if is_meant_for_us or (tool and match["bracket"] == "[") or rule in language.warnings:
            form = f"ignore{'-file' * bool(match['file'])}[{rule or 'all'}]"
            yield Suppression("", WHOLE_FILE, *match.span(), meant=f"cucaracha-lint: {form}")
            return
