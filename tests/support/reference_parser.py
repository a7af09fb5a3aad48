"""The reference compiler's parser as a judge of syntax, over tokens cut from any text."""

import re

from tests.conformance.reference import Rejected
from tests.conformance.reference.lexer import KEYWORDS, Token
from tests.conformance.reference.parser import Parser

COMPARISONS = ("<=", ">=", "==", "!=", "<", ">")
SYMBOLS = (*COMPARISONS, ":=", *"()[]{},:#+-*")

_TOKEN = re.compile(r"//[^\r\n]*|([_a-zA-Z][_a-zA-Z0-9]*|[0-9]+|[:<>=!]=|[^ \t\r\n])")


def tokens_of(text):
    """As regular expression matches. A character that the language lacks is a token too."""
    return [match for match in _TOKEN.finditer(text) if match[1]]


def first_impossible_token(text):
    """Its index, which is the number of tokens for the end of the text; None for a program."""
    tokens = [Token(_kind(match[0]), match[0], line=0) for match in tokens_of(text)]
    parser = Parser([*tokens, Token("end", None, line=0)])
    try:
        parser.program()
    except Rejected:
        return parser.index
    return None


def _kind(token):
    if token not in KEYWORDS and re.fullmatch(r"[_a-zA-Z]\w*", token):
        return "ID"
    return "NUM" if token[0] in "0123456789" else token
