"""What the static rules say."""

from cucaracha_lint.core.messages.phrases import Phrase

A_TYPE = {
    "Int": Phrase("an Int", "un Int"),
    "Bool": Phrase("a Bool", "un Bool"),
    "Vec": Phrase("a Vec", "un Vec"),
    "Unit": Phrase("nothing", "nada"),
}
THIS_VALUE = Phrase("this value", "este valor")
CODE = Phrase("`{code}`", "`{code}`")
ALSO_HERE = Phrase("`{name}` is also used here", "`{name}` también se usa aquí")
DEFINED_HERE = Phrase("`{name}` is defined here", "`{name}` se define aquí")
BECAME_HERE = Phrase("`{name}` became {type} here", "`{name}` pasó a ser {type} aquí")
RETURNS_HERE = Phrase(
    "`{name}` is declared to return {type} here",
    "aquí se declara que `{name}` devuelve {type}",
)
NO_RESULT_HERE = Phrase(
    "`{name}` is defined here, with no return type",
    "`{name}` se define aquí, sin tipo de retorno",
)

DUPLICATE_FUNCTION = Phrase(
    "there is already a function called `{name}`",
    "ya hay una función llamada `{name}`",
)
FIRST_DEFINED_HERE = Phrase(
    "`{name}` was first defined here", "`{name}` se definió por primera vez aquí"
)
REDEFINED_BUILTIN = Phrase(
    "`{name}` is predefined, so it cannot be defined again",
    "`{name}` está predefinida, así que no se puede volver a definir",
)
RENAME_FUNCTION = Phrase(
    "give this function another name, or remove it",
    "cambiar el nombre de esta función o quitarla",
)
VEC_RETURN = Phrase(
    "`{name}` returns a Vec, but a function can only return an Int or a Bool",
    "`{name}` devuelve un Vec, pero una función solo puede devolver un Int o un Bool",
)
VEC_RETURN_HELP = Phrase(
    "take the vector as a parameter and fill it in: the caller sees the changes",
    "recibir el vector como parámetro y modificarlo: quien llama ve los cambios",
)
MISSING_MAIN = Phrase(
    "this program has no `main` function",
    "este programa no tiene una función `main`",
)
MISSING_MAIN_HELP = Phrase(
    "a program starts at `fun main() {{ ... }}`",
    "un programa empieza en `fun main() {{ ... }}`",
)
ALMOST_MAIN = Phrase(
    "this one is called `{name}`; did you mean `main`?",
    "esta función se llama `{name}`; ¿será `main`?",
)
MAIN_PARAMETERS = Phrase(
    "`main` must have no parameters, but it has {count}",
    "`main` no debe tener parámetros, pero tiene {count}",
)
MAIN_RESULT = Phrase(
    "`main` must return nothing, but it is declared to return {type}",
    "`main` no debe devolver nada, pero se declara que devuelve {type}",
)

ASSIGNMENT_HELP = Phrase(
    "a variable keeps one type in the whole function; use another name for this value",
    "una variable conserva su tipo en toda la función; usar otro nombre para este valor",
)
UNDEFINED_VARIABLE = Phrase(
    "there is no variable called `{name}` in `{function}`",
    "no hay ninguna variable llamada `{name}` en `{function}`",
)
READ_TOO_EARLY = Phrase(
    "`{name}` is read before its first assignment",
    "`{name}` se lee antes de su primera asignación",
)
FIRST_ASSIGNED_HERE = Phrase(
    "`{name}` is first assigned here", "`{name}` recibe aquí su primer valor"
)
ASSIGN_FIRST = Phrase(
    "give it a value before this point: `{name} := ...`",
    "darle un valor antes de este punto: `{name} := ...`",
)
MAYBE_OTHER_VARIABLE = Phrase(
    "did you mean `{other}`? If not, give `{name}` a value before this point",
    "¿será `{other}`? Si no, darle un valor a `{name}` antes de este punto",
)
MAYBE_OTHER_FUNCTION = Phrase(
    "did you mean `{other}`? If not, this function is still to be written",
    "¿será `{other}`? Si no, falta escribir esta función",
)
IS_A_FUNCTION = Phrase(
    "`{name}` is a function; to call it, write `{name}(...)`",
    "`{name}` es una función; para llamarla, escribir `{name}(...)`",
)

