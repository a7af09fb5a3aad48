"""Help that both a syntax error and a static rule may give."""

from cucaracha_lint.core.messages.phrases import Phrase

CASE_MATTERS = Phrase(
    "letter case matters: write `{form}`",
    "las mayúsculas y minúsculas importan: escribe `{form}`",
)
MAIN_HELP = Phrase(
    "write `fun main() {{ ... }}`, with no `return`",
    "escribe `fun main() {{ ... }}`, sin `return`",
)
PRINT_HELP = Phrase(
    "`putNum(n)` prints a number, and `putChar(c)` the character with that code",
    "`putNum(n)` imprime un número, y `putChar(c)` el carácter con ese código",
)
