"""What `undefined-variable` and `undefined-function` have in common."""

from collections.abc import Sequence

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Remark, Replacement
from cucaracha_lint.languages.cucaracha.syntax.queries import Named, name_span

ALSO_HERE = Phrase("`{name}` is also used here", "`{name}` también se usa aquí")
DEFINED_HERE = Phrase("`{name}` is defined here", "`{name}` se define aquí")

_MOST_OTHER_USES = 3


def other_uses(uses: Sequence[Named]) -> list[Remark]:
    """Notes for those after the first."""
    others = uses[1 : 1 + _MOST_OTHER_USES]
    return [(*name_span(use), ALSO_HERE(name=use.name)) for use in others]


def renamed(uses: Sequence[Named], name: str) -> list[Replacement]:
    return [(*name_span(use), name) for use in uses]
