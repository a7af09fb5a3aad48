"""What the habits in `operators` say."""

from cucaracha_lint.core.messages.phrases import Phrase

SPLIT = Phrase(
    "`{operator}` cannot have a space inside",
    "`{operator}` no puede llevar un espacio en el medio",
)
LOGIC_HELP = Phrase(
    "write `and` for `&&`, and `or` for `||`",
    "escribe `and` en lugar de `&&`, y `or` en lugar de `||`",
)
REGROUP_HELP = Phrase(
    "write `and` and `or`, which group from the left: `a || b && c` becomes `a or (b and c)`",
    "escribe `and` y `or`, que agrupan desde la izquierda: `a || b && c` queda `a or (b and c)`",
)
NOT_AS_OPERAND = Phrase(
    "`not` needs parentheses after `{previous}`",
    "`not` necesita paréntesis después de `{previous}`",
)
NOT_HELP = Phrase(
    "write `not`, and mind that `not a == b` means `not (a == b)`",
    "escribe `not`, y ten en cuenta que `not a == b` significa `not (a == b)`",
)
UNARY_MINUS = Phrase(
    "`-` needs a value on its left: Cucaracha has no minus sign for negative numbers",
    "`-` necesita un valor a su izquierda: Cucaracha no tiene signo para los números negativos",
)
UNARY_MINUS_HELP = Phrase("subtract from zero: `{form}`", "réstalo de cero: `{form}`")
FROM_THE_END_HELP = Phrase(
    "to count from the end of the vector, write `{form}`",
    "para contar desde el final del vector, escribe `{form}`",
)
UNARY_PLUS = Phrase(
    "`+` needs a value on its left",
    "`+` necesita un valor a su izquierda",
)
POWER_HELP = Phrase(
    "for a power, multiply: `x * x`, or `p := p * x` in a loop",
    "para una potencia, multiplica: `x * x`, o `p := p * x` en un bucle",
)
