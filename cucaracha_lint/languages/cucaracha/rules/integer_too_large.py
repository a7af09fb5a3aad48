"""`putNum(3000000000)`, which the definition lets a compiler refuse."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction

from .rule import Rule

RULE = Rule("integer-too-large", tolerates_errors=True, needs="numbers")

INTEGER_TOO_LARGE = Phrase(
    "this number is above 2147483647, so a compiler may refuse it",
    "este número es mayor que 2147483647, así que un compilador puede rechazarlo",
)

_LARGEST_PORTABLE = "2147483647"


def find(checked: CheckedFunction) -> Iterator[Finding]:
    # As text, since a huge number is slow to convert.
    length = len(_LARGEST_PORTABLE)
    for node in checked.index.numbers:
        digits = node.digits
        if len(digits) >= length and (len(digits) > length or digits > _LARGEST_PORTABLE):
            yield RULE.finding(node, INTEGER_TOO_LARGE())
