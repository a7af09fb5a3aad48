"""Help that several syntax errors and rules may give."""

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
    "write a function that subtracts in a loop, which gives a whole quotient and a remainder",
    "escribir una función que reste en un bucle, lo que da un cociente entero y un resto",
)
POWER_HELP = Phrase(
    "for a power, multiply: `x * x`, or `p := p * x` in a loop",
    "para una potencia, multiplicar: `x * x`, o `p := p * x` en un bucle",
)
