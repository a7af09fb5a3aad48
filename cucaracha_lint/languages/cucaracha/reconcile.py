"""Which of two findings about the same mistake is shown. `check` calls these in this order."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence, Set
from typing import TYPE_CHECKING

from cucaracha_lint.core.language.front_end import Warnings
from cucaracha_lint.core.model.findings import Finding, Key, Replacement
from cucaracha_lint.core.text.lines import Lines

from .program import Program
from .rules import ERRORS, INTENT_WARNINGS, JUDGED_BY_RUN, RULES
from .rules.applying import findings_about
from .semantics.checked_function import CheckedFunction
from .syntax.queries import path_to
from .syntax.recovered import BrokenFunction, UnknownStmt

if TYPE_CHECKING:
    from .run.trial import Trial

_ERRORS = frozenset(ERRORS)
_UNUSED = ("unused-variable", "unused-parameter")
_ENDLESS = ("infinite-loop", "infinite-recursion")
# The rules under which the flow analysis may have foreseen a fault, where its own is not the only.
_FORESEEN_AS = {
    "index-out-of-range": ("eager-guard", "index-out-of-range"),
    "unassigned-variable": ("possibly-unassigned", "unassigned-variable"),
    "long-run": _ENDLESS,
}
_SAME_AS = {rule.name: rule.same_as for rule in RULES}
# A fault says more than a guess at the intent, and `n := n // 2` has no effect for this reason.
_SURER_RULES = JUDGED_BY_RUN - INTENT_WARNINGS | {"comment-as-division"}
_MOST_ON_A_LINE = 20


def beside_errors(
    findings: list[Finding], checked: CheckedFunction, syntax_errors: list[Finding]
) -> list[Finding]:
    """For the findings of one function that has errors."""
    function = checked.function
    errors: list[Finding] = []
    warnings: list[Finding] = []
    for each in findings:
        if each.rule in _ERRORS:
            errors.append(each)
        elif not checked.is_guessed:
            warnings.append(each)
    if not isinstance(function, BrokenFunction):
        return errors + _unless_unused_in_error(warnings, errors, checked)
    # A repair may copy a mistake, as that of `v[p] += 1` does.
    errors = one_for_each_place(errors)
    kept = errors + _unless_unused_in_error(warnings, errors + syntax_errors, checked)
    repairs = sorted(edit for error in syntax_errors for edit in error.fix)

    def with_sound_edits(finding: Finding) -> Finding:
        edits = finding.fix or finding.suggestion
        is_sound = _are_apart(edits, repairs) and _are_in_read_code(edits, function)
        return finding if is_sound else finding.without_edits()

    return [with_sound_edits(_without_repeated_edits(each)) for each in kept]


def _unless_unused_in_error(
    warnings: list[Finding], errors: list[Finding], checked: CheckedFunction
) -> list[Finding]:
    """A variable is not called unused at a statement that has an error."""
    if not warnings:
        return []
    error_ends = sorted(error.end for error in errors)
    statement_ends = {origin.start: origin.end for origin in checked.origins.values()}

    def has_error(start: int) -> bool:
        # A `;` just after the statement counts, and so does the `int` just before it.
        return bisect_left(error_ends, start) < bisect_left(error_ends, statement_ends[start] + 2)

    return [each for each in warnings if not (each.rule in _UNUSED and has_error(each.start))]


def _without_repeated_edits(finding: Finding) -> Finding:
    """In the tree of `totl += 1`, the one name stands twice."""
    fix, suggestion = list(dict.fromkeys(finding.fix)), list(dict.fromkeys(finding.suggestion))
    return finding._replace(fix=fix, suggestion=suggestion)


def _are_apart(edits: Sequence[Replacement], repairs: list[Replacement]) -> bool:
    """An edit that reaches into a repair was made for text that is not there."""
    for start, end, _ in edits:
        place = bisect_left(repairs, (end,))
        if place and repairs[place - 1][1] > start:
            return False
    return True


def _are_in_read_code(edits: Sequence[Replacement], function: BrokenFunction) -> bool:
    """A name in a statement that could not be read may be anything, even a word of a comment."""
    paths = (path_to(function, start) for start, _, _ in edits)
    return not any(isinstance(each, UnknownStmt) for path in paths for each in path[-2:])


def one_for_each_place(findings: list[Finding]) -> list[Finding]:
    """The first that no other hides. Several callers may find one access to be out of range."""
    kept: dict[Key, Finding] = {}
    for finding in findings:
        earlier = kept.get(finding.key)
        if earlier is None or (earlier.hidden_by and not finding.hidden_by):
            kept[finding.key] = finding
    return list(kept.values())


def with_faults(
    foreseen: list[Finding], run: Trial, program: Program, warnings: Warnings
) -> list[Finding]:
    """The flow analysis's findings, and one for each fault of the run that it did not foresee.

    Where both know of a fault, the analysis's finding stands, so that ignore comments keep
    working. Its rule has already put the run's evidence into it.
    """
    findings = {each.key: each for each in foreseen}
    unforeseen = []
    endless = (each.start for each in foreseen if each.rule in _ENDLESS)
    is_known_endless = any(map(run.was_stuck_in, endless))
    # After one of these the program cannot be trusted, so later faults wait until it is silenced.
    fatal: list[Key] = []
    for fault in run.faults.values():
        [finding] = findings_about([fault], program)
        keys = [(rule, finding.start) for rule in _FORESEEN_AS.get(finding.rule, [finding.rule])]
        twin = next((findings[key] for key in keys if key in findings), None)
        if twin:
            finding = findings[twin.key] = _confirmed(twin, warnings, is_first=not fatal)
        elif not (fault is run.unfinished and is_known_endless):
            unforeseen.append(finding._replace(hidden_by=tuple(fatal)))
        if run.is_fatal(fault):
            fatal.append(finding.key)
    return [*findings.values(), *unforeseen]


def _confirmed(foreseen: Finding, warnings: Warnings, *, is_first: bool) -> Finding:
    """A finding of the flow analysis, now that the run has met its fault."""
    if is_first:  # No other fault came before it, so none can be its cause.
        foreseen = foreseen._replace(hidden_by=())
    # Settings that turn the certain rule off, or ignore the doubtful one, decide as without proof.
    doubtful, certain = "possibly-unassigned", "unassigned-variable"
    if foreseen.rule == doubtful and certain in warnings.on and doubtful not in warnings.ignored:
        return foreseen._replace(rule=certain, also_answers_to=doubtful)
    return foreseen


def surest_on_each_line(findings: list[Finding], text: str, warnings: Set[str]) -> list[Finding]:
    """A guess at the writer's intent gives way to a surer warning on its line."""
    guesses = [each for each in findings if each.rule in INTENT_WARNINGS and each.rule in warnings]
    if not guesses:
        return findings
    line_of = Lines(text).number
    others: dict[int, list[Finding]] = {}
    for each in findings:
        if each.rule in warnings and each.rule not in INTENT_WARNINGS:
            others.setdefault(line_of(each.start), []).append(each)
    # What takes the place of a finding, if anything does.
    replaced: dict[Finding, Finding | None] = {}
    for guess in guesses:
        beside = others.get(line_of(guess.start), [])[:_MOST_ON_A_LINE]
        twin = next((each for each in beside if _says_the_same(each, guess)), None)
        if twin:  # The user has asked for the optional rule, so that is the one to show.
            replaced[guess] = None
            replaced[twin] = twin._replace(also_answers_to=guess.rule, help=guess.help)
        else:
            surer = [each.key for each in beside if each.rule in _SURER_RULES]
            replaced[guess] = guess._replace(hidden_by=surer)
    return [kept for each in findings if (kept := replaced.get(each, each))]


def _says_the_same(optional: Finding, guess: Finding) -> bool:
    return optional.rule == _SAME_AS[guess.rule] and optional.start <= guess.start < optional.end
