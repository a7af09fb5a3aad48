"""What Tiny's errors and warnings say."""

from cucaracha_lint.core.messages.phrases import Phrase

WANT_DECLARATION = Phrase(
    "a declaration, such as `num x` or `bool b`",
    "una declaración, como `num x` o `bool b`",
)
WANT_NAME = Phrase("a name after `{previous}`", "un nombre después de `{previous}`")
WANT_DECLARATION_END = Phrase(
    "`;` or `&&` after this declaration",
    "`;` o `&&` después de esta declaración",
)
WANT_ASSIGNMENT = Phrase("an assignment, such as `x = 1`", "una asignación, como `x = 1`")
WANT_EQUALS = Phrase("`=` to assign `{previous}`", "`=` para darle un valor a `{previous}`")
WANT_GROUP_END = Phrase("an operator or `)`", "un operador o `)`")
WANT_ASSIGNMENT_END = Phrase(
    "an operator, `;` or the end of the file",
    "un operador, `;` o el final del archivo",
)

NO_DIGIT_AFTER = Phrase(
    "a number needs a digit after its point",
    "un número necesita un dígito después del punto",
)
NO_DIGIT_BEFORE = Phrase(
    "a number needs a digit before its point",
    "un número necesita un dígito antes del punto",
)
NO_COMMENTS = Phrase("Tiny has no comments", "Tiny no tiene comentarios")
COLON_EQUALS = Phrase(
    "an assignment is written with `=`, not `:=`",
    "una asignación se escribe con `=`, no con `:=`",
)
NAME_HELP = Phrase(
    "a name starts with a letter from a to z, and goes on with those, digits and `_`",
    "un nombre empieza con una letra sin tilde ni eñe, y sigue con esas letras, dígitos y `_`",
)
DECIMAL_COMMA_HELP = Phrase(
    "decimals go after a point: `{form}`",
    "los decimales van después de un punto: `{form}`",
)
ONE_NAME_HELP = Phrase(
    "each declaration has one name: `num a; num b`",
    "cada declaración lleva un solo nombre: `num a; num b`",
)
LOGIC_HELP = Phrase(
    "the logical operators are `and`, `or` and `not`",
    "los operadores lógicos son `and`, `or` y `not`",
)
SIGNED_NUMBER = Phrase(
    "`{number}` is read as one number with its sign, so no operator comes before it",
    "`{number}` se lee como un solo número con su signo, así que le falta un operador delante",
)
SIGN_HELP = Phrase(
    "the operator needs a space after it: `{form}`",
    "el operador necesita un espacio después: `{form}`",
)
AFTER_OR = Phrase(
    "`or` cannot be chained: an `{operator}` after it needs parentheses",
    "`or` no se puede encadenar: si le sigue un `{operator}`, hacen falta paréntesis",
)
AFTER_NOT = Phrase(
    "`{operator}` needs parentheses after `not`",
    "`{operator}` necesita paréntesis después de `not`",
)
BEFORE_SECTION = Phrase("a `;` cannot come before `&&`", "no puede haber un `;` antes de `&&`")
AT_THE_END = Phrase(
    "a `;` cannot come at the end of the program",
    "no puede haber un `;` al final del programa",
)
TWO_SEMICOLONS = Phrase(
    "there is nothing between this `;` and the next",
    "no hay nada entre este `;` y el siguiente",
)
SEMICOLON_HELP = Phrase(
    "remove it: `;` goes only between two declarations or two assignments",
    "quitarlo: `;` va solo entre dos declaraciones o entre dos asignaciones",
)
MISSING_SEMICOLON = Phrase(
    "a `;` is missing before the next declaration or assignment",
    "falta un `;` antes de la declaración o asignación siguiente",
)
MISSING_SECTION = Phrase(
    "`&&` is missing after the declarations",
    "falta `&&` después de las declaraciones",
)
MISSING_SECTION_HELP = Phrase(
    "a program is declarations, `&&` and assignments: `num x; num y && x = 1; y = x`",
    "un programa tiene declaraciones, `&&` y asignaciones: `num x; num y && x = 1; y = x`",
)
SECOND_SECTION = Phrase(
    "`&&` comes only once, between the declarations and the assignments",
    "`&&` va una sola vez, entre las declaraciones y las asignaciones",
)
LATE_DECLARATION = Phrase(
    "a declaration must come before `&&`",
    "una declaración debe ir antes de `&&`",
)

A_NUM = Phrase("a num", "un num")
A_BOOL = Phrase("a bool", "un bool")
UNDECLARED = Phrase("`{name}` is not declared", "`{name}` no está declarada")
DECLARE_HELP = Phrase(
    "add `num {name}` or `bool {name}` before `&&`",
    "agregar `num {name}` o `bool {name}` antes de `&&`",
)
DUPLICATE = Phrase("`{name}` is already declared", "`{name}` ya está declarada")
UNUSED = Phrase(
    "`{name}` is declared, but no assignment mentions it",
    "`{name}` se declara, pero ninguna asignación la menciona",
)
OPERAND_TYPE = Phrase(
    "`{operator}` needs {expected}, but this is {found}",
    "`{operator}` necesita {expected}, pero esto es {found}",
)
COMPARED_TYPES = Phrase(
    "`{operator}` needs two values of one type, but here it has {left} and {right}",
    "`{operator}` necesita dos valores del mismo tipo, pero aquí tiene {left} y {right}",
)
LOOSE_SUM = Phrase(
    "`+` and `-` bind more loosely than comparisons, `and` and `or`, so here they get a bool",
    "`+` y `-` tienen menos precedencia que las comparaciones, `and` y `or`, "
    "así que aquí reciben un bool",
)
LOOSE_SUM_HELP = Phrase(
    "put the arithmetic in parentheses: `{form}`",
    "poner la operación aritmética entre paréntesis: `{form}`",
)
