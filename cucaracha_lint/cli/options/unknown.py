"""What to say of an option that does not exist."""

from cucaracha_lint.cli import wording as say
from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.messages.spelling import near_miss

from .table import OPTIONS

# What other tools call an option of ours, and what a Spanish speaker tries first.
_OTHER_NAMES = {
    "check": "--reformat --diff",
    "output-format": "--format",
    "ast": "--dump-ast",
    "tokens": "--dump-tokens",
    "ayuda": "--help",
    "idioma": "--locale",
}
_SHORTEST_PREFIX = 3


def unknown_option(name: str) -> Message:
    guess = _guess(name.lstrip("-").lower())
    return say.MISSPELT_OPTION(name=name, guess=guess) if guess else say.UNKNOWN_OPTION(name=name)


def _guess(word: str) -> str | None:
    known = {name.lstrip("-").lower(): name for name in OPTIONS} | _OTHER_NAMES
    if word in known:
        return known[word]
    longer = [each for each in known if each.startswith(word)]
    if len(longer) == 1 and len(word) >= _SHORTEST_PREFIX:
        return known[longer[0]]
    return known.get(near_miss(word, known) or "")
