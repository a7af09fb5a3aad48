"""What the habits in `entry_point` say."""

from cucaracha_lint.core.messages.phrases import Phrase

MAIN_BLOCK = Phrase(
    "a program starts at the function `main`, not at `{word}`",
    "un programa empieza en la función `main`, no en `{word}`",
)
CALL_OF_MAIN = Phrase(
    "`main` is not called: the program starts there by itself",
    "no hay que llamar a `main`: el programa empieza ahí por sí solo",
)
CALL_OF_MAIN_HELP = Phrase(
    "remove this call",
    "quitar esta llamada",
)
