"""What the habits in `words` say."""

from cucaracha_lint.core.messages.phrases import Phrase

PREPROCESSOR = Phrase(
    "Cucaracha has no `#include` or `#define`",
    "Cucaracha no tiene `#include` ni `#define`",
)
PREPROCESSOR_HELP = Phrase(
    "remove this line: a program is one file, and `putChar` and `putNum` are always there",
    "quitar esta línea: un programa es un solo archivo, y `putChar` y `putNum` siempre están "
    "disponibles",
)
SEMICOLON = Phrase(
    "Cucaracha does not use `;`",
    "Cucaracha no usa `;`",
)
SEMICOLON_HELP = Phrase(
    "remove it: statements need nothing between them",
    "quitarlo: entre una instrucción y otra no va nada",
)
NOT_A_KEYWORD = Phrase("`{word}` is not a keyword", "`{word}` no es una palabra reservada")
DEFINE_HELP = Phrase(
    "use a variable, as in `{form}`, and pass it to the functions that need it",
    "usar una variable, como en `{form}`, y pasarla a las funciones que la necesiten",
)
COMMENT_OR_DECREMENT_HELP = Phrase(
    "for a comment, write `// {name}`; to subtract one, write `{name} := {name} - 1`",
    "para un comentario, escribir `// {name}`; para restar uno, escribir `{name} := {name} - 1`",
)
PREAMBLE = Phrase(
    "Cucaracha has no `{word}` line",
    "Cucaracha no tiene líneas `{word}`",
)
SIGNATURE = Phrase(
    "a function's types do not go on a line of their own",
    "los tipos de una función no van en una línea aparte",
)
SIGNATURE_HELP = Phrase(
    "they go in its header, as in `fun f(n : Int) : Int`",
    "van en su encabezado, como en `fun f(n : Int) : Int`",
)
MACRO_HELP = Phrase(
    "there are no macros; define a function instead",
    "no hay macros; definir una función en su lugar",
)
SEMICOLON_AFTER_BODY_HELP = Phrase(
    "close the body with a brace here, and then remove it",
    "cerrar aquí el cuerpo con una llave, y después quitarlo",
)
