"""The user's tests, as trials for the stages that each is for."""

from __future__ import annotations

import os
import re
from dataclasses import replace
from typing import NamedTuple

from cucaracha_lint import languages
from cucaracha_lint.cli.batch.job import Job, Outcome, perform
from cucaracha_lint.cli.batch.results import Batch
from cucaracha_lint.cli.io import files
from cucaracha_lint.cli.options.parsing import Options
from cucaracha_lint.cli.testing.finding import PlanOfTests
from cucaracha_lint.cli.testing.job import case_of
from cucaracha_lint.cli.wording import WARNING
from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.pipeline import checking, fixing
from cucaracha_lint.core.pipeline.kinds_of_test import AST, OUTPUT
from cucaracha_lint.core.testing.case import Case, Expected
from cucaracha_lint.core.testing.commands import error_expected_by
from cucaracha_lint.core.text.decoding import Decoded, decode, without_mark
from cucaracha_lint.languages.cucaracha.random_programs.shrinker import Demand
from cucaracha_lint.languages.cucaracha.random_programs.strict_run import (
    NotWellDefinedError,
    StrictRun,
)
from cucaracha_lint.languages.cucaracha.random_programs.trees import tree_of
from cucaracha_lint.settings.expected_files import TWIN_SUFFIX
from cucaracha_lint.settings.problems import ProblemError

from . import wording as say
from .suite import without_our_comments
from .trials import Trial, own_ast, plain_case

# About a second, for a program that may well never end.
_MOST_STEPS = 500_000
_EMPTIEST = {"cucaracha": "fun main() {\n}\n", "tiny": "num a && a = 1\n"}


class OwnTests(NamedTuple):
    # What `--test` alone says of them. One that fails there is given to no command.
    batch: Batch
    trials: dict[Demand, list[Trial]]


def own_tests(plan: PlanOfTests, options: Options, demands: set[Demand]) -> OwnTests:
    batch = Batch(plan, options.spoken_locale())
    trials: dict[Demand, list[Trial]] = {demand: [] for demand in demands}
    unused = 0

    def judge(job: Job, source: Decoded, outcome: Outcome) -> list[Finding]:
        nonlocal unused
        failures = plan.tester_of(job).judge(job, source, outcome)
        if not failures:
            # The suite is Cucaracha's, so the commands of `--judge` are not for Tiny.
            is_for_them = options.test or job.language == languages.DEFAULT.name
            found = _trials_of(job, source, demands, outcome) if is_for_them else {}
            unused += not (found or outcome.notices)
            for demand, trial in found.items():
                trials[demand].append(trial)
        return failures

    for job in plan.jobs:
        batch.add(job, perform(job._replace(judge=judge)))
    if unused:
        batch.notices.append(WARNING(problem=say.FOR_OTHER_STAGES(count=unused)))
    return OwnTests(batch, trials)


def _trials_of(
    job: Job, source: Decoded, demands: set[Demand], outcome: Outcome
) -> dict[Demand, Trial]:
    case = case_of(job, source.text, _MOST_STEPS)
    rule = error_expected_by(case)
    text = without_our_comments(source.text, job.shown)
    suffix = os.path.splitext(job.shown)[1]
    suffix = suffix if suffix[1:].isalnum() else case.language.suffix
    case = plain_case(text, case.expected, case.language)
    trial = Trial(job.shown, "own", case, _as_file(text, source), suffix, source=job.path)

    def expecting(expected: Expected | None) -> Trial:
        return replace(trial, case=case._replace(expected=expected))

    found: dict[Demand, Trial] = {}
    if rule:
        mended = _mended(case, job.shown)
        twin = replace(trial, case=case._replace(text=mended), data=_as_file(mended, source))
        found["be accepted"] = replace(trial, rule=rule, twin=twin)
        if rule == "syntax-error":
            found["parse"] = found["be accepted"]
    elif case.expected and case.expected.kind == AST:
        found["parse"] = trial
    elif case.expected:
        found["be accepted"], found["run"] = expecting(None), trial
    else:
        found["be accepted"] = trial
        if "parse" in demands:
            found["parse"] = expecting(own_ast(text, case.language))
        if "run" in demands and (output := _own_output(case, job.shown, outcome)):
            found["run"] = expecting(output)
    return {demand: each for demand, each in found.items() if demand in demands}


def _mended(case: Case, path: str) -> str:
    """Its twin: the one beside it, or our own correction, or else the emptiest program.

    It has all the test's comments, since a lexer might reject the test for one of those.
    """
    beside = os.path.splitext(path)[0] + TWIN_SUFFIX
    is_written = os.path.isfile(beside)
    if is_written:
        text = decode(files.read(beside)).text
    else:
        text = fixing.fix(case.text, case.language, unsafe=True)[0]
    if checking.errors_in(text, case.language):
        if is_written:
            raise ProblemError(say.BAD_TWIN(path=Whole(beside)))
        text = _EMPTIEST[case.language.name]
    comments = re.findall(r"//[^\r\n]*", case.text) if case.language.comment_marker else []
    return "".join(f"{each}\n" for each in comments if each not in text) + text


def _as_file(text: str, source: Decoded) -> bytes:
    """The definition has no byte-order mark, and no compiler need read UTF-16."""
    try:
        return without_mark(source.encode(text))
    except UnicodeError:  # A twin may have a character that its test's encoding lacks.
        return text.encode(errors="replace")


def _own_output(case: Case, path: str, outcome: Outcome) -> Expected | None:
    if case.language is not languages.DEFAULT:
        return None
    try:
        run = StrictRun(tree_of(checking.parse(case.text, case.language)[0]), _MOST_STEPS)
    except NotWellDefinedError as error:
        problem = say.NOT_RUN(path=Whole(path), reason=say.OPEN_QUESTIONS[error.reason]())
        outcome.notices.append(WARNING(problem=problem))
        return None
    return Expected(None, bytes(run.output), OUTPUT)
