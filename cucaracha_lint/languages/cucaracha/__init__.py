"""Cucaracha. `check.py` takes a text to its findings, and is the place to start reading.

Each of these imports only from those above it:

- `syntax`: tokens, the AST, the parser, and the index of a function's parts.
- `rewrite`: what Cucaracha lacks, rewritten in terms of what it has.
- `recovery`: for a text that the parser refuses, its tree and its syntax errors.
- `semantics`: types, and what breaks the definition's static rules.
- `flow`: run-time mistakes, foreseen by abstract interpretation.
- `run`: the machine that runs a program, and the faults that it meets.
- `program`: a text, with all that those engines know of it.
- `rules`: each rule's check, phrases, fix and page.
- `reconcile`: which of two findings about the same mistake is shown.
- `explain`: an error's cause, the costly suggestions, and missing arithmetic.
- `check`: all of that, in order.
- `front_end` and `running` serve the pipeline, `formatter` serves `--reformat`, and
  `random_programs` serves `--judge`.
- `editor`: one document, checked again after each edit.

This module loads on every run, so it imports them only when asked.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.language.front_end import FrontEnd
from cucaracha_lint.core.model.findings import Finding

from . import rules

if TYPE_CHECKING:
    from cucaracha_lint.core.language.editor import Editor
    from cucaracha_lint.core.language.execution import Ending, Printer


def _front_end() -> FrontEnd:
    from .front_end import CucarachaFrontEnd

    return CucarachaFrontEnd()


def _head_end(text: str, start: int) -> int:
    from .recovery.heads import head_end

    return head_end(text, start)


def _format(text: str, indent: str) -> str | None:
    from .formatter import format_text

    return format_text(text, indent)


def _editor() -> Editor:
    from .editor.navigation import CucarachaEditor

    return CucarachaEditor()


def _execute(
    text: str, write: Callable[[bytes], None], report: Callable[[Finding], None], steps: int = 0
) -> Ending:
    from .running import execute

    return execute(text, write, report, steps)


def _find_printer(text: str, offset: int, steps: int = 0) -> Printer | None:
    from .running import find_printer

    return find_printer(text, offset, steps)


LANGUAGE = Language(
    name="cucaracha",
    suffix=".cuca",
    ast_root="Program",
    comment_marker="//",
    head_end=_head_end,
    front_end=_front_end,
    editor=_editor,
    execute=_execute,
    find_printer=_find_printer,
    format=_format,
    errors=rules.ERRORS,
    warnings=rules.DEFAULT_WARNINGS,
    optional_warnings=rules.OPTIONAL_WARNINGS,
    intent_warnings=rules.INTENT_WARNINGS,
    parser_warnings=rules.PARSER_WARNINGS,
)
