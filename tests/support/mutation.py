"""Damaging programs one token at a time."""

from .reference_parser import COMPARISONS, KEYWORDS, SYMBOLS, tokens_of

OWN_TOKENS = (*KEYWORDS, *SYMBOLS, "other", "7")
FOREIGN_TOKENS = (
    "=",
    ";",
    "&&",
    "||",
    "!",
    "+=",
    "-=",
    "++",
    "/",
    "%",
    "->",
    "/*",
    "*/",
    '"',
    "'a'",
)
FOREIGN_TOKENS += (
    "elif",
    "for",
    "def",
    "void",
    "var",
    "int",
    "true",
    "len",
    "1.5",
    ".",
    "ñ",
    "\xa0",
)


def mutate(text, rng, vocabulary=OWN_TOKENS):
    """The text with one token deleted, inserted or replaced."""
    tokens = tokens_of(text)
    start, end = rng.choice(tokens).span() if tokens else (0, 0)
    kind = rng.choice(("delete", "insert", "replace"))
    new = " " if kind == "delete" else f" {rng.choice(vocabulary)} "
    if not text[text.rfind("\n", 0, start) + 1 : start].strip():
        new = new.lstrip()  # Indentation stays as it was.
    return text[:start] + new + text[start if kind == "insert" else end :]


def slip(text, rng):
    """The text with one token changed for another of its sort, as a slip of the mind would."""
    tokens = tokens_of(text)
    token = rng.choice(tokens)
    near = tokens[max(tokens.index(token) - 20, 0) : tokens.index(token)]
    names = [each[0] for each in near if each[0].isidentifier() and each[0] not in KEYWORDS]
    sorts = (COMPARISONS, ("+", "-", "*"), ("and", "or"), ("if", "while"), ("True", "False"))
    sort = next((each for each in (*sorts, [*names, *"0123"]) if token[0] in each), [token[0]])
    return text[: token.start()] + rng.choice(sort) + text[token.end() :]
