"""The conformance suite, as trials."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import cucaracha_lint
from cucaracha_lint import languages
from cucaracha_lint.core.pipeline.expectations import EXPECT_COMMENT
from cucaracha_lint.core.pipeline.kinds_of_test import kind_of_result
from cucaracha_lint.core.testing.case import Expected
from cucaracha_lint.core.testing.commands import error_expected_by
from cucaracha_lint.languages.cucaracha.random_programs.shrinker import Demand
from cucaracha_lint.settings.expected_files import COURSE_SUFFIX, SUFFIX, TWIN_SUFFIX

from .trials import Trial, plain_case

_PACKAGE = Path(cucaracha_lint.__file__).resolve().parent
_INSTALLED = _PACKAGE / "conformance"
# An editable install leaves it in the clone.
FOLDER = _INSTALLED if _INSTALLED.is_dir() else _PACKAGE.parent / "examples" / "conformance"
_FOLDERS: dict[Demand, tuple[str, ...]] = {
    "parse": ("parser", "rejected/syntax"),
    "be accepted": ("accepted", "rejected/static"),
    "run": ("run",),
}
_DESCRIPTION = r"\A// ([^\r\n]*)"


def suite_trials(demand: Demand, locale: str) -> Iterator[Trial]:
    translations = _translations(locale)
    for folder in _FOLDERS[demand]:
        for name in sorted(path.stem for path in (FOLDER / folder).glob(f"*{COURSE_SUFFIX}")):
            trial = _trial(FOLDER / folder / f"{name}{COURSE_SUFFIX}")
            yield replace(trial, about=translations.get(f"{folder}/{name}", trial.about))


def without_our_comments(text: str, path: str | Path) -> str:
    """A lexer may fail on them, and so reject a program for the wrong reason. No line moves.

    In the suite, only the tests of comments have any others.
    """
    if Path(path).resolve().is_relative_to(FOLDER):
        text = re.sub(_DESCRIPTION, "", text)
    return re.sub(rf"(?<![ \t])[ \t]*+{EXPECT_COMMENT}", "", text)


def _trial(path: Path) -> Trial:
    saved = path.read_bytes().decode()
    text = without_our_comments(saved, path)
    expected = None
    if path.with_suffix(SUFFIX).exists():
        result = path.with_suffix(SUFFIX).read_bytes()
        expected = Expected(None, result, kind_of_result(result, languages.DEFAULT))
    description = re.match(_DESCRIPTION, saved)
    trial = Trial(
        path.relative_to(FOLDER).as_posix(),
        "suite",
        plain_case(text, expected),
        text.encode(),
        about=description[1] if description else "",
        source=str(path),
    )
    rule = error_expected_by(plain_case(saved, expected))
    if rule is None:
        return trial
    mended = path.with_suffix(TWIN_SUFFIX).read_bytes()
    return replace(
        trial, rule=rule, twin=replace(trial, case=plain_case(mended.decode()), data=mended)
    )


def _translations(locale: str) -> dict[str, str]:
    path = FOLDER / f"about.{locale}.txt"
    lines = path.read_text("utf-8").splitlines() if path.exists() else []
    return {name: about for name, _, about in (line.partition(": ") for line in lines)}
