"""The Cucaracha grammar for tree-sitter."""

from ._binding import language

__all__ = ["language", "query"]


def query(name: str) -> str:
    """The text of the query `highlights`, `locals` or `tags`."""
    from importlib.resources import files

    return (files(f"{__name__}.queries") / f"{name}.scm").read_text(encoding="utf-8")
