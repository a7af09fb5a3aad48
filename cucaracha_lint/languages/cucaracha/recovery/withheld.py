"""Decides which statements get no correction, as they would then be valid and mean something else.

h = n // 2          Python divides, and Cucaracha starts a comment.
int x = 010;        C reads 8, and Cucaracha 10.
"""

import re
from bisect import bisect, bisect_left
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.findings import Finding, Remark
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.comments import line_end
from cucaracha_lint.languages.cucaracha.syntax.divisors import divisor_comments
from cucaracha_lint.languages.cucaracha.syntax.queries import head_around, path_to
from cucaracha_lint.languages.cucaracha.wording import DIVISION_HELP, FLOOR_DIVISION

IF_IT_DIVIDES_HELP = Phrase(
    "if this is meant to divide, {division}", "si la intención es dividir, {division}"
)
LEADING_ZERO = Phrase(
    "C reads a number that starts with 0 in base 8, and Cucaracha in base 10",
    "C lee en base 8 un número que empieza con 0, y Cucaracha en base 10",
)
LEADING_ZERO_HELP = Phrase(
    "first write that number in base 10, without its leading zeros",
    "escribir antes ese número en base 10, sin los ceros iniciales",
)

_OCTAL = re.compile(r"0(?<!\w0)0*+[1-7][0-7]++\b")


class Hazard(NamedTuple):
    """A statement or a header that must stay invalid. The note points at the reason."""

    start: int
    end: int
    note: Remark
    help: Message


def withhold_edits(
    findings: Sequence[Finding], root: ast.Function, text: str, foreign: Sequence[Hazard] = ()
) -> list[Finding]:
    """The same findings in the same order, less the corrections that are not safe.

    `foreign` are hazards only in a statement with an error, which may be another language's.
    """
    hazards = list(_divisions(root, text))
    if errors := sorted([each.start for each in findings if each.rule == "syntax-error"]):
        hazards += _octal_numbers(root, text)
        hazards += (h for h in foreign if bisect_left(errors, h.start) < bisect(errors, h.end))
    hazards.sort(key=lambda each: each.start)
    return [_heeding(hazards, each) for each in findings] if hazards else list(findings)


def hazardous(offsets: Iterable[int], root: ast.Function, text: str) -> set[int]:
    """Those of the offsets at which the correction of a syntax error would be withheld."""
    hazards = [*_divisions(root, text), *_octal_numbers(root, text)]
    hazards.sort(key=lambda each: each.start)
    return {at for at in offsets if _touching(hazards, at, at)}


def _touching(hazards: list[Hazard], start: int, end: int) -> Hazard | None:
    place = bisect(hazards, end, key=lambda each: each.start)
    return hazards[place - 1] if place and start <= hazards[place - 1].end else None


def _heeding(hazards: list[Hazard], finding: Finding) -> Finding:
    if any(_touching(hazards, start, end) for start, end, _ in finding.fix or finding.suggestion):
        finding = finding.without_edits()
    hazard = _touching(hazards, finding.start, finding.start)
    if hazard and finding.rule == "syntax-error" and finding.start != hazard.note[0]:
        return finding._replace(notes=[*finding.notes, hazard.note], help=hazard.help)
    return finding


def _divisions(root: ast.Function, text: str) -> Iterator[Hazard]:
    # The comment after its last statement may be past its end.
    for code_end, start in divisor_comments(text, root.start, line_end(text, root.end)):
        head = head_around(root, code_end - 1)
        if head:
            note = start, start + len("//"), FLOOR_DIVISION()
            yield Hazard(head[0], start, note, IF_IT_DIVIDES_HELP(division=DIVISION_HELP()))


def _octal_numbers(root: ast.Function, text: str) -> Iterator[Hazard]:
    for number in _OCTAL.finditer(text, root.start, root.end):
        head = head_around(root, number.start())
        if head and isinstance(path_to(root, number.start())[-1], ast.ExprConstNum):
            yield Hazard(*head, (*number.span(), LEADING_ZERO()), LEADING_ZERO_HELP())
