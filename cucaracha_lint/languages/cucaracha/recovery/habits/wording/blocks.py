"""What the habits in `blocks` say."""

from cucaracha_lint.core.messages.phrases import Phrase

MISSING_BRACES = Phrase(
    "this body needs braces, even for one statement",
    "este cuerpo necesita llaves, aunque tenga una sola instrucción",
)
MARKER_FOR_BRACES = Phrase(
    "a body goes between braces, not after `{marker}`",
    "un cuerpo va entre llaves, no después de `{marker}`",
)
LONE_BLOCK = Phrase(
    "a block cannot stand on its own",
    "un bloque no puede ir suelto",
)
LONE_BLOCK_HELP = Phrase(
    "put `if`, `else` or `while` before it, or remove its braces",
    "ponerle delante `if`, `else` o `while`, o quitarle las llaves",
)
NESTED_FUNCTION = Phrase(
    "a function cannot be defined inside another",
    "no se puede definir una función dentro de otra",
)
NESTED_FUNCTION_HELP = Phrase(
    "move it out; it can be called from anywhere in the file",
    "definirla fuera; se la puede llamar desde cualquier parte del archivo",
)
UNCLOSED_AT_END = Phrase(
    "a `}}` is missing: the file ends inside a block",
    "falta una `}}`: el archivo termina dentro de un bloque",
)
UNCLOSED_AT_FUNCTION = Phrase(
    "a `}}` is missing: the next function starts inside a block",
    "falta una `}}`: la función siguiente empieza dentro de un bloque",
)
MARKER_BEFORE_BRACE = Phrase(
    "no `{marker}` goes before a body's `{{`",
    "no va `{marker}` antes de la `{{` de un cuerpo",
)
MISSING_OPENER = Phrase(
    "a `{{` is missing here, to open this body",
    "aquí falta la `{{` que abre este cuerpo",
)
CLOSED_HERE = Phrase(
    "the body is closed here",
    "el cuerpo se cierra aquí",
)
CLOSING_WORD = Phrase(
    "a block ends with `}}`, not with `{word}`",
    "un bloque termina con `}}`, no con `{word}`",
)
SHOULD_CLOSE_HERE = Phrase(
    "by the indentation, its `}}` belongs after this line",
    "según la sangría, su `}}` va después de esta línea",
)
UNCLOSED_AT_ELSE = Phrase(
    "a `}}` is missing before this `else`",
    "falta una `}}` antes de este `else`",
)
EXTRA_BRACE = Phrase(
    "this `}}` is one too many",
    "esta `}}` está de más",
)
EXTRA_BRACE_HELP = Phrase(
    "remove it, or add the `{{` that it was meant to close",
    "quitarla, o agregar la `{{` que debía cerrar",
)
OUTSIDE_ITS_BLOCK = Phrase(
    "it leaves this outside its block",
    "por esa llave, esto queda fuera de su bloque",
)
