"""Tokens for error recovery: Cucaracha's own, and those of the languages that students know.

No foreign token can occur in a valid program, so knowing them accepts nothing more.
"""

import re
import unicodedata
from functools import cache

from cucaracha_lint.core.model.tokens import END, Token, scan
from cucaracha_lint.core.text.patterns import lazy_pattern
from cucaracha_lint.parsing.errors import LOOK_ALIKES, as_meant, is_padding

from .comments import comment_kind, line_end

LANGUAGE = "Cucaracha"
TYPES = ("Int", "Bool", "Vec")
KEYWORDS = (*TYPES, "True", "False", "and", "else", "fun", "if", "not", "or", "return", "while")
COMPARISONS = ("<=", ">=", "<", ">", "==", "!=")

_SYMBOLS = ("(", ")", ",", "[", "]", "{", "}", ":=", ":", "#", *COMPARISONS, "+", "-", "*")
_SYMBOL_CLASSES = (
    "LPAREN RPAREN COMMA LBRACK RBRACK LBRACE RBRACE ASSIGN COLON HASH "
    "LE GE LT GT EQ NE PLUS MINUS TIMES"
)
CLASSES = (
    dict(zip(_SYMBOLS, _SYMBOL_CLASSES.split(), strict=True))
    | {keyword: keyword.upper() for keyword in KEYWORDS}
    | {"ID": "ID", "NUM": "NUM"}
)

_KINDS = {keyword: keyword for keyword in KEYWORDS}
_COMMENT_MARKERS = frozenset(("#", "--", "/"))
_NEVER_VALID = frozenset(("comment", "character"))
_ESCAPES = {"n": "\n", "t": "\t", "r": "\r", "0": "\0", "\\": "\\", "'": "'", '"': '"'}
_CLOSING_QUOTES = {'"': '"', "'": "'"} | dict.fromkeys("\u201c\u201d", '\u201c\u201d"')
_CLOSING_QUOTES |= dict.fromkeys("\u2018\u2019", "\u2018\u2019'")

# Python takes raised and lowered signs and fractions for letters, but `lado²` is more than a name.
_NO_LETTER = r"\xb2\xb3\xb9\xbc-\xbe\u02b0-\u02ff\u1d2c-\u1d6a\u2070-\u209f\u2150-\u218b"
# The letters of Windows-1252, where they could not be decoded.
_UNDECODED_LETTER = r"\udcc0-\udcd6\udcd8-\udcf6\udcf8-\udcff"
# Accents saved apart from their letter, and what has no width, stay inside a word.
_WITHIN_WORD = rf"(?:[^\W{_NO_LETTER}]++|[\u0300-\u036f{_UNDECODED_LETTER}])"
_ZERO_WIDTH = r"\u200b-\u200d\u2060\ufeff"
_ASCII_WORD = r"[_a-zA-Z][_a-zA-Z0-9]*+"
_ANY_WORD = rf"(?![\d\u0300-\u036f]) {_WITHIN_WORD}++ (?> [{_ZERO_WIDTH}]+ {_WITHIN_WORD}++ )*+"
# What is blank before a token, and then the token. `plain` is a short cut to most of `fixed`.
_TOKEN = r"""
      ( [ \t\r\n]*+ (?: //[^\r\n]*+ [ \t\r\n]*+ )*+ )
    (?: (?P<word> WORD )
    | (?P<plain> [)\[\]},;] | [-+*<>=!({](?=[\s\w(]) | := )
    | (?P<decimal> [0-9]+ \. [0-9]+ )
    | (?P<NUM> [0-9]+ )
    | (?P<comment> /\* .*? (?: \*/ | \Z )
        | \(\*[ \r\n] [^*]*+ (?<=\s) \*\) | \{-[ \r\n] [^{}]*+ (?<=\s-) \} )
    | (?P<text> \"\"\" .*? (?: \"\"\" | \Z )
        | " (?: \\[^\r\n] | [^"\r\n] )* "?
        | ' (?: \\[^\r\n] | [^'\r\n] )* '
        | [\u201c\u201d] [^\u201c\u201d"\r\n]* [\u201c\u201d"]
        | [\u2018\u2019] [^\u2018\u2019'\r\n]* [\u2018\u2019'] )
    | (?P<fixed> [=!]== | [-+*/%:<>=!]= | && | \|\| | \+\+ | -- | \*\* | -> | <> | =[<>] | [!-~] )
    | (?P<character> [^\S \t\r\n]+ | . )
    | \Z )
"""
_OWN_TOKEN = r"""
      ( (?: [ \t\r\n]+ | //[^\r\n]* )*+ )
    (?: (?P<fixed> [:<>=!]= | [-+*<>:,#(){}\[\]] )
    | (?P<ID> [_a-zA-Z][_a-zA-Z0-9]* )
    | (?P<NUM> [0-9]+ )
    | (?P<character> . )
    | \Z )
"""
# The start of a comment of any language, or a character that may be invisible.
_MAY_BE_LEFT_OUT = lazy_pattern(r"[/#]|--|\(\*|\{-|[^\t\r\n -~]")


