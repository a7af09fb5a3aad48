"""The Tiny grammar for tree-sitter."""

from ._binding import language

__all__ = ["language", "query"]


def query(name: str) -> str:
    """The text of the query `highlights`, `locals` or `tags`."""
    from pathlib import Path

    package = Path(__file__).parent
    # An editable install leaves the queries at the grammar's root.
    root = package if (package / "queries").is_dir() else package.parents[2]
    return (root / "queries" / f"{name}.scm").read_text(encoding="utf-8")
