"""The command line. `argparse` would add a third to the hook's time, and speaks only English."""

from __future__ import annotations

import os
from collections.abc import Sequence

from cucaracha_lint import languages
from cucaracha_lint.cli import wording as say
from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.render import FORMATS, MACHINE_FORMATS
from cucaracha_lint.settings.config import Config, patterns
from cucaracha_lint.settings.problems import (
    ProblemError,
    require_choice,
    require_locale,
    require_steps,
)
from cucaracha_lint.settings.resolver import Resolver
from cucaracha_lint.settings.selection import Selection
from cucaracha_lint.settings.system_locale import system_locale

from .table import GLOB, OPTIONS, RULE, RULES

STDIN = "-"

_SHORT = {option.short: name for name, option in OPTIONS.items() if option.short}
# They change nothing: the server knows one transport, and ends when its input does.
_FROM_EDITORS = {"--stdio", "--clientProcessId"}
_COUNTED_FORMATS = ("gcc", "pretty", "json")
_NAMED_SUFFIXES = (*languages.SUFFIXES, ".input", ".expected")
STAGE_OPTIONS = ("--parser", "--checker", "--assembly", "--runner")
_COMMANDS = (*STAGE_OPTIONS, "--compiler")
# Each option needs one of these beside it.
_NEEDS = {
    **dict.fromkeys(("--update", "--create", "--compiler"), ("--test",)),
    **dict.fromkeys(STAGE_OPTIONS, ("--judge", "--test")),
    **dict.fromkeys(("--timeout", "--rejects-with"), ("--compiler", *STAGE_OPTIONS)),
    **dict.fromkeys(("--random", "--seed"), ("--judge", "--generate")),
    **dict.fromkeys(("--class", "--scores", "--keep"), STAGE_OPTIONS),
    **dict.fromkeys(sorted(_FROM_EDITORS), ("--lsp",)),
}
_MOST_RANDOM = 100_000