@cache
def _token_pattern(is_ascii: bool) -> re.Pattern[str]:
    """The words of other alphabets take most of the time to compile, and slow every match."""
    word = _ASCII_WORD if is_ascii else _ANY_WORD
    return re.compile(_TOKEN.replace("WORD", word), re.VERBOSE | re.DOTALL)


def read_own_tokens(text: str) -> list[Token]:
    """The tokens exactly as the definition has them, and a `character` for anything else."""
    pattern = re.compile(_OWN_TOKEN, re.VERBOSE | re.DOTALL)
    return list(scan(pattern, KEYWORDS, text))[:-1]


def read_tokens(text: str, start: int, end: int) -> tuple[list[Token], list[Token]]:
    """The tokens to parse, and the invalid ones, which are wrong wherever they stand.

    In the first list an invalid token is what its writer meant, or is left out.
    """
    tokens: list[Token] = []
    invalid: list[Token] = []
    # The first token with each text that is read in one way wherever it stands.
    ordinary: dict[str, Token] = {}
    starts_line = True
    pattern = _token_pattern(text.isascii())
    position: int | None = start
    while position is not None:
        matches, position = pattern.finditer(text, position, end), None
        for match in matches:
            group = match.lastgroup
            if group is None:
                break
            blank, found = match[1], match[group]
            if blank and ("\n" in blank or "\r" in blank):
                starts_line = True
            if alike := ordinary.get(found):
                token = Token(alike.kind, alike.text, match.end(1), starts_line)
            else:
                token = Token(_kind_of(found, group), found, match.end(1), starts_line)
                if found in _COMMENT_MARKERS:
                    if comment := comment_kind(text, token, tokens):
                        position = min(line_end(text, token.start), end)
                        rest = text[token.start : position]
                        invalid.append(Token(comment, rest, token.start, False))
                        break
                elif group in _NEVER_VALID or not found.isascii():
                    meant = _meant_by(token, group, invalid)
                    if meant is None:
                        continue
                    token.kind = meant
                else:
                    ordinary[found] = token
            tokens.append(token)
            starts_line = False
    tokens.append(Token(END, "", end, True))
    return tokens, invalid


def _kind_of(found: str, group: str) -> str:
    if group == "word":
        return _KINDS.get(found, "ID")
    return found if group in ("plain", "fixed") else group


def is_plain_code(text: str, start: int, end: int) -> bool:
    """Whether `read_tokens` is sure to leave out only blanks. This is far quicker to ask."""
    return not _MAY_BE_LEFT_OUT.search(text, start, end)


def content_of(literal: str) -> str | None:
    """What a string or a character stands for, if it is closed and its escapes are known."""
    if len(literal) < 2 or literal[-1] not in _CLOSING_QUOTES[literal[0]] or literal[:3] == '"""':
        return None
    if "\\" not in literal:
        return literal[1:-1]
    parts = re.findall(r"\\.?|[^\\]+", literal[1:-1])
    if any(each[0] == "\\" and each[1:] not in _ESCAPES for each in parts):
        return None
    return "".join(_ESCAPES[each[1]] if each[0] == "\\" else each for each in parts)


def as_typed(word: str) -> str:
    """The word without what has no width, and with ligatures taken apart."""
    letters = "".join(each for each in as_meant(word) if not is_padding(each))
    return unicodedata.normalize("NFKC", letters)


def _meant_by(token: Token, group: str, invalid: list[Token]) -> str | None:
    """The kind to read it as, if any. It is added to `invalid` if the parser will not object."""
    meant: str | None = None
    if group == "word":
        meant = _KINDS.get(as_typed(token.text), "ID")
    elif group == "character" and not is_padding(token.text[0]):
        meant = LOOK_ALIKES.get(token.text, group)
    elif group == "text":
        meant = group
    if meant not in ("character", "text"):
        invalid.append(Token(group, token.text, token.start, token.starts_line))
    return meant
