"""Text to tokens. The kind of a keyword or a symbol is its own text."""

import re
from collections import namedtuple

from . import Rejected

KEYWORDS = ("Bool", "Int", "Vec", "True", "False")
KEYWORDS += ("and", "else", "fun", "if", "not", "or", "return", "while")

CLASSES = {
    "space": r"[ \t\r\n]+",
    "comment": r"//[^\n]*",
    "word": r"[_a-zA-Z][_a-zA-Z0-9]*",
    "number": r"[0-9]+",
    "symbol": r":=|<=|>=|==|!=|[-+*<>()\[\]{},:#]",
}
TOKEN = re.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in CLASSES.items()))


Token = namedtuple("Token", ["kind", "value", "line"])


def tokens_of(text):
    tokens = []
    position, line = 0, 1
    while position < len(text):
        match = TOKEN.match(text, position)
        if match is None:
            raise Rejected("syntax-error", line)
        lexeme = match[0]
        if match.lastgroup == "word":
            kind = lexeme if lexeme in KEYWORDS else "ID"
            tokens.append(Token(kind, lexeme, line))
        elif match.lastgroup == "number":
            tokens.append(Token("NUM", int(lexeme), line))
        elif match.lastgroup == "symbol":
            tokens.append(Token(lexeme, lexeme, line))
        position = match.end()
        line += lexeme.count("\n")
    return [*tokens, Token("end", None, line)]
