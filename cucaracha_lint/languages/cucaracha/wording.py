"""Help that both a syntax error and a static rule may give."""

from cucaracha_lint.core.messages.phrases import Phrase

CASE_MATTERS = Phrase(
    "letter case matters: write `{form}`",
    "se distingue entre mayúsculas y minúsculas; escribir `{form}`",
)
MAIN_HELP = Phrase(
    "write `fun main() {{ ... }}`, with no `return`",
    "escribir `fun main() {{ ... }}`, sin `return`",
)
PRINT_HELP = Phrase(
    "`putNum(n)` prints a number, and `putChar(c)` the character with that code",
    "`putNum(n)` imprime un número, y `putChar(c)` el carácter con ese código",
)
PRINT_WITH_HELP = Phrase(
    "print with `putNum` and `putChar`: `{form}`",
    "imprimir con `putNum` y `putChar`: `{form}`",
)
EARLY_EXIT_HELP = Phrase(
    "a function cannot end early: put what it should skip in an `else`, and stop a loop with a "
    "Bool",
    "una función no puede terminar antes de tiempo: poner en un `else` lo que deba omitirse y "
    "detener los bucles con un Bool",
)
NO_INPUT_HELP = Phrase(
    "a Cucaracha program reads no input; assign the value in the program itself",
    "un programa en Cucaracha no lee datos; asignar el valor en el propio programa",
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
