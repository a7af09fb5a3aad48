"""Cucaracha: its rules, and how to load the code that applies them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.language import FrontEnd, Language

if TYPE_CHECKING:
    from ...core.editor import Editor


def _front_end() -> FrontEnd:
    from .front_end import CucarachaFrontEnd

    return CucarachaFrontEnd()


def _editor() -> Editor:
    from .editor.navigation import CucarachaEditor

    return CucarachaEditor()


_DEFAULT_FLOW_WARNINGS = (
    "unassigned-variable",
    "possibly-unassigned",
    "index-out-of-range",
    "eager-guard",
    "infinite-loop",
    "infinite-recursion",
    "char-out-of-range",
)
_OPTIONAL_FLOW_WARNINGS = ("constant-condition", "unreachable-code", "dead-store")
FLOW_WARNINGS = frozenset(_DEFAULT_FLOW_WARNINGS + _OPTIONAL_FLOW_WARNINGS)

LANGUAGE = Language(
    name="cucaracha",
    suffix=".cuca",
    comment_marker="//",
    front_end=_front_end,
    editor=_editor,
    errors=(
        "syntax-error",
        "duplicate-function",
        "vec-return",
        "missing-main",
        "main-signature",
        "assignment-type",
        "undefined-variable",
        "operand-type",
        "element-type",
        "index-type",
        "not-a-vector",
        "undefined-function",
        "argument-count",
        "argument-type",
        "unit-as-value",
        "discarded-result",
        "condition-type",
        "misplaced-return",
        "return-type",
        "missing-return",
        "return-in-procedure",
        "input-limit",
    ),
    warnings=(
        *_DEFAULT_FLOW_WARNINGS,
        "mixed-and-or",
        "unused-variable",
        "unused-function",
        "duplicate-parameter",
        "integer-too-large",
        "identifier-too-long",
        "unused-suppression",
    ),
    optional_warnings=(*_OPTIONAL_FLOW_WARNINGS, "unused-parameter"),
)
