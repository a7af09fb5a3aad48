"""What we say about each habit."""

from .....core.phrases import Phrase

HASH_COMMENT = Phrase(
    "`#` does not start a comment; it gives the length of a vector",
    "`#` no empieza un comentario; da la longitud de un vector",
)
PREPROCESSOR = Phrase(
    "Cucaracha has no `#include` or `#define`",
    "Cucaracha no tiene `#include` ni `#define`",
)
PREPROCESSOR_HELP = Phrase(
    "remove this line: a program is one file, and `putChar` and `putNum` are always there",
    "quita esta línea: un programa es un solo archivo, y `putChar` y `putNum` siempre están",
)
SEMICOLON = Phrase(
    "Cucaracha does not use `;`",
    "Cucaracha no usa `;`",
)
SEMICOLON_HELP = Phrase(
    "remove it: statements need nothing between them",
    "quítalo: entre una instrucción y otra no va nada",
)
NOT_A_KEYWORD = Phrase("`{word}` is not a keyword", "`{word}` no es una palabra reservada")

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
UNKNOWN_TYPE = Phrase("there is no type called `{word}`", "no hay ningún tipo llamado `{word}`")
TYPES_HELP = Phrase(
    "the types are `Int`, `Bool` and `Vec`, a vector of Ints",
    "los tipos son `Int`, `Bool` y `Vec`, un vector de Int",
)

DECLARATION = Phrase(
    "variables are not declared in Cucaracha",
    "en Cucaracha las variables no se declaran",
)
DECLARATION_HELP = Phrase(
    "the first assignment creates the variable and gives it its type: `{form}`",
    "la primera asignación crea la variable y le da su tipo: `{form}`",
)
UNFINISHED_LINE = Phrase(
    "`{operator}` cannot come here, because `{name}` was read as the end of the line above",
    "`{operator}` no puede ir aquí, porque `{name}` se leyó como el final de la línea anterior",
)
NEEDS_VALUE = Phrase(
    "a value is missing after this `{text}`",
    "falta un valor después de este `{text}`",
)
EQUALS_ASSIGNS = Phrase(
    "an assignment is written with `:=`, not `=`",
    "una asignación se escribe con `:=`, no con `=`",
)
EQUALS_COMPARES = Phrase(
    "a comparison is written with `==`, not `=`",
    "una comparación se escribe con `==`, no con `=`",
)
EQUALS_IN_VALUE = Phrase(
    "`=` cannot be part of a value",
    "`=` no puede formar parte de un valor",
)
EQUALS_IN_VALUE_HELP = Phrase(
    "to compare, write `==`; to assign, write a statement of its own with `:=`",
    "para comparar, escribe `==`; para asignar, escribe una instrucción aparte con `:=`",
)
ASSIGNS_IN_CONDITION = Phrase(
    "`:=` assigns, and a condition has to compare",
    "`:=` asigna, y una condición tiene que comparar",
)
COMPARISON_STATEMENT = Phrase(
    "`==` compares, and a comparison is not a statement",
    "`==` compara, y una comparación no es una instrucción",
)
COMPARISON_STATEMENT_HELP = Phrase(
    "to assign, write `{target} := ...`",
    "para asignar, escribe `{target} := ...`",
)
INCREMENT_HELP = Phrase(
    "change the variable in a statement of its own, as in `i := i {operator} 1`",
    "cambia la variable en una instrucción aparte, como en `i := i {operator} 1`",
)

NO_OPERATOR = Phrase(
    "Cucaracha has no `{operator}` operator",
    "Cucaracha no tiene el operador `{operator}`",
)
SPLIT = Phrase(
    "`{operator}` cannot have a space inside",
    "`{operator}` no puede llevar un espacio en el medio",
)
LOGIC_HELP = Phrase(
    "write `and` for `&&`, and `or` for `||`",
    "escribe `and` en lugar de `&&`, y `or` en lugar de `||`",
)
REGROUP_HELP = Phrase(
    "write `and` and `or`, which group from the left: `a || b && c` becomes `a or (b and c)`",
    "escribe `and` y `or`, que agrupan desde la izquierda: `a || b && c` queda `a or (b and c)`",
)
NOT_AS_OPERAND = Phrase(
    "`not` needs parentheses after `{previous}`",
    "`not` necesita paréntesis después de `{previous}`",
)
NOT_HELP = Phrase(
    "write `not`, and mind that `not a == b` means `not (a == b)`",
    "escribe `not`, y ten en cuenta que `not a == b` significa `not (a == b)`",
)
UNARY_MINUS = Phrase(
    "`-` needs a value on its left: Cucaracha has no minus sign for negative numbers",
    "`-` necesita un valor a su izquierda: Cucaracha no tiene signo para los números negativos",
)
UNARY_MINUS_HELP = Phrase("subtract from zero: `{form}`", "réstalo de cero: `{form}`")
FROM_THE_END_HELP = Phrase(
    "to count from the end of the vector, write `{form}`",
    "para contar desde el final del vector, escribe `{form}`",
)
UNARY_PLUS = Phrase(
    "`+` needs a value on its left",
    "`+` necesita un valor a su izquierda",
)
DIVISION_HELP = Phrase(
    "subtract in a loop: after `q := 0 while a >= b {{ a := a - b q := q + 1 }}`, "
    "`q` is the quotient and `a` the remainder",
    "resta en un bucle: después de `q := 0 while a >= b {{ a := a - b q := q + 1 }}`, "
    "`q` es el cociente y `a` el resto",
)
POWER_HELP = Phrase(
    "for a power, multiply: `x * x`, or `p := p * x` in a loop",
    "para una potencia, multiplica: `x * x`, o `p := p * x` en un bucle",
)

