"""Grouping a stage's failures, so that one bug is one entry.

Some failures name their cause: the rule that was not enforced, or the command's own complaint.
The others, such as a wrong output, are told apart by shrinking. The smallest of them is shrunk, and
explains every failure whose program has all the traits of the result. Then the next is shrunk.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from cucaracha_lint.core.testing.endings import Ending
from cucaracha_lint.languages.cucaracha.random_programs.traits import Trait, traits_of

from .advice import Result, advice_on
from .examiner import Examiner, Failure
from .shrinking import Workshop, specimen_for
from .trials import Trial

_Traits = frozenset[Trait]


@dataclass
class Cause:
    # Each test with its failure. The first is the one that is shown.
    members: list[tuple[Trial, Failure]]
    # That failure, on the smallest program.
    smallest: Failure
    # The traits of each program that its failures were shrunk to.
    patterns: list[_Traits] = field(default_factory=list)
    # The few of those that set its failures apart from the programs that pass.
    marks: _Traits | None = None


def causes_of(
    results: Sequence[Result], examiner: Examiner, workshop: Workshop | None
) -> list[Cause]:
    """The commonest first. With no workshop, nothing is shrunk."""
    return sorted(
        _Inquiry(results, examiner, workshop).causes(), key=lambda each: -len(each.members)
    )


class _Inquiry:
    def __init__(
        self, results: Sequence[Result], examiner: Examiner, workshop: Workshop | None
    ) -> None:
        self._results = results
        self._examiner = examiner
        self._workshop = workshop
        self._causes: list[Cause] = []
        self._traits: dict[Trial, _Traits | None] = {}

    def causes(self) -> list[Cause]:
        failed = [(trial, failure) for trial, failure in self._results if failure]
        failed.sort(key=lambda each: len("".join(each[1].trial.case.text.split())))
        named: dict[Hashable, list[tuple[Trial, Failure]]] = {}
        wordless = []
        for trial, failure in failed:
            if name := self._name_of(failure):
                named.setdefault(name, []).append((trial, failure))
            else:
                wordless.append((trial, failure))
        for members in sorted(named.values(), key=len, reverse=True):
            self._add_named(members)
        unexplained: dict[Hashable, list[tuple[Trial, Failure]]] = {}
        for member in wordless:
            if not self._add_wordless(member, wordless):
                unexplained.setdefault(member[1].way, []).append(member)
        return self._causes + [Cause(each, each[0][1]) for each in unexplained.values()]

    def _name_of(self, failure: Failure) -> Hashable:
        if advice := advice_on(failure, self._examiner):
            return advice.phrase
        if failure.trial.rule:
            is_accepted = failure.result.ending is Ending.SUCCESS
            return failure.trial.rule if is_accepted else ("invalid", *failure.way)
        return failure.way if failure.complaint else None

    def _add_named(self, members: list[tuple[Trial, Failure]]) -> None:
        """One bug may draw several complaints, such as one for each name that it mishandles."""
        first = members[0][1]
        if not self._workshop or advice_on(first, self._examiner):
            self._causes.append(Cause(members, first))
            return
        smallest = self._workshop.shrunk(first)
        pattern = self._traits_of(smallest.trial) if smallest is not first else None
        for cause in self._causes:
            if (
                pattern
                and cause.smallest.step is first.step
                and _shape(pattern) in map(_shape, cause.patterns)
            ):
                cause.members += members
                return
        self._causes.append(Cause(members, smallest, [pattern] if pattern else []))

    def _add_wordless(
        self, member: tuple[Trial, Failure], all_wordless: list[tuple[Trial, Failure]]
    ) -> bool:
        """Returns whether it found the failure a cause."""
        failure = member[1]
        traits = self._traits_of(failure.trial) if self._workshop else None
        if traits is None or self._workshop is None:
            return False
        rivals = [
            each
            for each in self._causes
            if each.marks is not None and each.smallest.step is failure.step
        ]
        cause = next((each for each in rivals if any(map(traits.issuperset, each.patterns))), None)
        if cause is None:
            if not self._workshop.has_work_left:
                return False
            smallest = self._workshop.shrunk(failure)
            if smallest is failure and not failure.trial.specimen:
                return False
            pattern = self._traits_of(smallest.trial) or traits
            failing = [self._traits_of(each.trial) for _, each in all_wordless]
            marks = _marks_of(pattern, list(filter(None, failing)), self._passing)
            cause = next((each for each in rivals if _is_same_bug(each, pattern, marks)), None)
            if cause is None:
                cause = Cause([], smallest, marks=marks)
                self._causes.append(cause)
            cause.patterns.append(pattern)
            if len(smallest.trial.case.text) < len(cause.smallest.trial.case.text):
                cause.smallest = smallest
                cause.members.insert(0, member)
                return True
        cause.members.append(member)
        return True

    @cached_property
    def _passing(self) -> list[_Traits]:
        passed = (trial for trial, failure in self._results if failure is None)
        return list(filter(None, map(self._traits_of, passed)))

    def _traits_of(self, trial: Trial) -> _Traits | None:
        if trial not in self._traits:
            specimen = specimen_for(trial, self._examiner.stage.demand)
            self._traits[trial] = traits_of(specimen) if specimen else None
        return self._traits[trial]


def _shape(pattern: _Traits) -> _Traits:
    return frozenset(each for each in pattern if each[0] != "name")


def _is_same_bug(cause: Cause, pattern: _Traits, marks: _Traits) -> bool:
    assert cause.marks is not None
    return cause.marks <= pattern or any(
        marks <= each or _shape(each) == _shape(pattern) for each in cause.patterns
    )


def _marks_of(pattern: _Traits, failing: list[_Traits], passing: list[_Traits]) -> _Traits:
    """Traits are taken until they rule out as many passing programs as the whole pattern does.

    Each time, the one is taken that rules out the most of those for each failure that it loses.
    """
    marks: set[Trait] = set()
    passing = [each for each in passing if not pattern <= each]

    def worth(trait: Trait) -> float:
        ruled_out = sum(trait not in each for each in passing)
        return ruled_out / (1 + sum(trait not in each for each in failing))

    while passing:
        best = max(sorted(pattern - marks, key=repr), key=worth)
        marks.add(best)
        passing = [each for each in passing if best in each]
        failing = [each for each in failing if best in each]
    return frozenset(marks)
