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
    "escribir `{name} : Int`, `{name} : Bool` o `{name} : Vec`",
)
TYPES_HELP = Phrase(
    "the types are `Int`, `Bool` and `Vec`, a vector of Ints",
    "los tipos son `Int`, `Bool` y `Vec`, un vector de Int",
)
NAMED_RESULT_HELP = Phrase(
    "write `fun {name}(...) : Int {{ ... {ending} }}`",
    "escribir `fun {name}(...) : Int {{ ... {ending} }}`",
)
NO_PARAMETER_LIST = Phrase(
    "a function's name needs parentheses after it, even with no parameters",
    "el nombre de una función lleva paréntesis después, aunque no tenga parámetros",
)
DOUBLE_COLON = Phrase(
    "a type comes after one `:`, not `::`",
    "un tipo va después de un solo `:`, no de `::`",
)
MISSING_COLON = Phrase(
    "a `:` is missing before this type",
    "falta un `:` antes de este tipo",
)
PARAMETER_SEPARATOR = Phrase(
    "parameters are separated by `,`, not `;`",
    "los parámetros se separan con `,`, no con `;`",
)
BY_REFERENCE = Phrase(
    "a parameter cannot be marked `var`",
    "un parámetro no se puede marcar con `var`",
)
BY_REFERENCE_HELP = Phrase(
    "a Vec is always shared with the caller; an Int or a Bool is copied, so return its new value",
    "un Vec siempre se comparte con quien llama; un Int o un Bool se copia, así que hay que "
    "devolver su nuevo valor",
)
EQUATION = Phrase(
    "a function's body goes between braces, not after `=`",
    "el cuerpo de una función va entre llaves, no después de `=`",
)