OPERAND_TYPE = Phrase(
    "`{operator}` needs {expected}, but {subject} is {found}",
    "`{operator}` necesita {expected}, pero {subject} es {found}",
)
OPERAND_TYPES = Phrase(
    "`{operator}` needs {expected} on each side, but here it has {left} and {right}",
    "`{operator}` necesita {expected} a cada lado, pero aquí tiene {left} y {right}",
)
COMPARE_BOOL_HELP = Phrase(
    "only Ints can be compared; a Bool is already a condition, so write `{form}`",
    "solo se comparan valores Int; como un Bool ya es una condición, basta con escribir `{form}`",
)
COMPARE_BOOLS_HELP = Phrase(
    "only Ints can be compared; two Bools are equal when `(a and b) or (not a and not b)`",
    "solo se comparan valores Int; dos Bool son iguales si `(a and b) or (not a and not b)`",
)
DIFFERENT_BOOLS_HELP = Phrase(
    "only Ints can be compared; two Bools differ when `(a and not b) or (not a and b)`",
    "solo se comparan valores Int; dos Bool son distintos si `(a and not b) or (not a and b)`",
)
INT_AS_BOOL_HELP = Phrase(
    "a number is not true or false by itself; compare it, as in `{code} != 0`",
    "un número no es verdadero ni falso por sí solo; compararlo, como en `{code} != 0`",
)
VEC_AS_INT_HELP = Phrase(
    "`#{name}` is its length, and `{name}[i]` is one of its elements",
    "`#{name}` es su longitud, y `{name}[i]` es uno de sus elementos",
)
ELEMENT_TYPE = Phrase(
    "the elements of a vector must be Ints, but {subject} is {found}",
    "los elementos de un vector deben ser Int, pero {subject} es {found}",
)
INDEX_TYPE = Phrase(
    "an index of `{name}` must be an Int, but {subject} is {found}",
    "un índice de `{name}` debe ser un Int, pero {subject} es {found}",
)
NO_LENGTH = Phrase(
    "`#` needs a Vec, but `{name}` is {found}",
    "`#` necesita un Vec, pero `{name}` es {found}",
)
NO_ELEMENTS = Phrase(
    "only a Vec can be indexed, but `{name}` is {found}",
    "solo se puede indexar un Vec, pero `{name}` es {found}",
)
CONDITION_TYPE = Phrase(
    "the condition of `{keyword}` must be a Bool, but {subject} is {found}",
    "la condición de `{keyword}` debe ser un Bool, pero {subject} es {found}",
)

UNDEFINED_FUNCTION = Phrase(
    "there is no function called `{name}`",
    "no hay ninguna función llamada `{name}`",
)
LENGTH_HELP = Phrase(
    "the length of a vector is written `#{name}`",
    "la longitud de un vector se escribe `#{name}`",
)
IS_A_VECTOR = Phrase(
    "`{name}` is a vector; its elements are written `{name}[i]`",
    "`{name}` es un vector; sus elementos se escriben `{name}[i]`",
)
ARGUMENT_COUNT = Phrase(
    "`{name}` takes {expected}, but this call gives it {found}",
    "`{name}` espera {expected}, pero esta llamada le pasa {found}",
)
NO_ARGUMENTS = Phrase("no arguments", "0 argumentos")
ONE_ARGUMENT = Phrase("1 argument", "1 argumento")
ARGUMENTS = Phrase("{count} arguments", "{count} argumentos")
ARGUMENT_TYPE = Phrase(
    "`{name}` needs {expected} for `{parameter}`, but {subject} is {found}",
    "`{name}` necesita {expected} para `{parameter}`, pero {subject} es {found}",
)
UNNAMED_ARGUMENT_TYPE = Phrase(
    "`{name}` needs {expected}, but {subject} is {found}",
    "`{name}` necesita {expected}, pero {subject} es {found}",
)
UNIT_AS_VALUE = Phrase(
    "`{name}` returns nothing, but a value is needed here",
    "`{name}` no devuelve nada, pero aquí hace falta un valor",
)
UNIT_AS_VALUE_HELP = Phrase(
    "call it as a statement of its own",
    "llamarla en una instrucción aparte",
)
DISCARDED_RESULT = Phrase(
    "`{name}` returns {type}, but this call does not use it",
    "`{name}` devuelve {type}, pero esta llamada no lo usa",
)

