"""Messages that belong to no one language."""

from .phrases import Phrase

DID_YOU_MEAN = Phrase("did you mean `{name}`?", "¿será `{name}`?")
DECLARED_HERE = Phrase(
    "`{name}` is declared as {type} here", "`{name}` se declara como {type} aquí"
)
ASSIGNMENT_TYPE = Phrase(
    "`{name}` is {expected}, but this value is {found}",
    "`{name}` es {expected}, pero este valor es {found}",
)

TOO_LARGE = Phrase(
    "this file is larger than 5 MiB, so it was not checked",
    "este archivo ocupa más de 5 MiB, así que no se revisó",
)
TOO_LARGE_ONCE_FORMATTED = Phrase(
    "formatted, this file would be larger than 5 MiB, so it was left alone",
    "con formato, este archivo ocuparía más de 5 MiB, así que no se tocó",
)
NOT_TEXT = Phrase(
    "this file is not text, so it was not checked",
    "este archivo no es de texto, así que no se revisó",
)
SAVE_AS_TEXT = Phrase(
    "if it is a program, save it as plain text in UTF-8",
    "si es un programa, guardarlo como texto sin formato, en UTF-8",
)
TOO_DEEP = Phrase(
    "this is nested more than {limit} levels deep, so the file was not checked",
    "esto tiene más de {limit} niveles de anidamiento, así que el archivo no se revisó",
)
TOO_DEEP_HELP = Phrase(
    "each bracket and each operator of a chain is one level; split it into several statements",
    "cada paréntesis, corchete, llave y operador encadenado es un nivel; repartir el código en "
    "varias instrucciones",
)

SUPPRESSION_MALFORMED = Phrase(
    "this comment silences nothing, because it names no warning",
    "este comentario no silencia nada, porque no nombra ninguna advertencia",
)
SUPPRESSION_FORM = Phrase(
    "write `cucaracha-lint: ignore[rule]` or `cucaracha-lint: ignore-file[rule]`",
    "escribir `cucaracha-lint: ignore[regla]` o `cucaracha-lint: ignore-file[regla]`",
)
NEAR_MISSES = {
    "ignore": Phrase(
        "this comment silences nothing, because it is not written as an ignore comment must be",
        "este comentario no silencia nada, porque no tiene la forma que hace falta para eso",
    ),
    "expect": Phrase(
        "this comment expects nothing, because it is not written as an `expect` comment must be",
        "este comentario no espera nada, porque no tiene la forma de un comentario `expect`",
    ),
    "format": Phrase(
        "this comment does not switch the formatter, because it is not written as it must be",
        "este comentario no afecta al formateador, porque no tiene la forma que hace falta",
    ),
}
SUPPRESSION_WRITE = Phrase("write `{form}`", "escribir `{form}`")
SUPPRESSION_UNKNOWN = Phrase(
    "there is no warning called `{rule}`",
    "no hay ninguna advertencia llamada `{rule}`",
)
SUPPRESSION_OF_ERROR = Phrase(
    "`{rule}` is an error, and errors cannot be silenced",
    "`{rule}` es un error, y los errores no se pueden silenciar",
)
SUPPRESSION_UNUSED = Phrase(
    "there is no `{rule}` warning here to silence",
    "aquí no hay ninguna advertencia `{rule}` que silenciar",
)
SUPPRESSION_REMOVE = Phrase(
    "remove `{rule}` from the comment",
    "quitar `{rule}` del comentario",
)
EXPECT_INSTEAD = Phrase(
    "if the program is a test that is invalid on purpose, write `expect[{rule}]`; if not, remove "
    "`{rule}` from the comment",
    "si el programa es una prueba inválida a propósito, escribir `expect[{rule}]`; si no, quitar "
    "`{rule}` del comentario",
)

NOT_ON_THE_LINE = Phrase(
    "this comment expects `{rule}`, which does not occur here",
    "este comentario espera `{rule}`, que no ocurre aquí",
)
NOT_IN_THE_FILE = Phrase(
    "this comment expects `{rule}`, which does not occur in this file",
    "este comentario espera `{rule}`, que no ocurre en este archivo",
)
OCCURS_HERE = Phrase("`{rule}` occurs here", "`{rule}` ocurre aquí")
MOVE_EXPECTATION = Phrase(
    "if that is the one meant, move the comment to its line, or write `expect-file[{rule}]`",
    "si se trata de ese, llevar el comentario a su línea, o escribir `expect-file[{rule}]`",
)
MEND_THE_TEST = Phrase(
    "check that the program still has the mistake that it tests, and that this rule is its name",
    "revisar que el programa aún tenga el defecto que prueba, y que esa regla le corresponda",
)
EXPECTS_NO_RULE = Phrase(
    "this `expect` comment names no rule", "este comentario `expect` no nombra ninguna regla"
)
EXPECTS_UNKNOWN_RULE = Phrase(
    "there is no rule called `{rule}` to expect",
    "no hay ninguna regla llamada `{rule}` que se pueda esperar",
)
EXPECTATION_FORM = Phrase(
    "write `cucaracha-lint: expect[rule]` or `cucaracha-lint: expect-file[rule]`; `--explain` "
    "lists the rules",
    "escribir `cucaracha-lint: expect[regla]` o `cucaracha-lint: expect-file[regla]`; `--explain` "
    "enumera las reglas",
)

KIND_ERROR = Phrase("error", "error")
KIND_WARNING = Phrase("warning", "advertencia")
KIND_OPTIONAL = Phrase("warning, off by default", "advertencia, desactivada por defecto")
BAD_EXAMPLE = Phrase("This is reported:", "Esto se señala:")
GOOD_EXAMPLE = Phrase("This is not:", "Esto no:")

UNFORMATTED = Phrase(
    "the formatter would change this file, starting at this line",
    "el formateador cambiaría este archivo, a partir de esta línea",
)
RUN_THE_FORMATTER = Phrase(
    "run `cucaracha-lint --reformat`", "ejecutar `cucaracha-lint --reformat`"
)
