"""Finding and reading `cucaracha-lint.toml`, or our table in `pyproject.toml`."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator, Mapping

from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.core.text.decoding import decode
from cucaracha_lint.core.text.limits import MAX_BYTES, InputRefusedError

from . import wording as say
from .config import KEYS, Config, from_table
from .problems import ProblemError, reason

FILE_NAMES = ("cucaracha-lint.toml", "pyproject.toml")

_OWN_FILE, _SHARED_FILE = FILE_NAMES
# Notepad adds the `.txt`, and Windows then hides it.
_MISNAMED_FILES = (".cucaracha-lint.toml", "cucaracha_lint.toml", "cucaracha-lint.toml.txt")
_TABLE = "cucaracha-lint"
_OUR_HEADER = (
    r"""(?m)^[ \t]*(?:\[+[ \t]*)?["']?tool["']?[ \t]*\.[ \t]*["']?cucaracha-lint\b"""
    r"""|^[ \t]*\[tool\][^\[]*^[ \t]*["']?cucaracha-lint\b"""
)

Notify = Callable[[Message], None]


def find_in(folder: str, notify: Notify) -> Config | None:
    for name in FILE_NAMES:
        path = os.path.join(folder, name)
        config = read(path, notify) if os.path.isfile(path) else None
        if config:
            return config
    for name in _MISNAMED_FILES:
        if os.path.isfile(path := os.path.join(folder, name)):
            notify(say.MISNAMED_FILE(path=Whole(path), name=_OWN_FILE))
    return None


def read(path: str, notify: Notify) -> Config | None:
    """None for a `pyproject.toml` without our table. Raises `ProblemError`, naming the file."""

    def in_file(problem: Message) -> Message:
        return say.IN_FILE(path=Whole(path), problem=problem)

    def warn(problem: Message) -> None:
        notify(in_file(problem))

    try:
        with open(path, "rb") as file:
            data = file.read(MAX_BYTES + 1)
        if os.path.basename(path) == _SHARED_FILE:
            table = _shared_table(data, warn)
        else:
            table = _own_table(data)
        if table is None:
            return None
        return _config(table, _text(data), os.path.dirname(os.path.abspath(path)), warn)
    except OSError as error:
        raise ProblemError(say.CANNOT_READ(path=Whole(path), reason=reason(error))) from None
    except ProblemError as problem:
        raise ProblemError(in_file(problem.message)) from None


def _config(table: Mapping[str, object], text: str, folder: str, warn: Notify) -> Config:
    if text.isascii():
        return from_table(table, folder)
    from . import pasted

    try:
        config = from_table(table, folder)
    except ProblemError as refusal:
        cause = pasted.in_refused_value(text, refusal.message)
        raise ProblemError(cause or refusal.message) from None
    for problem in pasted.in_patterns(text, table):
        warn(problem)
    return config


def _own_table(data: bytes) -> Mapping[str, object]:
    document = _parse(_text(data))
    table = _our_table(document)
    # Half in the table and half outside: `tool` is then an unknown key.
    return document if table is None or len(document) > 1 else table


def _shared_table(data: bytes, notify: Notify) -> Mapping[str, object] | None:
    """Another tool's file costs no TOML parser, and its faults are not ours."""
    text = data.decode("latin-1")
    try:
        text = _text(data)
        if "cuca" not in text.lower():
            return None
        document = _parse(text)
    except ProblemError:
        from .pasted import plain

        if re.search(_OUR_HEADER, plain(text)):
            raise
        return None
    table = _our_table(document)
    for name in _misspelt_tables(document):
        if table is None:
            raise ProblemError(say.MISSPELT_TABLE(name=name))
        notify(say.MISSPELT_TABLE(name=name))
    return table


def _text(data: bytes) -> str:
    try:
        # TOML refuses a lone CR, which an editor shows as any other line break.
        return re.sub(r"\r\n?", "\n", decode(data).text)
    except InputRefusedError as refusal:
        raise ProblemError(refusal.finding.message) from None


def _parse(text: str) -> dict[str, object]:
    import tomllib

    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise ProblemError(_why_no_toml(text, str(error))) from None


def _why_no_toml(text: str, complaint: str) -> Message:
    from .pasted import in_syntax

    # Before Python 3.14, the place is only in the words.
    placed = re.fullmatch(r"(.*) \(at line (\d+), column (\d+)\)", complaint)
    if not placed:
        return in_syntax(text, text.rstrip().count("\n") + 1) or say.BAD_TOML(detail=complaint)
    detail, line, column = placed.groups()
    return in_syntax(text, int(line)) or say.AT_PLACE(
        line=line, column=column, problem=say.BAD_TOML(detail=detail)
    )


def _our_table(document: Mapping[str, object]) -> Mapping[str, object] | None:
    tools = document.get("tool")
    table = tools.get(_TABLE) if isinstance(tools, dict) else None
    if table is not None and not isinstance(table, dict):
        raise ProblemError(say.NOT_A_TABLE())
    return table


def _misspelt_tables(document: Mapping[str, object]) -> Iterator[str]:
    from cucaracha_lint.core.messages.spelling import near_miss

    parents = {f"{key}.": value for key, value in document.items() if key.lower()[:4] == "tool"}
    for prefix, parent in {"": document, **parents}.items():
        for key, table in parent.items() if isinstance(parent, dict) else ():
            if not isinstance(table, dict) or prefix + key == f"tool.{_TABLE}":
                continue
            if key.lower() == "cucaracha" and isinstance(table.get("lint"), dict):
                key, table = f"{key}.lint", table["lint"]
            is_near = key == _TABLE or near_miss(key, [_TABLE]) or key.lower().startswith("cuca")
            # With none of our keys, it may be another tool's.
            if is_near and any(each.replace("_", "-") in KEYS for each in table):
                yield prefix + key
