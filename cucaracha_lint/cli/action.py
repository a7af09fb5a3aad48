"""What `action.yml` runs: one check, reported as annotations, a step summary and SARIF.

The inputs arrive in environment variables, so no shell ever reads them.
"""

import gc
import os
import sys

from cucaracha_lint.render import github, sarif, step_summary
from cucaracha_lint.settings.problems import require_choice

from . import console
from .batch import Batch
from .destination import Destination
from .lint import summarise
from .main import guarded
from .options import Options
from .plan import Plan

_OPTIONS = ("select", "ignore", "locale", "config")


def _input(name: str) -> str:
    return os.environ.get(f"INPUT_{name.upper().replace('-', '_')}", "").strip()


def _arguments() -> list[str]:
    arguments = [f"--{name}={_input(name)}" for name in _OPTIONS if _input(name)]
    if _input("sarif-file"):
        arguments.append(f"--output={_input('sarif-file')}")
    paths = [line.strip() for line in _input("paths").splitlines()]
    return [*arguments, "--", *filter(None, paths)]


def _run(options: Options) -> int:
    strict = _input("strict").lower() or "false"
    require_choice("strict", strict, ("true", "false"))
    options.strict = strict == "true"
    plan, log = Plan(options), Destination(options)
    log.refuse_to_overwrite(plan.includes)
    batch = Batch(options, plan)
    run = batch.run()
    console.write_text(github.render(run), "utf-8")
    summary_path = os.environ.get("GITHUB_STEP_SUMMARY")
    if summary_path:
        with open(summary_path, "a", encoding="utf-8", newline="\n") as summary:
            summary.writelines(step_summary.render(run))
    if log.path:
        log.write_text(sarif.render(run))
    summarise(options, plan, batch)
    return batch.status()


if __name__ == "__main__":
    gc.disable()  # As the command does.
    sys.exit(guarded(_arguments(), _run))
