"""Whether a program is a test, and of which kind. Every mode asks here."""

from __future__ import annotations

from typing import Literal

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.text.decoding import without_mark

# What states a test's result: an `.expected` with its AST, one with its output, or only comments.
Kind = Literal["ast", "output", "comments"]
AST: Kind = "ast"
OUTPUT: Kind = "output"
COMMENTS: Kind = "comments"


def kind_of_test(text: str, language: Language, expected: bytes | None = None) -> Kind | None:
    """`expected` is the `.expected` beside the program, or its start. None is for no test."""
    if expected is not None:
        return kind_of_result(expected, language)
    return COMMENTS if has_expectations(text, language) else None


def kind_of_result(result: bytes, language: Language) -> Kind:
    """A merge conflict at the top of an AST leaves it an AST."""
    root = f"({language.ast_root}".encode()
    text = without_mark(result)
    first_word = text.split(maxsplit=1)[:1]
    is_ast = root in text.split() if first_word == [b"<<<<<<<"] else first_word == [root]
    return AST if is_ast else OUTPUT


def has_expectations(text: str, language: Language) -> bool:
    if "cucaracha-lint" not in text or "expect" not in text:
        return False
    from .expectations import expectations_in

    return bool(expectations_in(text, language))
