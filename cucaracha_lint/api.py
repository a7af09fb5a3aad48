"""Source text in; diagnostics or the AST out."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Literal, cast

from . import languages
from .core.language.front_end import DEFAULT_RUN_STEPS, RunBudget, Style
from .core.model.diagnostics import Diagnostic
from .core.model.tree import Node, dump_lines
from .core.pipeline import checking
from .core.pipeline.diagnosing import diagnose
from .core.text.limits import InputRefusedError
from .core.text.lines import Lines
from .settings.config import DEFAULT_INDENT
from .settings.problems import (
    ProblemError,
    require_choice,
    require_indent,
    require_locale,
    require_steps,
)
from .settings.selection import Selection, chosen_warnings

if TYPE_CHECKING:
    from .languages.cucaracha.syntax.ast import Program


class ParseError(ValueError):
    """The text has no AST. `diagnostics` says why."""

    def __init__(self, diagnostics: list[Diagnostic]) -> None:
        super().__init__(diagnostics)
        self.diagnostics = diagnostics

    def __str__(self) -> str:
        first = self.diagnostics[0]
        return f"{first.span.line}:{first.span.column}: {first.message}"


def check(
    source: str,
    *,
    language: str = "cucaracha",
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
    locale: str = "en",
    run_steps: int = DEFAULT_RUN_STEPS,
    indent: int | Literal["tab"] = DEFAULT_INDENT,
) -> list[Diagnostic]:
    """The errors and warnings of one program, in order. Raises `ValueError` for a wrong option."""
    try:
        style = Style(require_locale("locale", locale), require_indent("indent", indent))
        require_choice("language", language, languages.BY_NAME)
        require_steps("run_steps", run_steps)
        warnings = chosen_warnings([Selection(_names(select), _names(ignore))])
    except ProblemError as problem:
        raise ValueError(problem.message.word("en")) from None
    text, chosen = source.removeprefix("\ufeff"), languages.BY_NAME[language]
    findings = checking.check(text, chosen, warnings, RunBudget(run_steps), style)
    return diagnose(findings, Lines(text), chosen, style.locale)


def parse(source: str) -> Program:
    """The AST of a Cucaracha program, even one that breaks a static rule. Raises `ParseError`."""
    text, language = source.removeprefix("\ufeff"), languages.BY_NAME["cucaracha"]
    try:
        tree, errors = checking.parse(text, language)
    except InputRefusedError as refusal:
        errors = [refusal.finding]
    if errors:
        raise ParseError(diagnose(errors, Lines(text), language, "en"))
    return cast("Program", tree)


def format_source(source: str, *, indent: int | Literal["tab"] = DEFAULT_INDENT) -> str:
    """A Cucaracha program, laid out. Raises `ParseError`, or `ValueError` for a wrong indent."""
    from .core.pipeline.formatting import reformat

    try:
        level = require_indent("indent", indent)
    except ProblemError as problem:
        raise ValueError(problem.message.word("en")) from None
    text, language = source.removeprefix("\ufeff"), languages.BY_NAME["cucaracha"]
    formatted, errors = reformat(text, language, level)
    if errors:
        raise ParseError(diagnose(errors, Lines(text), language, "en"))
    return source[: len(source) - len(text)] + formatted


def dump_ast(node: Node) -> str:
    """The node in the text format of the language's definition."""
    return "".join(dump_lines(node))


def _names(rules: Iterable[str]) -> list[str]:
    return [rules] if isinstance(rules, str) else list(rules)
