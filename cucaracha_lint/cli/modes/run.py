"""`--run`: the program's output goes to standard output, and its faults to standard error."""

import _thread
import os
import threading
import time

from cucaracha_lint.cli import status
from cucaracha_lint.cli import wording as say
from cucaracha_lint.cli.batch.job import report_on
from cucaracha_lint.cli.io import console, files
from cucaracha_lint.cli.io.destination import Destination
from cucaracha_lint.cli.options.parsing import Options
from cucaracha_lint.core.language.execution import StopRunError
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.text.decoding import decode
from cucaracha_lint.core.text.limits import InputRefusedError
from cucaracha_lint.render.run import Run
from cucaracha_lint.settings.problems import ProblemError
from cucaracha_lint.settings.repository import repository_path

# How an editor stops a run. On Windows it cannot send Ctrl-C, only kill.
_STOP_FILE = "CUCARACHA_LINT_STOP_FILE"
_SECONDS_BETWEEN_LOOKS = 0.05


def run_program(options: Options) -> int:
    path = options.only_file("--run")
    shown = options.shown_path(path)
    language = options.language_of(shown)
    if language.execute is None:
        raise ProblemError(say.CANNOT_RUN(language=language.name.title()))
    if options.output:
        raise ProblemError(say.TWO_MODES(first="--run", second="--output"))
    locale = options.resolver().of_folder(os.path.dirname(os.path.abspath(shown))).locale
    aside = Destination(options, aside=True)
    text = ""
    findings: list[Finding] = []
    is_mid_line = False

    def write(data: bytes) -> None:
        nonlocal is_mid_line
        is_mid_line = not data.endswith(b"\n")
        if not console.write_bytes([data]):
            raise StopRunError  # An endless program piped into `head` must stop with it.

    if stop_file := os.environ.get(_STOP_FILE):
        threading.Thread(target=_interrupt_once_made, args=(stop_file,), daemon=True).start()
    try:
        text = decode(files.read(path)).text
        findings += checking.errors_in(text, language)
        if not findings:
            # The setting `run-steps` is for the trial run, so only the flag counts here.
            language.execute(text, write, findings.append, options.run_steps or 0)
    except InputRefusedError as refusal:
        findings.append(refusal.finding)
    finally:  # Also on Ctrl-C, whose finding says where the program was.
        if is_mid_line and aside.is_terminal:
            console.tell("\n")
        # An editor's Run button shows this to people who have no command to give `--fix` to.
        findings = [each.without_edits() for each in findings]
        if findings:
            report = report_on(shown, text, findings, language.name, locale)
            aside.report(Run([report], [], locale, repository_path))
    return status.FINDINGS if findings else status.CLEAN


def _interrupt_once_made(path: str) -> None:
    while not os.path.exists(path):
        time.sleep(_SECONDS_BETWEEN_LOOKS)
    _thread.interrupt_main()
