"""What we say about habits: a module for each of theirs, and here what several share."""

from cucaracha_lint.core.messages.phrases import Phrase

UNKNOWN_TYPE = Phrase("there is no type called `{word}`", "no hay ningún tipo llamado `{word}`")
NO_OPERATOR = Phrase(
    "Cucaracha has no `{operator}` operator",
    "Cucaracha no tiene el operador `{operator}`",
)
NO_STATEMENT = Phrase(
    "Cucaracha has no `{word}` statement",
    "Cucaracha no tiene la instrucción `{word}`",
)
FLOOR_DIVISION = Phrase(
    "`//` does not divide: it starts a comment, which hides the rest of this line",
    "`//` no divide: inicia un comentario, que oculta el resto de esta línea",
)
DIVISION_HELP = Phrase(
    "subtract in a loop: for `a >= 0` and `b > 0`, after `q := 0 r := a while r >= b {{ r := r - "
    "b q := q + 1 }}`, `q` is the quotient and `r` the remainder",
    "restar en un bucle: con `a >= 0` y `b > 0`, después de `q := 0 r := a while r >= b {{ r := "
    "r - b q := q + 1 }}`, `q` es el cociente y `r` el resto",
)
