"""What `action.yml` runs: one check, reported as annotations, a step summary and SARIF.

The inputs arrive in environment variables, so no shell ever reads them.
"""

import gc
import os
import sys

from cucaracha_lint.render import github, sarif, score_table, step_summary
from cucaracha_lint.render.run import Run
from cucaracha_lint.settings.problems import require_choice

from .batch.plan import Plan
from .batch.results import carry_out
from .batch.summary import summarise
from .io import console
from .io.destination import Destination
from .main import guarded
from .options.parsing import STAGE_OPTIONS, Options
from .testing.finding import PlanOfTests
from .testing.summary import summarise_tests
from .wording import NO_EFFECT, WARNING

_STAGES = tuple(each.removeprefix("--") for each in STAGE_OPTIONS)
_OPTIONS = ("select", "ignore", "fail-on", "locale", "config")
_OPTIONS_OF_JUDGING = (*_STAGES, "rejects-with", "timeout", "random", "seed")
_FOR_WARNINGS = ("select", "ignore", "fail-on", "strict")


def _input(name: str) -> str:
    return os.environ.get(f"INPUT_{name.upper().replace('-', '_')}", "").strip()


def _lines(name: str) -> list[str]:
    return list(filter(None, map(str.strip, _input(name).splitlines())))


def _arguments() -> list[str]:
    names = (*_OPTIONS, *_OPTIONS_OF_JUDGING)
    arguments = [f"--{name}={_input(name)}" for name in names if _input(name)]
    if _input("sarif-file"):
        arguments.append(f"--output={_input('sarif-file')}")
    if _input("judge").lower() == "true":
        arguments.append("--judge")
    elif any(map(_input, _STAGES)):
        arguments.append("--test" if _input("test").lower() == "true" else "--judge")
    return [
        *arguments,
        *(f"--include={each}" for each in _lines("include")),
        "--",
        *_lines("paths"),
    ]


def _is_true(name: str) -> bool:
    value = _input(name).lower() or "false"
    require_choice(name, value, ("true", "false"))
    return value == "true"


def _run(options: Options) -> int:
    options.strict, is_test = _is_true("strict"), _is_true("test")
    _is_true("judge")  # It has been read already, but a wrong value must still be refused.
    if options.commands:
        from .modes.judge import judge

        return judge(options, lambda run: _report(run, options))
    options.test = is_test
    plan = (PlanOfTests if options.test else Plan)(options).fill()
    Destination(options).refuse_to_overwrite(plan.is_program)
    batch = carry_out(plan, options)
    run = batch.run()
    run.is_of_tests = options.test
    _report(run, options)
    (summarise_tests if options.test else summarise)(options, batch)
    return batch.status()


def _report(run: Run, options: Options) -> None:
    if options.test or options.judge:
        mode = "judge" if options.judge else "test"
        idle = [name for name in _FOR_WARNINGS if _input(name).lower() not in ("", "false")]
        notices = (WARNING(problem=NO_EFFECT(name=name, mode=mode)) for name in idle)
        run.notices = [*run.notices, *notices]
    console.write_text(github.render(run), "utf-8")
    if run.judgement:
        console.tell("".join(score_table.as_text(run.judgement, run.locale)))
    summary_path = os.environ.get("GITHUB_STEP_SUMMARY")
    if summary_path:
        with open(summary_path, "a", encoding="utf-8", newline="\n") as summary:
            summary.writelines(step_summary.render(run))
    if options.output:
        Destination(options).write_text(sarif.render(run))


if __name__ == "__main__":
    gc.disable()  # As the command does.
    sys.exit(guarded(_arguments(), _run))
