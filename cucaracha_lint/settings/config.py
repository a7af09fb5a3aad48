"""Reading `cucaracha-lint.toml`, or our table in `pyproject.toml`."""

from __future__ import annotations

import os
from collections.abc import Mapping

from cucaracha_lint.core.messages.phrases import LOCALES, Whole
from cucaracha_lint.core.messages.spelling import nearest
from cucaracha_lint.core.text.decoding import decode
from cucaracha_lint.core.text.limits import MAX_BYTES, InputRefusedError

from . import wording as say
from .patterns import Patterns
from .problems import ProblemError, reason, require_choice, require_steps
from .selection import Selection

FILE_NAMES = ("cucaracha-lint.toml", "pyproject.toml")

_KEYS = ("select", "ignore", "exclude", "strict", "locale", "run-steps")
_TABLE = "cucaracha-lint"


class Config:
    """One source of settings: a file, or the flags."""

    def __init__(
        self,
        selection: Selection | None = None,
        exclude: Patterns | None = None,
        strict: bool = False,
        locale: str | None = None,
        run_steps: int | None = None,
    ) -> None:
        self.selection = selection or Selection()
        self.exclude = exclude
        self.strict = strict
        self.locale = locale
        self.run_steps = run_steps


def find_in(folder: str) -> Config | None:
    for name in FILE_NAMES:
        path = os.path.join(folder, name)
        config = read(path) if os.path.isfile(path) else None
        if config:
            return config
    return None


def read(path: str) -> Config | None:
    """None for a `pyproject.toml` without our table. Raises `ProblemError`, naming the file."""
    try:
        table = _read_table(path)
        return None if table is None else _from_table(table, os.path.dirname(os.path.abspath(path)))
    except OSError as error:
        raise ProblemError(say.CANNOT_READ(path=Whole(path), reason=reason(error))) from None
    except ProblemError as problem:
        raise ProblemError(say.IN_FILE(path=Whole(path), problem=problem.message)) from None


def _read_table(path: str) -> Mapping[str, object] | None:
    with open(path, "rb") as file:
        data = file.read(MAX_BYTES + 1)
    try:
        text = decode(data).text
    except InputRefusedError as refusal:
        raise ProblemError(refusal.finding.message) from None
    shared = os.path.basename(path) == "pyproject.toml"
    if shared and _TABLE not in text:
        return None  # Another tool's file costs no TOML parser, and its faults are not ours.
    import tomllib

    try:
        document = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise ProblemError(say.BAD_TOML(detail=str(error))) from None
    tools = document.get("tool")
    table = tools.get(_TABLE) if isinstance(tools, dict) else None
    if table is None:
        return None if shared else document
    if not shared and len(document) > 1:
        return document  # Half in the table and half outside: `tool` is then an unknown key.
    if not isinstance(table, dict):
        raise ProblemError(say.NOT_A_TABLE())
    return table


def _from_table(table: Mapping[str, object], folder: str) -> Config:
    for key in table:
        if key not in _KEYS:
            raise ProblemError(
                say.UNKNOWN_KEY(key=key, guess=nearest(key, _KEYS), keys=", ".join(_KEYS))
            )
    strict, locale = table.get("strict", False), table.get("locale")
    if not isinstance(strict, bool):
        raise ProblemError(say.NOT_A_BOOLEAN(key="strict"))
    if locale is not None:
        require_choice("locale", locale, LOCALES)
    exclude = _strings(table, "exclude")
    return Config(
        Selection(_strings(table, "select"), _strings(table, "ignore")),
        Patterns(folder, exclude) if exclude else None,
        strict,
        None if locale is None else str(locale),
        require_steps("run-steps", table["run-steps"]) if "run-steps" in table else None,
    )


def _strings(table: Mapping[str, object], key: str) -> list[str]:
    value = table.get(key, [])
    if not isinstance(value, list) or not all(isinstance(item, str) for item in value):
        raise ProblemError(say.NOT_A_LIST(key=key))
    return value
