"""What the habits in `unsupported` say."""

from cucaracha_lint.core.messages.phrases import Phrase

MEMBER = Phrase(
    "Cucaracha has no objects, so nothing can follow a `.`",
    "Cucaracha no tiene objetos, así que nada puede ir después de un `.`",
)
MEMBER_HELP = Phrase(
    "a vector has only `#v` and `v[i]`, and never changes length",
    "un vector solo tiene `#v` y `v[i]`, y nunca cambia de longitud",
)
NEW = Phrase("Cucaracha has no `new`", "Cucaracha no tiene `new`")
NEW_HELP = Phrase(
    "make a vector by writing out its elements: `[0, 0, 0]`",
    "crear el vector escribiendo todos sus elementos: `[0, 0, 0]`",
)
CONDITIONAL_HELP = Phrase(
    "use a statement: `if c {{ x := a }} else {{ x := b }}`",
    "usar una instrucción: `if c {{ x := a }} else {{ x := b }}`",
)
CLASS = Phrase("Cucaracha has no classes", "Cucaracha no tiene clases")
CLASS_HELP = Phrase(
    "a program is a list of functions, and starts at `fun main() {{ ... }}`",
    "un programa es una lista de funciones, y empieza en `fun main() {{ ... }}`",
)
PROTOTYPE = Phrase("Cucaracha has no prototypes", "Cucaracha no tiene prototipos")
PROTOTYPE_HELP = Phrase(
    "remove it: a function can be called above its definition",
    "quitarlo: se puede llamar a una función antes de su definición",
)
IF_AS_VALUE = Phrase(
    "`if` is a statement, and cannot be part of a value",
    "`if` es una instrucción, y no puede formar parte de un valor",
)
SWITCH_HELP = Phrase(
    "write an `if` for the first case, with the others in its `else`",
    "escribir un `if` para el primer caso, con los demás en su `else`",
)
