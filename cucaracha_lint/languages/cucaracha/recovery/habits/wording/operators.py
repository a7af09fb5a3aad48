"""What the habits in `operators` say."""

from cucaracha_lint.core.messages.phrases import Phrase

SPLIT = Phrase(
    "`{operator}` cannot have a space inside",
    "`{operator}` no puede llevar un espacio en medio",
)
UNARY_MINUS = Phrase(
    "`-` needs a value on its left: Cucaracha has no minus sign for negative numbers",
    "`-` necesita un valor a su izquierda: Cucaracha no tiene signo para los números negativos",
)
UNARY_MINUS_HELP = Phrase("subtract from zero: `{form}`", "escribirlo como una resta: `{form}`")
FROM_THE_END_HELP = Phrase(
    "to count from the end of the vector, write `{form}`",
    "para contar desde el final del vector, escribir `{form}`",
)
UNARY_PLUS = Phrase(
    "`+` needs a value on its left",
    "`+` necesita un valor a su izquierda",
)
POWER_HELP = Phrase(
    "for a power, multiply: `x * x`, or `p := p * x` in a loop",
    "para una potencia, multiplicar: `x * x`, o `p := p * x` en un bucle",
)
