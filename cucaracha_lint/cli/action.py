"""What `action.yml` runs: one check, reported as annotations, a step summary and SARIF.

The inputs arrive in environment variables, so no shell ever reads them.
"""

import gc
import os
import sys

from cucaracha_lint.render import github, sarif, step_summary
from cucaracha_lint.settings.problems import require_choice

from . import console
from .batch import carry_out
from .destination import Destination
from .main import guarded
from .options import Options
from .plan import make_plan
from .summary import summarise

_OPTIONS = ("select", "ignore", "fail-on", "locale", "config")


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


def _run(options: Options) -> int:
    strict = _input("strict").lower() or "false"
    require_choice("strict", strict, ("true", "false"))
    options.strict = strict == "true"
    plan, log = make_plan(options), Destination(options)
    log.refuse_to_overwrite(plan.is_program)
    batch = carry_out(plan, options)
    run = batch.run()
    console.write_text(github.render(run), "utf-8")
    summary_path = os.environ.get("GITHUB_STEP_SUMMARY")
    if summary_path:
        with open(summary_path, "a", encoding="utf-8", newline="\n") as summary:
            summary.writelines(step_summary.render(run))
    if log.path:
        log.write_text(sarif.render(run))
    summarise(options, batch)
    return batch.status()


if __name__ == "__main__":
    gc.disable()  # As the command does.
    sys.exit(guarded(_arguments(), _run))
