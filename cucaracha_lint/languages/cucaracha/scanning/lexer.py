"""Tokens for the explainer: Cucaracha's own, and those of the languages that students know.

No foreign token can occur in a valid program, so knowing them accepts nothing more.
"""

import re
import unicodedata
from collections.abc import Iterator

from cucaracha_lint.core.model.tokens import END, Token, scan
from cucaracha_lint.parsing.errors import LOOK_ALIKES, is_invisible

from .comments import is_prose, line_end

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
_BEFORE_A_VALUE = {*COMPARISONS, *"+-*([,=!/%", ":=", "+=", "-=", "*=", "&&", "||"}
_BEFORE_A_VALUE |= {"and", "or", "not", "if", "while"}

# Accents saved apart from their letter, and what has no width, stay inside a word.
_WITHIN_WORD = r"\w\u0300-\u036f"
_ZERO_WIDTH = r"\u200b-\u200d\u2060\ufeff\xad"
_TOKEN = re.compile(
    rf"""
      (?P<blank> (?: [ \t\r\n]+ | //[^\r\n]* )+ )
    | (?P<word> [^\W\d] [{_WITHIN_WORD}]* (?: [{_ZERO_WIDTH}]+ [{_WITHIN_WORD}]+ )* )
    | (?P<decimal> [0-9]+ \. [0-9]+ )
    | (?P<NUM> [0-9]+ )
    | (?P<comment> /\* .*? (?: \*/ | \Z )
        | \(\*[ \r\n] [^*]*+ (?<=\s) \*\) | \{{-[ \r\n] [^{{}}]*+ (?<=\s-) \}} )
    | (?P<text> \"\"\" .*? (?: \"\"\" | \Z )
        | " (?: \\[^\r\n] | [^"\r\n] )* "?
        | ' (?: \\[^\r\n] | [^'\r\n] )* '
        | [\u201c\u201d] [^\u201c\u201d"\r\n]* [\u201c\u201d"]
        | [\u2018\u2019] [^\u2018\u2019'\r\n]* [\u2018\u2019'] )
    | (?P<fixed> [=!]== | [-+*/%:<>=!]= | && | \|\| | \+\+ | -- | \*\* | -> | <> | =[<>] | [!-~] )
    | (?P<character> [^\S \t\r\n]+ | . )
    """,
    re.VERBOSE | re.DOTALL,
)
_OWN_TOKEN = re.compile(
    r"""
      (?P<blank> (?: [ \t\r\n]+ | //[^\r\n]* )+ )
    | (?P<fixed> [:<>=!]= | [-+*<>:,#(){}\[\]] )
    | (?P<ID> [_a-zA-Z][_a-zA-Z0-9]* )
    | (?P<NUM> [0-9]+ )
    | (?P<character> . )
    """,
    re.VERBOSE | re.DOTALL,
)


def read_own_tokens(text: str) -> list[Token]:
    """The tokens exactly as the definition has them, and a `character` for anything else."""
    return list(scan_own_tokens(text, 0))[:-1]


def scan_own_tokens(text: str, start: int) -> Iterator[Token]:
    return scan(_OWN_TOKEN, KEYWORDS, text, start, len(text))


def read_tokens(text: str, start: int, end: int) -> tuple[list[Token], list[Token]]:
    """The tokens to parse, and the invalid ones, which are wrong wherever they stand.

    In the first list an invalid token is what its writer meant, or is left out.
    """
    tokens: list[Token] = []
    invalid: list[Token] = []
    starts_line = False
    for token in _scan_with_comments(text, start, end):
        starts_line = starts_line or token.starts_line
        meant: str | None = token.kind
        if token.kind == "word" and token.text.isascii():
            meant = "ID"
        elif token.kind in ("word", "decimal", "text", "comment", "character"):
            meant = _meant_by(token)
            if meant != "character":
                invalid.append(Token(token.kind, token.text, token.start, token.starts_line))
        if meant is not None:
            token.kind, token.starts_line = meant, starts_line
            tokens.append(token)
            starts_line = False
    return tokens, invalid


def _scan_with_comments(text: str, start: int, end: int) -> Iterator[Token]:
    """A `#` or a `--` before prose, where no value is due, is one token to the end of its line."""
    previous = Token("{", "", start, False)
    tokens = scan(_TOKEN, KEYWORDS, text, start, end)
    while token := next(tokens, None):
        may_open_comment = token.kind in ("#", "--") and previous.kind not in _BEFORE_A_VALUE
        # In `v#`, `i--` and a line that starts `i --`, it belongs to the name.
        is_apart = token.starts_line or (
            text[token.start - 1] in " \t;{}"
            and not (token.kind == "--" and previous.kind == "word" and previous.starts_line)
        )
        if previous.kind == "return":
            is_apart = is_apart and text[token.end : token.end + 1] == " "
        if (
            may_open_comment
            and is_apart
            and is_prose(text, token.start, token.end, token.starts_line)
        ):
            stop = min(line_end(text, token.start), end)
            token = Token("comment", text[token.start : stop], token.start, token.starts_line)
            tokens = scan(_TOKEN, KEYWORDS, text, stop, end)
        else:
            previous = token
        yield token


def is_quoted(token: Token) -> bool:
    """Whether it is a string or a character, which the parser reads as a number."""
    return token.kind == "NUM" and not token.text[0].isdigit()


def is_unclosed_quote(token: Token) -> bool:
    """For one of the invalid tokens. Only straight double quotes are read without their end."""
    is_closed = re.fullmatch(r'""".*"""|"(?:\\.|[^"\\])*+"', token.text, re.DOTALL)
    return token.kind == "text" and token.text[0] == '"' and not is_closed


def is_foreign(token: Token) -> bool:
    return token.kind not in CLASSES and token.kind != END


def as_typed(word: str) -> str:
    """The word without what has no width, and with ligatures taken apart."""
    return unicodedata.normalize("NFKC", "".join(each for each in word if not is_invisible(each)))


def _meant_by(token: Token) -> str | None:
    if token.kind == "word":
        word = as_typed(token.text)
        return word if word in KEYWORDS else "ID"
    if token.kind == "character":
        return None if is_invisible(token.text[0]) else LOOK_ALIKES.get(token.text, "character")
    return None if token.kind == "comment" else "NUM"
