"""Choosing among an error's candidates, and folding into it the errors that share its cause."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding, Key, Replacement
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.rules import STATIC_ERRORS

from . import calls, names, types
from .candidate import Candidate, Evidence, Symptom
from .functions import Functions
from .trial import Outcome, Trials

EITHER = Phrase("{first}; or else, {second}", "{first}; o bien, {second}")
THE_CAUSE = Phrase("the cause is probably here", "la causa probablemente está aquí")
SAME_CAUSE = Phrase("for the same reason, {problem}", "por el mismo motivo, {problem}")

_MOST_EXPLAINED = 100
# Only a generated file has more errors than this, and a few tries there would take all the budget.
_MOST_ERRORS = 1000
_MOST_NOTES = 10
_MOST_TIED = 2
# No small edit could rival the rewrite of a misplaced `return`. A missing `main` is in no function.
_EXPLAINED_RULES = STATIC_ERRORS - {"misplaced-return", "missing-main"}


class _Tried(NamedTuple):
    candidate: Candidate
    outcome: Outcome

    @property
    def rank(self) -> tuple[int, int]:
        """How many errors it removes, and then how much else speaks for it."""
        support = int(self.candidate.evidence)
        if self.outcome.explained:
            support += 1
        if self.outcome.adds_warning:
            support -= 1
        return len(self.outcome.removed_errors), support


def with_causes(findings: list[Finding], program: Program) -> list[Finding]:
    unfixed = [each for each in findings if each.rule in _EXPLAINED_RULES and not each.fix]
    if not unfixed or len(unfixed) > _MOST_ERRORS:
        return findings
    chooser = _Chooser(program)
    by_key = {each.key: each for each in findings}
    # While fixing, a function may be left unchecked for a round, and still be a duplicate.
    checked = {each.function for each in program.functions}
    unfixed.sort(key=lambda each: each.start)
    explicable = (each for each in unfixed if program.function_at(each.start) in checked)
    settled: set[Key] = set()
    explained: dict[Finding, Finding] = {}
    choices = [
        best for error in islice(explicable, _MOST_EXPLAINED) if (best := chooser.best_for(error))
    ]
    # One error's candidate may also remove an earlier error, which has only a poorer one.
    for best in sorted(choices, key=lambda each: each[0].rank, reverse=True):
        removed = best[0].outcome.removed_errors & by_key.keys()
        if settled.isdisjoint(removed):
            settled |= removed
            errors = [by_key[key] for key in sorted(removed, key=_precedence)]
            unused = [by_key[key] for key in best[0].outcome.explained & by_key.keys()]
            explained.update(_explained(best, errors, unused))
    return [explained.get(each, each) for each in findings]


def _precedence(key: Key) -> tuple[bool, int, str]:
    """The first error stands for the others, and a text that does not parse must say so."""
    rule, start = key
    return rule != "syntax-error", start, rule


class _Chooser:
    def __init__(self, program: Program) -> None:
        self._functions = Functions(program)
        self._trials = Trials(self._functions)
        self._outcomes: dict[tuple[Replacement, ...], Outcome | None] = {}

    def best_for(self, error: Finding) -> list[_Tried]:
        """One, or two that tie. It is empty if more tie, or if the work runs out."""
        tried: dict[tuple[Replacement, ...], _Tried] = {}
        for candidate in () if self._trials.is_spent else self._candidates(error):
            edits = tuple(candidate.edits)
            if edits not in self._outcomes:
                if self._trials.is_spent:
                    return []
                self._outcomes[edits] = self._trials.outcome(edits)
            outcome = self._outcomes[edits]
            if outcome and error.key in outcome.removed_errors:
                is_worthy = candidate.evidence or len(outcome.removed_errors) > 1
                if is_worthy:
                    tried.setdefault(edits, _Tried(candidate, outcome))
        best = max((each.rank for each in tried.values()), default=None)
        tied = [each for each in tried.values() if each.rank == best]
        return tied if len(tied) <= _MOST_TIED else []

    def _candidates(self, error: Finding) -> Iterator[Candidate]:
        if error.suggestion and error.help:
            # To assign a result to `_` only silences the error.
            is_last_resort = error.rule == "discarded-result"
            is_slip = error.rule.startswith("undefined-")
            evidence = Evidence.STRONG if is_slip else Evidence.LIKELY
            yield Candidate(
                error.suggestion, error.help, Evidence.NONE if is_last_resort else evidence
            )
        symptom = Symptom(error, self._functions)
        for propose in (*names.PROPOSERS, *types.PROPOSERS, *calls.PROPOSERS):
            yield from propose(symptom)


def _explained(
    best: list[_Tried], errors: list[Finding], unused: list[Finding]
) -> dict[Finding, Finding]:
    """What each of the findings becomes. The first error names the cause, and hides the others."""
    (candidate, outcome), *rivals = best
    first, *others = errors
    advice = candidate.help
    edits = () if rivals or candidate.evidence is Evidence.HINT else candidate.edits
    if rivals:
        advice = EITHER(first=candidate.help, second=rivals[0].candidate.help)
        if rivals[0].outcome.removed_errors != outcome.removed_errors:
            return {first: first._replace(help=advice, suggestion=())}
    notes = list(first.notes)
    for place in filter(None, (each.candidate.place for each in best)):
        shown = {first.start, *(start for start, _, _ in notes)}
        if place[0] not in shown:
            notes.append((*place, THE_CAUSE()))
    notes += [(each.start, each.end, SAME_CAUSE(problem=each.message)) for each in others]
    hidden = {each: each._replace(hidden_by=[first.key]) for each in [*others, *unused]}
    return {
        first: first._replace(help=advice, suggestion=edits, notes=notes[:_MOST_NOTES]),
        **hidden,
    }
