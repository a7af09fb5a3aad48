"""The Cucaracha grammar for tree-sitter."""

from ._binding import language

__all__ = ["HIGHLIGHTS_QUERY", "LOCALS_QUERY", "TAGS_QUERY", "language", "query"]

# The names that other grammars' packages use. `__getattr__` reads each only when it is asked for.
HIGHLIGHTS_QUERY: str
LOCALS_QUERY: str
TAGS_QUERY: str


def query(name: str) -> str:
    """The text of the query `highlights`, `locals` or `tags`."""
    from pathlib import Path

    package = Path(__file__).parent
    # An editable install leaves the queries at the grammar's root.
    root = package if (package / "queries").is_dir() else package.parents[2]
    return (root / "queries" / f"{name}.scm").read_text(encoding="utf-8")


def __getattr__(name: str) -> str:
    if name in __all__:
        return query(name.removesuffix("_QUERY").lower())
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