TRAILING_COMMA = Phrase(
    "a `,` cannot come just before `{closer}`",
    "no puede haber una `,` justo antes de `{closer}`",
)
TRAILING_COMMA_HELP = Phrase(
    "remove it: commas go only between items",
    "quítala: las comas van solo entre un elemento y otro",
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
    "asigna primero el vector, como en `w := [1, 2]`, y después escribe `{use}`",
)
MATRIX_HELP = Phrase(
    "elements are Ints, never vectors; keep a table in one vector, as `v[row * width + column]`",
    "los elementos son Int, nunca vectores; guarda una tabla en un solo vector, "
    "como `v[fila * ancho + columna]`",
)
NO_MEMBERS = Phrase(
    "a vector's length is written with `#`, not `.{member}`",
    "la longitud de un vector se escribe con `#`, no con `.{member}`",
)
BRACED_VECTOR = Phrase(
    "a vector is written in square brackets, not braces",
    "un vector se escribe entre corchetes, no entre llaves",
)

FOR_LOOP = Phrase("Cucaracha has no `for` loop", "Cucaracha no tiene bucle `for`")
FOR_LOOP_HELP = Phrase(
    "count with `while`: `i := 0 while i < n {{ ... i := i + 1 }}`",
    "cuenta con `while`: `i := 0 while i < n {{ ... i := i + 1 }}`",
)
ELSE_IF = Phrase("Cucaracha has no `{written}`", "Cucaracha no tiene `{written}`")
ELSE_IF_HELP = Phrase(
    "put the `if` inside braces: `else {{ if ... {{ ... }} }}`",
    "pon el `if` entre llaves: `else {{ if ... {{ ... }} }}`",
)
BARE_RETURN = Phrase("`return` needs a value", "`return` necesita un valor")
BARE_RETURN_VALUE_HELP = Phrase(
    "write what the function returns, as in `return result`",
    "escribe lo que devuelve la función, como en `return resultado`",
)
BARE_RETURN_HELP = Phrase(
    "remove it: a function that returns nothing ends by itself at its `}}`",
    "quítalo: una función que no devuelve nada termina sola al llegar a su `}}`",
)
EARLY_EXIT_HELP = Phrase(
    "a function cannot end early; put the rest of it in an `if` or an `else`",
    "una función no puede terminar antes de tiempo; pon el resto dentro de un `if` o un `else`",
)
NO_STATEMENT = Phrase(
    "Cucaracha has no `{word}` statement",
    "Cucaracha no tiene la instrucción `{word}`",
)
PASS_HELP = Phrase("leave the block empty: `{{ }}`", "deja el bloque vacío: `{{ }}`")
JUMP_HELP = Phrase(
    "steer the loop with a Bool, as in `while i < n and not done {{ ... }}`",
    "controla el bucle con un Bool, como en `while i < n and not listo {{ ... }}`",
)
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
    "ponle delante `if`, `else` o `while`, o quítale las llaves",
)
NESTED_FUNCTION = Phrase(
    "a function cannot be defined inside another",
    "no se puede definir una función dentro de otra",
)
NESTED_FUNCTION_HELP = Phrase(
    "move it out; it can be called from anywhere in the file",
    "sácala de ahí; se la puede llamar desde cualquier parte del archivo",
)
UNCLOSED_AT_END = Phrase(
    "a `}}` is missing: the file ends inside a block",
    "falta una `}}`: el archivo termina dentro de un bloque",
)
UNCLOSED_AT_FUNCTION = Phrase(
    "a `}}` is missing: the next function starts inside a block",
    "falta una `}}`: la función siguiente empieza dentro de un bloque",
)

DO_WHILE_HELP = Phrase(
    "use a Bool: `again := True while again {{ ... again := condition }}`",
    "usa un Bool: `otra := True while otra {{ ... otra := condición }}`",
)
SWITCH_HELP = Phrase(
    "write one `if` for each case: `if x == 1 {{ ... }}`",
    "escribe un `if` para cada caso: `if x == 1 {{ ... }}`",
)
ELSE_CONDITION = Phrase("`else` takes no condition", "`else` no lleva condición")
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
POSTFIX_LENGTH = Phrase(
    "`#` goes before the vector's name",
    "`#` va delante del nombre del vector",
)
REVERSED_COMPOUND_HELP = Phrase(
    "write `{target} := {target} {operator} ...` to change it, or `{target} := ...` to replace it",
    "escribe `{target} := {target} {operator} ...` para modificarla, "
    "o `{target} := ...` para reemplazarla",
)
