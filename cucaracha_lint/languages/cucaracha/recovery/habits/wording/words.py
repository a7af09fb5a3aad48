"""What the habits in `words` say."""

from cucaracha_lint.core.messages.phrases import Phrase

HASH_COMMENT = Phrase(
    "`#` does not start a comment; it gives the length of a vector",
    "`#` no empieza un comentario; da la longitud de un vector",
)
PREPROCESSOR = Phrase(
    "Cucaracha has no `#include` or `#define`",
    "Cucaracha no tiene `#include` ni `#define`",
)
PREPROCESSOR_HELP = Phrase(
    "remove this line: a program is one file, and `putChar` and `putNum` are always there",
    "quita esta línea: un programa es un solo archivo, y `putChar` y `putNum` siempre están",
)
SEMICOLON = Phrase(
    "Cucaracha does not use `;`",
    "Cucaracha no usa `;`",
)
SEMICOLON_HELP = Phrase(
    "remove it: statements need nothing between them",
    "quítalo: entre una instrucción y otra no va nada",
)
NOT_A_KEYWORD = Phrase("`{word}` is not a keyword", "`{word}` no es una palabra reservada")
