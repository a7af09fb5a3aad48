"""One list from the flow analysis's findings and the run's, with one finding for each place."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable, Set
from copy import copy

from cucaracha_lint.core.language.front_end import ignored_by_name
from cucaracha_lint.core.model.findings import Finding, Key
from cucaracha_lint.languages.cucaracha.details import BadIndex, EagerGuard
from cucaracha_lint.languages.cucaracha.syntax import ast

from . import wording as say
from .evidence import Fault

# For each rule of the run, those under which the analysis may report the same thing.
_SAME_THING = {
    "index-out-of-range": ("eager-guard", "index-out-of-range"),
    "unassigned-variable": ("possibly-unassigned", "unassigned-variable"),
    "char-out-of-range": ("char-out-of-range",),
    "infinite-loop": ("infinite-loop",),
    "infinite-recursion": ("infinite-recursion",),
    "long-run": ("infinite-loop", "infinite-recursion"),
}


def acquit(analysed: list[Finding], entered: Iterable[ast.Block]) -> list[Finding]:
    """After a run without a fault: each read in a block that it entered had a value every time."""
    if not any(finding.rule == "possibly-unassigned" for finding in analysed):
        return analysed
    spans = sorted(_own_span(node) for block in entered for node in block.statements)

    def judged(finding: Finding) -> Finding:
        place = bisect_right(spans, finding.start, key=lambda span: span[0])
        if finding.rule == "possibly-unassigned" and place and finding.start < spans[place - 1][1]:
            finding = copy(finding)  # The editor keeps the analysis's own for the next run.
            finding.is_disproved = True
        return finding

    return list(map(judged, analysed))


def _own_span(node: ast.Stmt) -> tuple[int, int]:
    """Without its blocks, which may not have run."""
    if isinstance(node, ast.StmtIf | ast.StmtIfElse | ast.StmtWhile):
        return node.start, node.body.start
    return node.start, node.end


def merge(analysed: list[Finding], faults: list[Fault], warnings: Set[str]) -> list[Finding]:
    by_place = {(finding.rule, finding.start): finding for finding in analysed}
    replaced: dict[Finding, Finding] = {}
    added: list[Finding] = []
    fatal: tuple[Key, ...] = ()
    for fault in faults:
        finding = fault.finding
        rules = _SAME_THING.get(finding.rule, ())
        twin = next(filter(None, (by_place.get((rule, finding.start)) for rule in rules)), None)
        if twin:
            finding = replaced[twin] = _best_of_both(twin, fault)
            if twin.rule == "possibly-unassigned":
                _make_certain(finding, warnings)
            finding.hidden_by = fatal and twin.hidden_by
        elif not _is_explained(fault, analysed):
            finding.hidden_by = fatal
            added.append(finding)
        if fault.is_fatal:
            fatal += (finding.key,)
    return [replaced.get(finding, finding) for finding in analysed] + added


def _make_certain(read: Finding, warnings: Set[str]) -> None:
    """Moves a read that the run proved unassigned to the certain rule.

    Settings that turn that rule off, or that ignore the doubtful one, decide as without the proof.
    """
    if "unassigned-variable" in warnings and ignored_by_name(read.rule) not in warnings:
        read.also_answers_to = read.rule
        read.rule = "unassigned-variable"


def _is_explained(fault: Fault, analysed: list[Finding]) -> bool:
    """Whether the analysis calls something endless that the run had entered and not left."""
    endless = [each.start for each in analysed if each.rule in _SAME_THING["long-run"]]
    return any(start <= place < end for start, end in fault.under_way for place in endless)


def _best_of_both(analysed: Finding, fault: Fault) -> Finding:
    """The analysis's rule, so that ignore comments keep working, and its reasons where they fit."""
    seen = fault.finding
    message, notes, advice = analysed.message, [*seen.notes, *analysed.notes], analysed.help
    details = analysed.details
    if isinstance(details, EagerGuard) and fault.detail:
        message = say.BECAUSE(claim=details.claim, detail=fault.detail)
        notes = [*seen.notes, analysed.notes[0]]
    elif isinstance(details, BadIndex):
        details = _agreeing(details, fault)
        reasons = [*details.lengths, *details.last_rounds]
        message, notes, advice = seen.message, [*reasons, *seen.notes], seen.help
    elif analysed.rule == "char-out-of-range":
        message, notes, advice = seen.message, list(seen.notes), seen.help
    elif analysed.rule == "possibly-unassigned":
        message = seen.message
    span = analysed.start, analysed.end
    return Finding(analysed.rule, *span, message, notes=notes, help=advice, details=details)


def _agreeing(analysed: BadIndex, fault: Fault) -> BadIndex:
    """The analysis may have come by another call or loop, or with another vector, than the run."""
    seen = fault.finding
    passed = {(start, end) for start, end, _ in seen.notes}
    return BadIndex(
        is_past_end=isinstance(seen.details, BadIndex) and seen.details.is_past_end,
        lengths={note: count for note, count in analysed.lengths.items() if count == fault.length},
        last_rounds=[note for note in analysed.last_rounds if note[:2] in passed],
    )
