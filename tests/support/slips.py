"""Every single slip of the usual kinds in a program that has one statement a line."""

import re

from .reference_parser import KEYWORDS, tokens_of

_SWAPS = {
    "<": ("<=", ">"),
    "<=": ("<", ">="),
    ">": (">=", "<"),
    ">=": (">", "<="),
    "==": ("!=",),
    "!=": ("==",),
    "+": ("-",),
    "-": ("+",),
    "and": ("or",),
    "or": ("and",),
    "0": ("1",),
    "1": ("0", "2"),
}


def slips(text):
    """Not all are well typed, and most do no harm."""
    tokens = tokens_of(text)
    for place, token in enumerate(tokens):
        others = _SWAPS.get(token[0], ())
        if _is_variable(tokens, place):
            near = (
                at for at in range(place - 1, max(place - 12, 0), -1) if _is_variable(tokens, at)
            )
            others = [name for at in near if (name := tokens[at][0]) != token[0]][:1]
        for other in others:
            yield text[: token.start()] + other + text[token.end() :]
    for forgotten in re.finditer(r"(?m) [-+] 1\b|^ *\w+ := [^{}\n]*$", text):
        yield text[: forgotten.start()] + text[forgotten.end() :]


def _is_variable(tokens, place):
    name = tokens[place][0]
    return name.isidentifier() and name not in KEYWORDS and tokens[place + 1][0] not in ("(", ":")
