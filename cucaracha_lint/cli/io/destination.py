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
from cucaracha_lint.settings.expected_files import COURSE_SUFFIX, TWIN_SUFFIX, is_expected
from cucaracha_lint.settings.problems import ProblemError

from . import console, files

_PROGRAM_SUFFIXES = (*languages.SUFFIXES, COURSE_SUFFIX, TWIN_SUFFIX)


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
        if self.path:
            is_dump = self._options.dump_ast or self._options.dump_tokens
            refuse_to_overwrite(self.path, is_input, may_be_expected=is_dump)

    def report(self, run: Run) -> None:
        run.color = self.color
        render: Callable[[Run], Iterator[str]]
        if self._is_counted:
            from cucaracha_lint.render import statistics

            render = statistics.BY_FORMAT.get(self._format, statistics.render_gcc)
        else:
            is_grouped = run.judgement and self._format not in MACHINE_FORMATS
            name = "causes" if is_grouped else self._format
            render = import_module(f"cucaracha_lint.render.{name}").render
        # The runner reads UTF-8 whatever the system's code page.
        self.write_text(render(run), "utf-8" if self._format == "github" else None)
        if self.path and files.descriptor_of(self.path) is None:
            self._log().report(run)
        elif run.judgement and self._format in MACHINE_FORMATS and not self._options.quiet:
            from cucaracha_lint.render.score_table import as_text

            console.tell("".join(as_text(run.judgement, run.locale)))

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


def refuse_to_overwrite(
    path: str, is_input: Callable[[str], bool], *, may_be_expected: bool = False
) -> None:
    """`--output a.cuca b.cuca` is a slip that would cost a program."""
    if files.descriptor_of(path) is not None:
        return
    names = (path.lower(), os.path.realpath(path).lower())
    if any(map(is_expected, names)):
        if not may_be_expected:
            raise ProblemError(say.OUTPUT_IS_EXPECTED(path=Whole(path)))
    elif any(name.endswith(_PROGRAM_SUFFIXES) for name in names) or is_input(path):
        raise ProblemError(say.OUTPUT_IS_SOURCE(path=Whole(path)))
