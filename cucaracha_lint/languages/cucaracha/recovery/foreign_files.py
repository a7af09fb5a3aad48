"""Recognising a file that is wholly in another language, which deserves one error and not many."""

import re

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.parsing.errors import syntax_error

from . import wording as say

_OWN_SIGNS = re.compile(r"\bfun[ \t]+\w|\bput(?:Num|Char)\(")
# A language needs two of its signs. `^` is the start of a line, with its indentation.
_SIGNS = {
    "PSeInt": (
        r"(?i:^(?:algoritmo|proceso)\b)",
        r"(?i:^fin ?(?:algoritmo|proceso|si|mientras|para|funci[oó]n)\b)",
        r"(?i:^(?:escribir|mostrar|definir)\b)",
    ),
    "Pascal": (
        r"(?i:^program \w+;)",
        r"(?i:^begin\b)",
        r"(?i:^end[.;])",
        r"(?i:\bwriteln\b)",
    ),
    "Java": (r"^(?:public )?class \w+ ?\{", r"\bstatic void main\b", r"\bSystem\.out\b"),
    "C++": (r"^#include ?<iostream>", r"\bcout ?<<", r"^using namespace\b"),
    "C": (r"^#include\b", r"^(?:int|void) main ?\(", r"\bprintf ?\("),
    "JavaScript": (r"\bconsole\.log\(", r"^function \w+ ?\(", r"^(?:let|const) \w+ ="),
    "Haskell": (r"^\w+ :: ", r"^main = ", r"\bputStrLn\b", r"^module \w+ where\b"),
    "Python": (
        r"^def \w+\(.*:[ \t]*\r?$",
        r"^(?:if|while|for) .*:[ \t]*\r?$",
        r"^print\(",
        r"\bin range\(",
    ),
}
_SAMPLE = 20_000


def foreign_file(text: str) -> Finding | None:
    if _OWN_SIGNS.search(text):
        return None
    sample = re.sub(r"(?m)^[ \t]+|//.*", lambda found: "\0" * len(found[0]), text[:_SAMPLE])
    for language, signs in _SIGNS.items():
        matches = (re.search(each.replace("^", r"^\0*+"), sample, re.MULTILINE) for each in signs)
        found = [each for each in matches if each]
        if len(found) >= 2:
            first = min(found, key=lambda each: each.start())
            start = first.end() - len(first[0].lstrip("\0"))
            end = start + len(first[0].strip("\0\r"))
            message = say.FOREIGN_FILE(language=language)
            return syntax_error(start, end, message, say.FOREIGN_FILE_HELP())
    return None
