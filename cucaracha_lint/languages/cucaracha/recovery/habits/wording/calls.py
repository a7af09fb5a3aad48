"""What the habits in `calls` say."""

from cucaracha_lint.core.messages.phrases import Phrase

NO_PRINTER = Phrase(
    "Cucaracha has no `{name}`: it prints with `putNum` and `putChar`",
    "Cucaracha no tiene `{name}`: se imprime con `putNum` y `putChar`",
)
NO_PARENTHESES = Phrase(
    "a call needs parentheses around its arguments",
    "una llamada lleva sus argumentos entre paréntesis",
)
