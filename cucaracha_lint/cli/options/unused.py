"""Which options each mode uses, so that none is dropped in silence."""

from __future__ import annotations

from collections.abc import Iterator

from cucaracha_lint.cli import wording as say
from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.render import MACHINE_FORMATS

from .parsing import STAGE_OPTIONS, STDIN, Options
from .table import OPTIONS

_ALWAYS = {"--locale", "--config", "--quiet"}
_ONE_PROGRAM = {"--stdin-filename", "--language", "--exit-zero"}
_MANY_PROGRAMS = {*_ONE_PROGRAM, "--include", "--exclude", "--force-exclude", "--jobs", "--output"}
_WHICH_WARNINGS = {"--select", "--ignore", "--fail-on", "--run-steps"}
_REPORT = {"--format", "--color"}
_CHECKING = {*_MANY_PROGRAMS, *_WHICH_WARNINGS, "--strict"}
_FOR_TESTS = {"--run-steps", "--update", "--create", "--compiler"}
_FOR_STAGES = {*STAGE_OPTIONS, "--timeout", "--rejects-with", "--keep", "--class", "--scores"}
# They change nothing, and editors pass them unasked. The server always applies the excludes.
_FOR_THE_SERVER = {"--stdio", "--clientProcessId", "--force-exclude"}

# A check, which is no mode, uses every option that may be given without one.
_USED_BY = {
    "--fix": {*_CHECKING, *_REPORT, "--statistics", "--unsafe-fixes", "--reformat"},
    "--diff": {*_CHECKING, "--unsafe-fixes", "--fix", "--reformat"},
    "--reformat": {*_MANY_PROGRAMS, *_REPORT, "--diff"},
    "--test": {*_MANY_PROGRAMS, *_REPORT, *_FOR_TESTS, *_FOR_STAGES},
    "--judge": {*_MANY_PROGRAMS, *_REPORT, *_FOR_STAGES, "--run-steps", "--random", "--seed"},
    "--generate": {"--judge", "--random", "--seed"},
    "--run": {*_ONE_PROGRAM, *_REPORT, "--run-steps", "--output"},
    "--dump-ast": {*_ONE_PROGRAM, *_REPORT, "--output"},
    "--dump-tokens": {*_ONE_PROGRAM, *_REPORT, "--output"},
    "--explain": {"--language", "--output"},
    "--lsp": {*_WHICH_WARNINGS, *_FOR_THE_SERVER, "--include", "--exclude", "--language"},
    "--completions": set(),
    "--version": set(),
}
_WITHOUT_PATHS = ("--generate", "--explain", "--lsp", "--completions", "--version")


def idle_options(options: Options) -> Iterator[Message]:
    """What to say of each option that will have no effect."""
    mode = options.mode
    used = {mode, *_ALWAYS, *_USED_BY[mode]} if mode else set(OPTIONS)
    for name in OPTIONS:
        if name in options.given and name not in used:
            yield say.NO_EFFECT(name=name, mode=mode or "")
    if mode in _WITHOUT_PATHS and options.paths:
        yield say.NO_PATHS_READ(mode=mode)
    active = used & options.given
    if "--stdin-filename" in active and STDIN not in options.targets():
        yield say.NO_STDIN()
    if "--run-steps" in active and options.compiler:
        yield say.NO_EFFECT(name="--run-steps", mode="--compiler")
    if "--keep" in active and options.class_folder:
        yield say.NO_EFFECT(name="--keep", mode="--class")
    if "--color" in active and options.color == "always" and options.format in MACHINE_FORMATS:
        yield say.NO_EFFECT(name="--color", mode=f"--format {options.format}")