NESTED_RETURN = Phrase(
    "`return` cannot be inside `if`, `else` or `while`; it must be the last statement of `{name}`",
    "`return` no puede ir dentro de `if`, `else` ni `while`; debe ser la última instrucción de "
    "`{name}`",
)
EARLY_RETURN = Phrase(
    "`return` must be the last statement of `{name}`, but more follow it",
    "`return` debe ser la última instrucción de `{name}`, pero hay más después",
)
RETURN_TYPE = Phrase(
    "`{name}` must return {expected}, but {subject} is {found}",
    "`{name}` debe devolver {expected}, pero {subject} es {found}",
)
MISSING_RETURN = Phrase(
    "`{name}` must return {type}, but it does not end with a `return`",
    "`{name}` debe devolver {type}, pero no termina con un `return`",
)
ENDS_HERE = Phrase("`{name}` ends here", "`{name}` termina aquí")
MISSING_RETURN_HELP = Phrase(
    "add `return` and a value as its last statement, or remove `: {type}`",
    "agregar `return` y un valor como última instrucción, o quitar `: {type}`",
)
RETURN_IN_PROCEDURE = Phrase(
    "`{name}` has no return type, so it cannot have a `return`",
    "`{name}` no tiene tipo de retorno, así que no puede tener un `return`",
)
ADD_RESULT_HELP = Phrase(
    "to return this value, write `{header} : {type}`",
    "para devolver este valor, escribir `{header} : {type}`",
)
REMOVE_RETURN_HELP = Phrase(
    "remove it: the function ends by itself at its `}}`",
    "quitarlo: la función termina sola al llegar a su `}}`",
)

UNUSED_VARIABLE = Phrase(
    "`{name}` is assigned but never read",
    "`{name}` recibe un valor, pero nunca se lee",
)
UNUSED_PARAMETER = Phrase(
    "the parameter `{name}` is never read",
    "el parámetro `{name}` nunca se lee",
)
NEVER_CALLED = Phrase("`{name}` is never called", "nunca se llama a `{name}`")
NEVER_REACHED = Phrase(
    "`{name}` is never reached from `main`",
    "nunca se llega a `{name}` desde `main`",
)
UNUSED_HELP = Phrase(
    "if that is on purpose, call it `_{name}`",
    "si es a propósito, usar el nombre `_{name}`",
)
DUPLICATE_PARAMETER = Phrase(
    "`{function}` already has a parameter called `{name}`",
    "`{function}` ya tiene un parámetro llamado `{name}`",
)
DUPLICATE_PARAMETER_HELP = Phrase(
    "rename one: compilers differ on which of the two `{name}` means",
    "cambiar el nombre de uno: según el compilador, `{name}` puede referirse a cualquiera de los "
    "dos",
)
IDENTIFIER_TOO_LONG = Phrase(
    "this name has {length} characters, and a compiler may refuse more than 64",
    "este nombre tiene {length} caracteres, y un compilador puede rechazar los de más de 64",
)
BOOL_LITERAL_HELP = Phrase(
    "a number is not true or false; write `{form}`",
    "un número no es verdadero ni falso; escribir `{form}`",
)
COMPARE_EACH_HELP = Phrase(
    "each value needs a comparison of its own: `{form}`",
    "cada valor necesita su propia comparación: `{form}`",
)
COMPARE_EACH_ALONE_HELP = Phrase(
    "keep the value in a variable, and compare that with each of the others",
    "guardar el valor en una variable y compararla con cada uno de los otros valores",
)
DISCARDED_RESULT_HELP = Phrase(
    "assign the result, as in `{variable} := {name}(...)`",
    "asignar el resultado, como en `{variable} := {name}(...)`",
)
USE_THE_RESULT_HELP = Phrase(
    "`{name}` only computes a value, and changes no variable here; assign that value, or print it",
    "`{name}` solo calcula un valor, y no cambia ninguna variable de aquí; asignar ese valor, o "
    "imprimirlo",
)
RETURN_AFTER_LOOP_HELP = Phrase(
    "here it would end the loop in its first round; move it below the brace that closes the loop",
    "aquí cortaría el bucle en su primera vuelta; moverlo debajo de la llave que cierra el bucle",
)
BOOL_AS_INT_HELP = Phrase(
    "a Bool is no number; test it with `if`, and pass 1 in one branch and 0 in the other",
    "un Bool no es un número; probarlo con `if`, y pasar 1 en una rama y 0 en la otra",
)
MISSING_TIMES_HELP = Phrase(
    "`{name}` is an Int; to multiply it, put `*` before the parenthesis",
    "`{name}` es un Int; para multiplicarlo, poner `*` antes del paréntesis",
)
MISPLACED_RETURN_HELP = Phrase(
    "keep the value in a variable, put what should then be skipped in an `else`, stop any loop "
    "with a Bool, and return the variable at the end of `{name}`",
    "guardar el valor en una variable, poner en un `else` lo que deba omitirse, detener los "
    "bucles con un Bool y devolver la variable al final de `{name}`",
)
PRINT_RESULT_HELP = Phrase(
    "`main` returns nothing; to show the value, write `putNum({code})`",
    "`main` no devuelve nada; para mostrar el valor, escribir `putNum({code})`",
)
MEANT_TO_ASSIGN_HELP = Phrase(
    "did you mean to assign `{name}`?",
    "¿la intención era modificar `{name}`?",
)