class Options:
    """Each option is the attribute of its name."""

    def __init__(self) -> None:
        self.paths: list[str] = []
        self.select: list[str] = []
        self.ignore: list[str] = []
        self.fail_on: list[str] = []
        self.include: list[str] = []
        self.exclude: list[str] = []
        self.format: str | None = None
        self.output: str | None = None
        self.config: str | None = None
        self.locale: str | None = None
        self.language: str | None = None
        self.stdin_filename: str | None = None
        self.completions: str | None = None
        # Empty for `--explain` without a rule.
        self.explain: str | None = None
        self.create: str | None = None
        self.compiler: str | None = None
        self.parser: str | None = None
        self.checker: str | None = None
        self.assembly: str | None = None
        self.runner: str | None = None
        self.rejects_with: str | None = None
        # That of `--class`, which Python keeps for itself.
        self.class_folder: str | None = None
        self.scores: str | None = None
        self.keep: str | None = None
        self.generate: str | None = None
        self.random, self.seed = 200, 1
        self.timeout: int | None = None
        self.jobs: int | None = None
        self.run_steps: int | None = None
        self.color = "auto"
        self.strict = self.force_exclude = self.fix = self.diff = self.run = False
        self.unsafe_fixes = self.exit_zero = self.statistics = self.reformat = False
        self.dump_ast = self.dump_tokens = self.lsp = self.version = self.help = False
        self.quiet = self.test = self.update = self.judge = False
        # The names of the options on the command line, and the one that says what the run does.
        self.given: set[str] = set()
        self.mode: str | None = None

    def read(self, arguments: Sequence[str]) -> None:
        """Raises `ProblemError`, but only at the end, so that a later `--locale` words it."""
        pending = list(reversed(arguments))
        problems = []
        while pending:
            argument = pending.pop()
            if argument == "--":
                self.paths += reversed(pending)
                break
            if _is_path(argument):
                self.paths.append(argument)
                continue
            try:
                self.given.add(self._read_option(argument, pending))
            except ProblemError as problem:
                problems.append(problem)
        if problems:
            raise problems[0]
        self.mode = self._only_mode()
        if not self.help:
            self._require_companions()
        for name in sorted(self.given & {"--update", "--create"}):
            # What a test expects must not come from the compiler that it is to judge.
            if self.commands:
                raise ProblemError(say.TWO_MODES(first=name, second=next(iter(self.commands))))
            if STDIN in self.targets():
                raise ProblemError(say.TWO_MODES(first=name, second=STDIN))
        if self.unsafe_fixes and not (self.fix or self.diff or self.help):
            raise ProblemError(say.UNSAFE_ALONE())
        if not self.format and os.environ.get("CUCARACHA_LINT_FORMAT"):
            self.format = os.environ["CUCARACHA_LINT_FORMAT"]
            require_choice("CUCARACHA_LINT_FORMAT", self.format, FORMATS)

    def _require_companions(self) -> None:
        if self.mode == "--judge" and (self.compiler or not self.commands):
            raise ProblemError(say.JUDGE_NEEDS_STAGES())
        if self.compiler and len(self.commands) > 1:
            raise ProblemError(say.TWO_MODES(first=next(iter(self.commands)), second="--compiler"))
        for name, needed in _NEEDS.items():
            if name in self.given and self.given.isdisjoint(needed):
                first, *others = needed
                if not others:
                    raise ProblemError(say.NEEDS_ANOTHER(name=name, needed=first))
                listed = Whole(", ".join(f"`{each}`" for each in others))
                raise ProblemError(say.NEEDS_ONE_OF(name=name, first=first, others=listed))

    def _only_mode(self) -> str | None:
        """Raises `ProblemError` if two options each ask for the run's one output."""
        modes = [name for name, option in OPTIONS.items() if option.is_mode and name in self.given]
        if self.reformat and self.fix:  # It is `--fix` or `--diff`, with one more step.
            modes.remove("--reformat")
            if self.diff:
                modes.remove("--fix")
        elif self.reformat and self.diff:
            modes.remove("--diff")
        if self.generate and self.judge:
            modes.remove("--judge")
        rivals = list(modes)
        if self.only_reformats and self.unsafe_fixes:
            rivals.append("--unsafe-fixes")
        if self.statistics and modes and modes != ["--fix"]:
            rivals.append("--statistics")
        elif self.statistics and self.format not in (None, *_COUNTED_FORMATS):
            rivals = [f"--format {self.format}", "--statistics"]
        if len(rivals) > 1:
            raise ProblemError(say.TWO_MODES(first=rivals[0], second=rivals[1]))
        if self.version and not self.completions:
            return "--version"
        return modes[0] if modes else None

    @property
    def commands(self) -> dict[str, str]:
        """The student's commands, by the names of their options."""
        typed = (self.parser, self.checker, self.assembly, self.runner, self.compiler)
        return {name: each for name, each in zip(_COMMANDS, typed, strict=True) if each}

    @property
    def names_machine_format(self) -> bool:
        """A format from the environment is meant for reports, so it replaces no other output."""
        return "--format" in self.given and self.format in MACHINE_FORMATS

    @property
    def only_reformats(self) -> bool:
        """Whether it lays the files out, and neither fixes nor checks them."""
        return self.reformat and not self.fix

    @property
    def prints_patch(self) -> bool:
        return self.diff and not (self.only_reformats and self.names_machine_format)

    @property
    def is_filter(self) -> bool:
        """Whether it changes standard input, and prints the result."""
        return (self.fix or self.reformat) and not self.diff and STDIN in self.targets()

    def _read_option(self, argument: str, pending: list[str]) -> str:
        name, has_value, value = argument.partition("=")
        name = _SHORT.get(name, name)
        if name not in OPTIONS:
            from .unknown import unknown_option

            raise ProblemError(unknown_option(name))
        option = OPTIONS[name]
        if option.value and not has_value and pending and not pending[-1].startswith("--"):
            value = pending.pop()
        if has_value and not option.value:
            raise ProblemError(say.NO_VALUE_TAKEN(name=name))
        if option.value not in (None, RULE) and not value:
            raise ProblemError(say.VALUE_NEEDED(name=name))
        attribute = "class_folder" if name == "--class" else name[2:].replace("-", "_")
        if name == "--locale":
            value = require_locale(name, value)
        elif option.choices:
            require_choice(name, value, option.choices)
        if option.value is GLOB:
            getattr(self, attribute).append(value)
        elif option.value is RULES:
            getattr(self, attribute).extend(value.replace(",", " ").split())
        elif name in ("--jobs", "--timeout"):
            if not (value.isascii() and value.isdigit() and len(value) < 9 and int(value)):
                raise ProblemError(say.BAD_COUNT(name=name, value=value))
            setattr(self, attribute, int(value))
        elif name in ("--random", "--seed"):
            most = _MOST_RANDOM if name == "--random" else 2**64 - 1
            if not (value.isascii() and value.isdigit() and len(value) < 21 and int(value) <= most):
                raise ProblemError(say.BAD_NUMBER(name=name, most=most, value=value))
            setattr(self, attribute, int(value))
        elif name == "--run-steps":
            is_number = value.isascii() and value.isdigit() and len(value) < 20
            self.run_steps = require_steps(name, int(value) if is_number else value)
        elif name not in _FROM_EDITORS:
            setattr(self, attribute, value if option.value else True)
        return name

    def resolver(self) -> Resolver:
        flags = Config(
            Selection(self.select, self.ignore, self.fail_on),
            include=patterns(os.getcwd(), self.include),
            exclude=patterns(os.getcwd(), self.exclude),
            strict=self.strict,
            locale=self.locale,
            run_steps=self.run_steps,
        )
        return Resolver(flags, self.config)

    def spoken_locale(self) -> str:
        """The locale for what belongs to no file. It never fails, as it words the failures."""
        if self.locale:
            return self.locale
        try:
            return Resolver(Config(), self.config).of_folder(os.getcwd()).locale
        except (ProblemError, OSError):
            return system_locale()

    def is_program(self, path: str) -> bool:
        """Whether a search would take it, by its name or that of its link's target."""
        names = (os.path.abspath(path), os.path.realpath(path))
        return any(map(self.resolver().is_source, names))

    def targets(self) -> list[str]:
        return self.paths or [STDIN if self.stdin_filename else os.curdir]

    def only_file(self, mode: str) -> str:
        path, *others = self.targets()
        if others or (path != STDIN and os.path.isdir(path)):
            raise ProblemError(say.ONE_FILE(name=mode))
        return path

    def shown_path(self, path: str) -> str:
        return (self.stdin_filename or "<stdin>") if path == STDIN else path

    def language_of(self, path: str) -> Language:
        return languages.BY_NAME[self.language] if self.language else languages.of_path(path)


def _is_path(argument: str) -> bool:
    if argument == STDIN or not argument.startswith("-"):
        return True
    # pre-commit passes a file called `-a.cuca` with no `--` before it.
    return argument.lower().endswith(_NAMED_SUFFIXES) and argument.partition("=")[0] not in OPTIONS
