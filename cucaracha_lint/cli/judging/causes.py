"""Grouping a stage's failures, so that one bug is one entry.

Some failures name their cause: the rule that was not enforced, or the command's own complaint.
The others, such as a wrong output, are told apart by shrinking, from the smallest up. Those that
shrink to a like shape are one cause. What a program kept while it shrank is its *pattern*, and a
failure whose program has a known pattern is not shrunk.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

from cucaracha_lint.core.testing.endings import Ending
from cucaracha_lint.languages.cucaracha.random_programs.traits import Traits, likeness, traits_of

from .advice import Result, advice_on
from .examiner import Examiner, Failure
from .shrinking import Workshop, specimen_for
from .trials import Trial

_Member = tuple[Trial, Failure]

_LEAST_LIKENESS = 0.55
# A pattern that most passing programs have too may be hiding another bug. It is believed only once
# so many of the failures that have it have shrunk to its cause.
_SHRINKS_TO_BELIEVE = 3


@dataclass
class Cause:
    # Each test with its failure. The first is the one that is shown.
    members: list[_Member]
    # That failure, on the smallest program.
    smallest: Failure
    # The traits of each program that its failures were shrunk to.
    shapes: list[Traits] = field(default_factory=list)
    # Each with whether most of the programs that have it fail.
    patterns: list[tuple[Traits, bool]] = field(default_factory=list)

    def explains(self, traits: Traits) -> bool:
        is_believed = len(self.patterns) >= _SHRINKS_TO_BELIEVE
        return any(
            each <= traits and (is_believed or is_telling) for each, is_telling in self.patterns
        )

    def likeness_to(self, shape: Traits) -> float:
        return max((likeness(each, shape) for each in self.shapes), default=0)


def causes_of(
    results: Sequence[Result], examiner: Examiner, workshop: Workshop | None
) -> list[Cause]:
    """The commonest first. With no workshop, nothing is shrunk."""
    failed = [(trial, failure) for trial, failure in results if failure]
    failed.sort(key=lambda each: _length(each[1]))
    named: dict[Hashable, list[_Member]] = {}
    for member in failed:
        named.setdefault(_name_of(member[1], examiner), []).append(member)
    wordless = named.pop(None, [])
    groups = sorted(named.values(), key=len, reverse=True)
    causes = [Cause(members, members[0][1]) for members in groups]
    if workshop:
        inquiry = _Inquiry(results, examiner, workshop)
        causes = inquiry.shrunk_and_joined(causes)
        wordless = [each for each in wordless if not inquiry.finds_cause_of(each)]
        causes += inquiry.causes
    by_way: dict[Hashable, list[_Member]] = {}
    for member in wordless:
        by_way.setdefault(member[1].way, []).append(member)
    causes += [Cause(members, members[0][1]) for members in by_way.values()]
    return sorted(causes, key=lambda each: -len(each.members))


def _name_of(failure: Failure, examiner: Examiner) -> Hashable:
    """None for a failure that does not name its cause."""
    if advice := advice_on(failure, examiner):
        return advice.phrase
    if failure.trial.rule:
        is_accepted = failure.result.ending is Ending.SUCCESS
        return failure.trial.rule if is_accepted else ("invalid", *failure.way)
    return failure.way if failure.complaint else None


def _length(failure: Failure) -> int:
    return len("".join(failure.trial.case.text.split()))


def _obscurity(failure: Failure) -> tuple[bool, int]:
    """A wrong output shows where to look, and a crash or a hang does not."""
    return failure.result.ending is not Ending.SUCCESS, _length(failure)


class _Inquiry:
    def __init__(self, results: Sequence[Result], examiner: Examiner, workshop: Workshop) -> None:
        # Those of the failures that do not name one.
        self.causes: list[Cause] = []
        self._results = results
        self._examiner = examiner
        self._workshop = workshop
        self._traits: dict[Trial, Traits | None] = {}

    def shrunk_and_joined(self, named: list[Cause]) -> list[Cause]:
        """One bug may draw several complaints, such as one for each name that it mishandles."""
        joined: list[Cause] = []
        for cause in named:
            first = cause.smallest
            if not advice_on(first, self._examiner):
                cause.smallest = self._workshop.shrunk(first)
            if cause.smallest is not first and (shape := self._traits_of(cause.smallest.trial)):
                cause.shapes.append(shape)
                same = (each for each in joined if each.likeness_to(shape) == 1)
                if known := next((each for each in same if each.smallest.step is first.step), None):
                    known.members += cause.members
                    continue
            joined.append(cause)
        return joined

    def finds_cause_of(self, member: _Member) -> bool:
        failure = member[1]
        traits = self._traits_of(failure.trial)
        if traits is None:
            return False
        known = [each for each in self.causes if each.smallest.step is failure.step]
        if cause := next((each for each in known if each.explains(traits)), None):
            cause.members.append(member)
            return True
        if not self._workshop.has_work_left:
            return False
        smallest = self._workshop.shrunk(failure)
        if smallest.trial.specimen is None:  # Only its own text fails, and not its tree.
            return False
        shape = traits_of(smallest.trial.specimen)
        cause = max(known, key=lambda each: each.likeness_to(shape), default=None)
        if cause is None or cause.likeness_to(shape) < _LEAST_LIKENESS:
            cause = Cause([], smallest)
            self.causes.append(cause)
        if _obscurity(smallest) < _obscurity(cause.smallest):
            cause.smallest = smallest
            cause.members.insert(0, member)
        else:
            cause.members.append(member)
        cause.shapes.append(shape)
        cause.patterns.append((shape & traits, self._is_telling(shape & traits)))
        return True

    def _is_telling(self, pattern: Traits) -> bool:
        outcomes = [
            failure is not None
            for trial, failure in self._results
            if (traits := self._traits_of(trial)) is not None and pattern <= traits
        ]
        return 2 * sum(outcomes) >= len(outcomes)

    def _traits_of(self, trial: Trial) -> Traits | None:
        if trial not in self._traits:
            specimen = specimen_for(trial, self._examiner.stage.demand)
            self._traits[trial] = traits_of(specimen) if specimen else None
        return self._traits[trial]
