"""Cucaracha. Each package is a stage, and uses only those above it in this list.

- `ast`: the tree that the stages share.
- `parser`: text to tree-sitter's concrete tree (CST), and that to the AST.
- `recovery`: for a text that the parser refuses, its syntax errors and the parts that do parse.
- `static_rules`: the definition's rules about names and types, and warnings of the same kind.
- `flow`: run-time mistakes, found by abstract interpretation.

`front_end` runs them in order, and `editor` does so again after each edit. This module loads on
every run, so it imports them only when asked.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.language.front_end import FrontEnd

from . import rules

if TYPE_CHECKING:
    from cucaracha_lint.core.language.editor import Editor


def _front_end() -> FrontEnd:
    from .front_end import CucarachaFrontEnd

    return CucarachaFrontEnd()


def _editor() -> Editor:
    from .editor.navigation import CucarachaEditor

    return CucarachaEditor()


LANGUAGE = Language(
    name="cucaracha",
    suffix=".cuca",
    comment_marker="//",
    front_end=_front_end,
    editor=_editor,
    errors=rules.ERRORS,
    warnings=rules.DEFAULT_WARNINGS,
    optional_warnings=rules.OPTIONAL_WARNINGS,
)
