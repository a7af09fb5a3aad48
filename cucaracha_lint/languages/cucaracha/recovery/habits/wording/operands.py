"""What the habits in `operands` say."""

from cucaracha_lint.core.messages.phrases import Phrase

TRAILING_COMMA = Phrase(
    "a `,` cannot come just before `{closer}`",
    "no puede haber una `,` justo antes de `{closer}`",
)
TRAILING_COMMA_HELP = Phrase(
    "remove it: commas go only between items",
    "quitarla: las comas van solo entre un elemento y otro",
)
LENGTH_OF_EXPRESSION = Phrase(
    "only the name of a vector can follow `#`",
    "después de `#` solo puede ir el nombre de un vector",
)
INDEX_OF_EXPRESSION = Phrase(
    "only the name of a vector can be indexed",
    "solo se puede indexar el nombre de un vector",
)
NAME_IT_HELP = Phrase(
    "assign the vector first, as in `w := [1, 2]`, and then write `{use}`",
    "asignar primero el vector a una variable, como en `w := [1, 2]`, y después escribir `{use}`",
)
MATRIX_HELP = Phrase(
    "elements are Ints, never vectors; keep a table in one vector, as `v[row * width + column]`",
    "los elementos son Int, nunca vectores; para una tabla, usar un solo vector, como en `v[fila "
    "* ancho + columna]`",
)
NO_MEMBERS = Phrase(
    "a vector's length is written with `#`, not `.{member}`",
    "la longitud de un vector se escribe con `#`, no con `.{member}`",
)
BRACED_VECTOR = Phrase(
    "a vector is written in square brackets, not braces",
    "un vector se escribe entre corchetes, no entre llaves",
)
POSTFIX_LENGTH = Phrase(
    "`#` goes before the vector's name",
    "`#` va delante del nombre del vector",
)
IMPLICIT_PRODUCT = Phrase(
    "a name cannot start with a digit, and a product needs its `*`",
    "un nombre no puede empezar con un dígito, y un producto necesita su `*`",
)
TWO_INDICES = Phrase(
    "a vector has only one index",
    "un vector tiene un solo índice",
)
FOREIGN_NUMBER = Phrase(
    "a number is written with the digits 0 to 9 alone",
    "un número se escribe solo con los dígitos del 0 al 9",
)
MISSING_TIMES = Phrase(
    "a product needs its `*`",
    "un producto necesita su `*`",
)
APPLIED_LENGTH = Phrase(
    "a vector's length is written with `#`, not `length`",
    "la longitud de un vector se escribe con `#`, no con `length`",
)
