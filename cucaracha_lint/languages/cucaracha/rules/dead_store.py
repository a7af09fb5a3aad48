"""An assignment whose value is never read.

x := 1    // never read
x := 2 putNum(x)
"""

from collections.abc import Iterator
from itertools import zip_longest

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span

from .rule import Rule

RULE = Rule("dead-store", "off")

DEAD_STORE = Phrase(
    "the value given to `{name}` here is never read",
    "el valor que aquí recibe `{name}` nunca se lee",
)
ASSIGNED_AGAIN = Phrase(
    "`{name}` is next assigned here", "la siguiente asignación a `{name}` es esta"
)
NOT_READ_AGAIN = Phrase(
    "the function ends without reading `{name}` again",
    "la función termina sin volver a leer `{name}`",
)


def find(checked: CheckedFunction) -> Iterator[Finding]:
    end = checked.function.end
    for name, assignments in checked.index.assignments.items():
        for node, later in zip_longest(assignments, assignments[1:]):
            if node in checked.liveness.dead and not name.startswith("_"):
                if later:
                    note = (*name_span(later), ASSIGNED_AGAIN(name=name))
                else:
                    note = (end - 1, end, NOT_READ_AGAIN(name=name))
                yield RULE.finding(name_span(node), DEAD_STORE(name=name), notes=[note])
