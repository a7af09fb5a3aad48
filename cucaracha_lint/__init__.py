"""A linter for Cucaracha. The names here and in `cucaracha_lint.ast` are the whole public API."""

from typing import TYPE_CHECKING

from .version import VERSION

if TYPE_CHECKING:
    from .api import ParseError, check, dump_ast, format_source, parse
    from .core.model.diagnostics import Diagnostic, Edit, Note, Span

__version__ = VERSION
__all__ = [
    "Diagnostic",
    "Edit",
    "Note",
    "ParseError",
    "Span",
    "check",
    "dump_ast",
    "format_source",
    "parse",
]


def __getattr__(name: str) -> object:
    """The API is loaded when first asked for, since the command starts sooner without it."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from . import api
    from .core.model import diagnostics

    return getattr(diagnostics, name, None) or getattr(api, name)


def __dir__() -> list[str]:
    return [*globals(), *__all__]
