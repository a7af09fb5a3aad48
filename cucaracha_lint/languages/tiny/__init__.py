"""Tiny: its rules, and how to load the code that applies them.

`parser` reads a valid text with `bottom_up`, and any other with `top_down`, which has `mistakes`
name each error and `builder` keep what parses. `checks` gives the warnings.
"""

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.language.front_end import FrontEnd


def _front_end() -> FrontEnd:
    from .front_end import TinyFrontEnd

    return TinyFrontEnd()


LANGUAGE = Language(
    name="tiny",
    suffix=".tiny",
    ast_root="programa",
    front_end=_front_end,
    errors=("syntax-error", "input-limit", "unmet-expectation", "test-failed"),
    warnings=("undeclared-variable", "duplicate-declaration", "unused-variable", "mixed-types"),
)
