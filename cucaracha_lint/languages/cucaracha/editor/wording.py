"""Why a name cannot be changed."""

from cucaracha_lint.core.messages.phrases import Phrase

NOT_A_NAME_HERE = Phrase(
    "only a variable or a function can be renamed",
    "solo se puede cambiar el nombre de una variable o de una función",
)
MAIN_STAYS = Phrase(
    "a program starts at `main`, so that name must stay",
    "el programa empieza en `main`, así que ese nombre debe quedar",
)
SYNTAX_FIRST = Phrase(
    "a function that uses `{name}` has a syntax error; correct that first",
    "una función que usa `{name}` tiene un error de sintaxis; corregirlo primero",
)
NO_VALID_NAME = Phrase(
    "`{name}` is no valid name: use letters without accents, digits and `_`, and no digit first",
    "`{name}` no es un nombre válido: usar letras sin tilde, dígitos y `_`, sin empezar por un "
    "dígito",
)
IS_KEYWORD = Phrase("`{name}` is a keyword", "`{name}` es una palabra reservada")
IS_BUILT_IN = Phrase("`{name}` is a built-in function", "`{name}` es una función predefinida")
FUNCTION_EXISTS = Phrase(
    "there is already a function called `{name}`", "ya hay una función llamada `{name}`"
)
VARIABLE_EXISTS = Phrase(
    "this function already has a variable called `{name}`",
    "esta función ya tiene una variable llamada `{name}`",
)
