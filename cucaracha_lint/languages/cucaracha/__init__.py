"""Cucaracha. Each package is a stage, and uses only those above it in this list.

- `ast`: the tree that the stages share.
- `parser`: text to tree-sitter's concrete tree (CST), and that to the AST.
- `scanning`: tokens of text that may not be Cucaracha, and the words of other languages.
- `rewriting`: what Cucaracha lacks, rewritten in terms of what it has.
- `recovery`: for a text that the parser refuses, its tree and its syntax errors.
- `static_rules`: the definition's rules about names and types, and warnings of the same kind.
- `flow`: run-time mistakes, found by abstract interpretation.
- `lints`: warnings that need only one function's tree, one to a file.
- `trial_run`: the mistakes that the program really makes, found by running it.
- `causes`: for a static error, the slip that explains it, found by trying edits.
- `loop_bounds`: `<` for the `<=` that takes a loop past the end of a vector.
- `suggestions`: the rewrites for the findings of those stages, which do not see the text.
- `arithmetic`: for `/`, `abs` and the like, a function to add and its call.

`front_end` runs them in order, and `editor` does so again after each edit. `formatter` needs only
the parser, and `random_programs` serves `--judge`. This module loads on every run, so it imports
them only when asked.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.language.front_end import FrontEnd
from cucaracha_lint.core.model.findings import Finding

from .rules import table as rules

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
    from .run.execution import execute

    return execute(text, write, report, steps)


def _find_printer(text: str, offset: int, steps: int = 0) -> Printer | None:
    from .run.execution import find_printer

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
