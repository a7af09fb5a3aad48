"""What syntax errors say, where no habit from another language explains them."""

from cucaracha_lint.core.messages.phrases import Phrase

WANT_FUNCTION = Phrase(
    "a function, which starts with `fun`",
    "una función, que empieza con `fun`",
)
WANT_FUNCTION_NAME = Phrase(
    "the function's name after `fun`",
    "el nombre de la función después de `fun`",
)
WANT_PARAMETERS = Phrase(
    "`(` after the function's name, even if it has no parameters",
    "`(` después del nombre de la función, aunque no tenga parámetros",
)
WANT_FIRST_PARAMETER = Phrase(
    "a parameter or `)` in this function's header",
    "un parámetro o `)` en el encabezado de esta función",
)
WANT_PARAMETER_END = Phrase(
    "`,` or `)` after this parameter",
    "`,` o `)` después de este parámetro",
)
WANT_PARAMETER = Phrase("another parameter after `,`", "otro parámetro después de `,`")
WANT_PARAMETER_TYPE = Phrase(
    "`:` and a type after the parameter `{previous}`",
    "`:` y un tipo después del parámetro `{previous}`",
)
WANT_TYPE = Phrase(
    "the parameter's type (`Int`, `Bool` or `Vec`)",
    "el tipo del parámetro (`Int`, `Bool` o `Vec`)",
)
WANT_RESULT_TYPE = Phrase(
    "the function's return type (`Int` or `Bool`)",
    "el tipo de retorno de la función (`Int` o `Bool`)",
)
WANT_FUNCTION_BODY = Phrase(
    "`{{` to open this function's body",
    "`{{` para abrir el cuerpo de esta función",
)
WANT_IF_BODY = Phrase(
    "`{{` after the condition of this `if`",
    "`{{` después de la condición de este `if`",
)
WANT_ELSE_BODY = Phrase("`{{` after `else`", "`{{` después de `else`")
WANT_WHILE_BODY = Phrase(
    "`{{` after the condition of this `while`",
    "`{{` después de la condición de este `while`",
)
WANT_STATEMENT = Phrase(
    "a statement or `}}` in this block",
    "una instrucción o `}}` en este bloque",
)
WANT_OPERATOR = Phrase(
    "an operator, or the next statement",
    "un operador, o la instrucción siguiente",
)
WANT_AFTER_NAME = Phrase(
    "`:=` to assign `{previous}` or `(` to call it",
    "`:=` (para darle un valor a `{previous}`) o `(` (si es una llamada)",
)
WANT_ELEMENT_ASSIGNMENT = Phrase(
    "`:=` and a value for this element",
    "`:=` y un valor para este elemento",
)
WANT_VECTOR_NAME = Phrase(
    "the name of a vector after `#`",
    "el nombre de un vector después de `#`",
)
WANT_FIRST_ARGUMENT = Phrase(
    "an argument or `)` in this call", "un argumento o `)` en esta llamada"
)
WANT_ARGUMENT_END = Phrase("`,` or `)` in this call", "`,` o `)` en esta llamada")
WANT_GROUP_END = Phrase("`)` to close these parentheses", "`)` para cerrar estos paréntesis")
WANT_INDEX_END = Phrase("`]` after this index", "`]` después de este índice")
WANT_FIRST_ELEMENT = Phrase("an element or `]` in this vector", "un elemento o `]` en este vector")
WANT_ELEMENT_END = Phrase("`,` or `]` in this vector", "`,` o `]` en este vector")
CONDITION_AFTER = Phrase("a condition after `{previous}`", "una condición después de `{previous}`")
INDEX_AFTER = Phrase("an index after `{previous}`", "un índice después de `{previous}`")
FOUND_NEXT_FUNCTION = Phrase("the start of the next function", "el inicio de la función siguiente")

SPARE_BRACE = Phrase("this `}}` has no `{{` to close", "esta `}}` no tiene ninguna `{{` que cerrar")
SPARE_BRACE_HELP = Phrase(
    "remove it, or look above for a block that lacks its `{{`",
    "quitarla, o buscar más arriba un bloque al que le falte su `{{`",
)
EARLY_BRACE = Phrase(
    "this `}}` may close its block too early",
    "puede que esta `}}` cierre su bloque antes de tiempo",
)
STRAY_ELSE = Phrase(
    "this `else` does not follow the block of an `if`",
    "este `else` no viene después del bloque de un `if`",
)
STRAY_ELSE_HELP = Phrase(
    "the form is `if condition {{ ... }} else {{ ... }}`, with nothing before the `else`",
    "la forma es `if condición {{ ... }} else {{ ... }}`, sin nada entre el primer bloque y el "
    "`else`",
)

FOREIGN_COMMENT = Phrase(
    "`{marker}` does not start a comment in Cucaracha",
    "en Cucaracha `{marker}` no inicia un comentario",
)
COMMENT_HELP = Phrase(
    "a comment starts with `//` and runs to the end of its line",
    "un comentario empieza con `//` y llega hasta el final de la línea",
)
LETTER_IN_NAME = Phrase(
    "a name cannot contain {character}",
    "un nombre no puede contener {character}",
)
LETTER_HELP = Phrase(
    "use only the letters a to z, digits and `_`, as in `{form}`",
    "usar solo letras sin tilde ni eñe, dígitos y `_`, como en `{form}`",
)
LETTERS_HELP = Phrase(
    "use only the letters a to z, digits and `_`",
    "usar solo letras del alfabeto inglés, dígitos y `_`",
)

UNCLOSED_AT_END = Phrase(
    "a `}}` is missing: the file ends inside a block",
    "falta una `}}`: el archivo termina dentro de un bloque",
)
UNCLOSED_AT_FUNCTION = Phrase(
    "a `}}` is missing: the next function starts inside a block",
    "falta una `}}`: la función siguiente empieza dentro de un bloque",
)
UNCLOSED_AT_ELSE = Phrase(
    "a `}}` is missing before this `else`",
    "falta una `}}` antes de este `else`",
)
SHOULD_CLOSE_HERE = Phrase(
    "by the indentation, its `}}` belongs after this line",
    "según la sangría, su `}}` va después de esta línea",
)
MISSING_BRACES = Phrase(
    "this body needs braces, even for one statement",
    "este cuerpo necesita llaves, aunque tenga una sola instrucción",
)
MARKER_FOR_BRACES = Phrase(
    "a body goes between braces, not after `{marker}`",
    "un cuerpo va entre llaves, no después de `{marker}`",
)
MISSING_OPENER = Phrase(
    "a `{{` is missing here, to open this body",
    "aquí falta la `{{` que abre este cuerpo",
)
CLOSED_HERE = Phrase(
    "the body is closed here",
    "el cuerpo se cierra aquí",
)
