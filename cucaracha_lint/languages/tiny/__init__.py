"""Tiny: its rules, and how to load the code that applies them."""

from ...core.language import FrontEnd, Language


def _front_end() -> FrontEnd:
    from .front_end import TinyFrontEnd

    return TinyFrontEnd()


LANGUAGE = Language(
    name="tiny",
    suffix=".tiny",
    front_end=_front_end,
    errors=("syntax-error", "input-limit"),
    warnings=("undeclared-variable", "duplicate-declaration", "unused-variable", "mixed-types"),
)
