"""What the habits in `headers` say."""

from cucaracha_lint.core.messages.phrases import Phrase

MISSING_FUN = Phrase(
    "a function's definition starts with `fun`",
    "la definición de una función empieza con `fun`",
)
FOREIGN_HEADER = Phrase(
    "a function starts with `fun`, not `{word}`",
    "una función empieza con `fun`, no con `{word}`",
)
UNIT_RESULT = Phrase(
    "`{word}` cannot be written as a return type",
    "`{word}` no se puede escribir como tipo de retorno",
)
UNIT_RESULT_HELP = Phrase(
    "a function that returns nothing has no return type: `fun name(...) {{ ... }}`",
    "una función que no devuelve nada no lleva tipo de retorno: `fun nombre(...) {{ ... }}`",
)
ARROW = Phrase(
    "a return type comes after `:`, not `->`",
    "el tipo de retorno va después de `:`, no de `->`",
)
TYPE_FIRST = Phrase(
    "a parameter's type comes after its name",
    "el tipo de un parámetro va después de su nombre",
)
VOID_PARAMETER = Phrase(
    "a function with no parameters has empty parentheses, without `void`",
    "una función sin parámetros lleva los paréntesis vacíos, sin `void`",
)
UNTYPED = Phrase("the parameter `{name}` needs a type", "el parámetro `{name}` necesita un tipo")
UNTYPED_HELP = Phrase(
    "write `{name} : Int`, `{name} : Bool` or `{name} : Vec`",
    "escribe `{name} : Int`, `{name} : Bool` o `{name} : Vec`",
)
TYPES_HELP = Phrase(
    "the types are `Int`, `Bool` and `Vec`, a vector of Ints",
    "los tipos son `Int`, `Bool` y `Vec`, un vector de Int",
)
