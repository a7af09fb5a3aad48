"""Fixing a text as the command does, and running what comes of it."""

from cucaracha_lint import check, languages, parse
from cucaracha_lint.core.pipeline.fixing import fix

from .interpreter import Run

# What `--fix` applies, and what `--fix --unsafe-fixes` does.
GRADES = ("certain", "suggested")


def fixed(text, grade, ignoring=()):
    language = languages.DEFAULT
    warnings = frozenset(language.default_warnings).difference(ignoring)
    return fix(text, language, unsafe=grade == "suggested", warnings=warnings)[0]


def is_valid(text):
    return not check(text, ignore=["all"], run_steps=0)


def prints(text, output):
    """Whether a valid program runs to its end, with just this output."""
    run = Run(parse(text), fuel=10_000)
    return run.stop is None and run.output == output
