"""What the habits in `unsupported` say."""

from cucaracha_lint.core.messages.phrases import Phrase

DO_WHILE_HELP = Phrase(
    "use a Bool: `again := True while again {{ ... again := condition }}`",
    "usa un Bool: `otra := True while otra {{ ... otra := condición }}`",
)
SWITCH_HELP = Phrase(
    "write one `if` for each case: `if x == 1 {{ ... }}`",
    "escribe un `if` para cada caso: `if x == 1 {{ ... }}`",
)
SEVERAL_TARGETS = Phrase(
    "an assignment gives a value to only one variable",
    "una asignación le da valor a una sola variable",
)
SEVERAL_TARGETS_HELP = Phrase(
    "write one for each; to swap two, use a third: `t := x x := y y := t`",
    "escribe una para cada una; para intercambiar dos, usa una tercera: `t := x x := y y := t`",
)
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
    "crea un vector escribiendo todos sus elementos: `[0, 0, 0]`",
)
CONDITIONAL_HELP = Phrase(
    "use a statement: `if c {{ x := a }} else {{ x := b }}`",
    "usa una instrucción: `if c {{ x := a }} else {{ x := b }}`",
)
IMPLICIT_PRODUCT = Phrase(
    "a name cannot start with a digit, and a product needs its `*`",
    "un nombre no puede empezar con un dígito, y un producto necesita su `*`",
)
FLOOR_DIVISION = Phrase(
    "`//` does not divide: it starts a comment, which hides the rest of this line",
    "`//` no divide: empieza un comentario, que oculta el resto de esta línea",
)
CLASS = Phrase("Cucaracha has no classes", "Cucaracha no tiene clases")
CLASS_HELP = Phrase(
    "a program is a list of functions, and starts at `fun main() {{ ... }}`",
    "un programa es una lista de funciones, y empieza en `fun main() {{ ... }}`",
)
PROTOTYPE = Phrase("Cucaracha has no prototypes", "Cucaracha no tiene prototipos")
PROTOTYPE_HELP = Phrase(
    "remove it: a function can be called above its definition",
    "quítalo: se puede llamar a una función antes de su definición",
)
