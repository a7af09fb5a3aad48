"""Where a report goes, and in which format."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from importlib import import_module

from cucaracha_lint import languages
from cucaracha_lint.cli import wording as say
from cucaracha_lint.cli.options.parsing import STDIN, Options
from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.render import MACHINE_FORMATS
from cucaracha_lint.render.run import Run
from cucaracha_lint.settings.expected_files import is_expected
from cucaracha_lint.settings.problems import ProblemError

from . import console, files


class Destination:
    """Standard output or the `--output` file; or standard error, when the other is taken."""

    def __init__(self, options: Options, *, aside: bool = False) -> None:
        self.path = None if aside or options.output == STDIN else options.output
        self._options = options
        self._aside = aside
        self.is_terminal = not self.path and console.is_terminal(
            sys.stderr if aside else sys.stdout
        )
        self._format_for_people = "pretty" if self.is_terminal else "gcc"
        self._format = options.format or self._format_for_people
        self._is_counted = options.statistics
        self.color = console.wants_color(options.color, self.is_terminal)

    def refuse_to_overwrite(self, is_input: Callable[[str], bool]) -> None:
        """`--output a.cuca b.cuca` is a slip that would cost a program."""
        if not self.path or files.descriptor_of(self.path) is not None:
            return
        names = (self.path.lower(), os.path.realpath(self.path).lower())
        if any(name.endswith(languages.SUFFIXES) for name in names) or is_input(self.path):
            raise ProblemError(say.OUTPUT_IS_SOURCE(path=Whole(self.path)))
        # A dump may be meant for an `.expected`, but no report of tests is.
        if self._options.test and any(map(is_expected, names)):
            raise ProblemError(say.OUTPUT_IS_EXPECTED(path=Whole(self.path)))

    def report(self, run: Run) -> None:
        run.color = self.color
        render: Callable[[Run], Iterator[str]]
        if self._is_counted:
            from cucaracha_lint.render import statistics

            render = statistics.BY_FORMAT.get(self._format, statistics.render_gcc)
        else:
            render = import_module(f"cucaracha_lint.render.{self._format}").render
        # The runner reads UTF-8 whatever the system's code page.
        self.write_text(render(run), "utf-8" if self._format == "github" else None)
        if self.path and files.descriptor_of(self.path) is None:
            self._log().report(run)

    def _log(self) -> Destination:
        """Whoever reads a failed job's log does not see the file, so they get the findings too."""
        log = Destination(self._options, aside=True)
        if log._format in MACHINE_FORMATS:
            log._format = log._format_for_people
        return log

    def write_text(self, pieces: Iterable[str], encoding: str | None = None) -> None:
        if self.path:
            files.write_report(
                self.path, (piece.encode(errors="backslashreplace") for piece in pieces)
            )
        elif self._aside:
            console.tell("".join(pieces))
        else:
            console.write_text(pieces, encoding)

    def write_patch(self, patches: list[bytes]) -> None:
        if self.path:
            files.write_report(self.path, patches)
        elif self.is_terminal:
            console.write_text(patch.decode() for patch in patches)
        else:
            console.write_bytes(patches)
