"""Tiny's tokens."""

import re

from cucaracha_lint.core.model.tokens import END, Token, scan

LANGUAGE = "Tiny"
TYPES = ("num", "bool")
KEYWORDS = (*TYPES, "true", "false", "and", "or", "not")
COMPARISONS = {">": "MAY", "<": "MEN", ">=": "MAYI", "<=": "MENI", "==": "IGUAL", "!=": "DIST"}
CLASSES = {
    "&&": "SEC",
    ";": "NXT",
    "=": "ASIG",
    "(": "PAP",
    ")": "PCI",
    "+": "MAS",
    "-": "MENOS",
    "*": "POR",
    "/": "DIV",
    **COMPARISONS,
    **{keyword: keyword.upper() for keyword in KEYWORDS},
    **{name: name for name in ("VAR", "NUMR", END)},
}
NUMBER = r"[+-]?[0-9]+(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?"

_TOKEN = re.compile(
    rf"""
      ( [ \t\r\n\x08]*+ )
    (?: (?P<VAR> [a-zA-Z][a-zA-Z0-9_]* )
    | (?P<NUMR> {NUMBER} )
    | (?P<fixed> && | [<>=!]= | [-+*/<>=;()] )
    | (?P<character> . )
    | \Z )
    """,
    re.VERBOSE | re.DOTALL,
)


def read_tokens(text: str) -> list[Token]:
    """With a `character` for each that is in no token."""
    return list(scan(_TOKEN, KEYWORDS, text))
