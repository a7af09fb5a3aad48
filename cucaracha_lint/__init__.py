"""A linter for Cucaracha. The names here and in `cucaracha_lint.ast` are the whole public API."""

from .api import ParseError, check, dump_ast, format_source, parse
from .core.model.diagnostics import Diagnostic, Edit, Note, Span
from .version import VERSION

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
