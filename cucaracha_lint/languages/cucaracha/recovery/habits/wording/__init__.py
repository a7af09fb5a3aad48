"""What we say about habits: a module for each of theirs, and here what several share."""

from cucaracha_lint.core.messages.phrases import Phrase

UNKNOWN_TYPE = Phrase("there is no type called `{word}`", "no hay ningún tipo llamado `{word}`")
NO_OPERATOR = Phrase(
    "Cucaracha has no `{operator}` operator",
    "Cucaracha no tiene el operador `{operator}`",
)
DIVISION_HELP = Phrase(
    "subtract in a loop: after `q := 0 while a >= b {{ a := a - b q := q + 1 }}`, "
    "`q` is the quotient and `a` the remainder",
    "resta en un bucle: después de `q := 0 while a >= b {{ a := a - b q := q + 1 }}`, "
    "`q` es el cociente y `a` el resto",
)
NO_STATEMENT = Phrase(
    "Cucaracha has no `{word}` statement",
    "Cucaracha no tiene la instrucción `{word}`",
)
