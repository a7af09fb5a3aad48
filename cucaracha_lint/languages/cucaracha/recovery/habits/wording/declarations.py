"""What the habits in `declarations` say."""

from cucaracha_lint.core.messages.phrases import Phrase

DECLARATION = Phrase(
    "variables are not declared in Cucaracha",
    "en Cucaracha las variables no se declaran",
)
DECLARATION_HELP = Phrase(
    "the first assignment creates the variable and gives it its type: `{form}`",
    "la primera asignación crea la variable y le da su tipo: `{form}`",
)
