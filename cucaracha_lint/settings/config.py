"""One source of settings, from the table of a settings file or from the flags."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from . import wording as say
from .problems import ProblemError, require_indent, require_locale, require_steps
from .selection import Selection

if TYPE_CHECKING:
    from .patterns import WrittenPatterns

DEFAULT_INDENT = 2
KEYS = (
    "select",
    "ignore",
    "fail-on",
    "include",
    "exclude",
    "strict",
    "locale",
    "run-steps",
    "indent",
)


class Config:
    def __init__(
        self,
        selection: Selection | None = None,
        *,
        include: WrittenPatterns | None = None,
        exclude: WrittenPatterns | None = None,
        strict: bool = False,
        locale: str | None = None,
        run_steps: int | None = None,
        indent: str = " " * DEFAULT_INDENT,
    ) -> None:
        self.selection = selection or Selection()
        self.include = include
        self.exclude = exclude
        self.strict = strict
        self.locale = locale
        self.run_steps = run_steps
        self.indent = indent


def from_table(table: Mapping[str, object], folder: str) -> Config:
    for key in table:
        if key not in KEYS:
            from cucaracha_lint.core.messages.spelling import nearest

            raise ProblemError(
                say.UNKNOWN_KEY(key=key, guess=nearest(key, KEYS), keys=", ".join(KEYS))
            )
    strict = table.get("strict", False)
    if not isinstance(strict, bool):
        raise ProblemError(say.NOT_A_BOOLEAN(key="strict"))
    return Config(
        Selection(*(_strings(table, key) for key in ("select", "ignore", "fail-on"))),
        include=patterns(folder, _strings(table, "include")),
        exclude=patterns(folder, _strings(table, "exclude")),
        strict=strict,
        locale=require_locale("locale", table["locale"]) if "locale" in table else None,
        run_steps=require_steps("run-steps", table["run-steps"]) if "run-steps" in table else None,
        indent=require_indent("indent", table.get("indent", DEFAULT_INDENT)),
    )


def patterns(base: str, lines: Sequence[str]) -> WrittenPatterns | None:
    if not lines:
        return None
    from .patterns import from_settings

    return from_settings(base, lines)


def _strings(table: Mapping[str, object], key: str) -> list[str]:
    value = table.get(key, [])
    if not isinstance(value, list) or not all(isinstance(item, str) for item in value):
        raise ProblemError(say.NOT_A_LIST(key=key))
    return value
