"""What the habits in `logic` say."""

from cucaracha_lint.core.messages.phrases import Phrase

LOGIC_HELP = Phrase(
    "write `and` for `&&`, and `or` for `||`",
    "escribir `and` en lugar de `&&`, y `or` en lugar de `||`",
)
REGROUP_HELP = Phrase(
    "write `and` and `or`, which group from the left: `a || b && c` becomes `a or (b and c)`",
    "escribir `and` y `or`, que agrupan desde la izquierda: `a || b && c` se convierte en `a or "
    "(b and c)`",
)
NOT_AS_OPERAND = Phrase(
    "`not` needs parentheses after `{previous}`",
    "`not` necesita paréntesis después de `{previous}`",
)
NOT_HELP = Phrase(
    "write `not`, and mind that `not a == b` means `not (a == b)`",
    "escribir `not`, teniendo en cuenta que `not a == b` significa `not (a == b)`",
)
EAGER_HELP = Phrase(
    "`{word}` always computes both sides; if the right one must wait for the left, put it inside "
    "an `if`",
    "`{word}` siempre evalúa sus dos lados; si el derecho depende del izquierdo, ponerlo dentro "
    "de un `if`",
)
BITWISE_HELP = Phrase(
    "between two conditions, write `{word}`; there are no operations on bits",
    "entre dos condiciones, escribir `{word}`; no hay operaciones sobre bits",
)
FROM_THE_LEFT_HELP = Phrase(
    "write `{word}`, and parentheses for the grouping that you mean: `and` and `or` group from "
    "the left",
    "escribir `{word}` e indicar la agrupación con paréntesis: `and` y `or` agrupan desde la "
    "izquierda",
)
CHAINED_CALL_HELP = Phrase(
    "keep the middle value in a variable, and join two comparisons with `and`",
    "guardar el valor del medio en una variable y unir dos comparaciones con `and`",
)
