"""What `action.yml` runs: one check, reported as annotations, a step summary and SARIF.

The inputs arrive in environment variables, so no shell ever reads them.
"""

import gc
import os
import sys

from cucaracha_lint.render import github, sarif, step_summary
from cucaracha_lint.settings.problems import require_choice

from .batch.plan import Plan
from .batch.results import carry_out
from .batch.summary import summarise
from .io import console
from .io.destination import Destination
from .main import guarded
from .options.parsing import Options
from .testing.finding import PlanOfTests
from .testing.summary import summarise_tests
from .wording import NO_EFFECT, WARNING

_OPTIONS = ("select", "ignore", "fail-on", "locale", "config")
_FOR_WARNINGS = ("select", "ignore", "fail-on", "strict")


def _input(name: str) -> str:
    return os.environ.get(f"INPUT_{name.upper().replace('-', '_')}", "").strip()


def _lines(name: str) -> list[str]:
    return list(filter(None, map(str.strip, _input(name).splitlines())))


def _arguments() -> list[str]:
    arguments = [f"--{name}={_input(name)}" for name in _OPTIONS if _input(name)]
    if _input("sarif-file"):
        arguments.append(f"--output={_input('sarif-file')}")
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
    options.strict, options.test = _is_true("strict"), _is_true("test")
    plan = (PlanOfTests if options.test else Plan)(options).fill()
    if options.test:
        idle = [name for name in _FOR_WARNINGS if _input(name).lower() not in ("", "false")]
        plan.notices += [WARNING(problem=NO_EFFECT(name=name, mode="test")) for name in idle]
    log = Destination(options)
    log.refuse_to_overwrite(plan.is_program)
    batch = carry_out(plan, options)
    run = batch.run()
    run.is_of_tests = options.test
    console.write_text(github.render(run), "utf-8")
    summary_path = os.environ.get("GITHUB_STEP_SUMMARY")
    if summary_path:
        with open(summary_path, "a", encoding="utf-8", newline="\n") as summary:
            summary.writelines(step_summary.render(run))
    if log.path:
        log.write_text(sarif.render(run))
    (summarise_tests if options.test else summarise)(options, batch)
    return batch.status()


if __name__ == "__main__":
    gc.disable()  # As the command does.
    sys.exit(guarded(_arguments(), _run))
