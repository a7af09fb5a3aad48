"""What several habits say. Each one's own phrases are beside it."""

from cucaracha_lint.core.messages.phrases import Phrase

NO_OPERATOR = Phrase(
    "Cucaracha has no `{operator}` operator",
    "Cucaracha no tiene el operador `{operator}`",
)
NO_STATEMENT = Phrase(
    "Cucaracha has no `{word}` statement",
    "Cucaracha no tiene la instrucción `{word}`",
)
OUT_OF_PLACE = Phrase("`{written}` does not go here", "aquí no va `{written}`")
SPLIT = Phrase(
    "`{operator}` cannot have a space inside",
    "`{operator}` no puede llevar un espacio en medio",
)
