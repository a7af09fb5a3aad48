"""What the flow rules say."""

from cucaracha_lint.core.messages.phrases import Phrase

UNASSIGNED = Phrase(
    "`{name}` is read here, but it has never been given a value",
    "aquí se lee `{name}`, pero nunca recibió un valor",
)
POSSIBLY_UNASSIGNED = Phrase(
    "`{name}` is read here, but it may not have been given a value",
    "aquí se lee `{name}`, pero puede que no haya recibido un valor",
)
UNASSIGNED_HELP = Phrase(
    "give it a first value before the `if` or `while`: `{name} := ...`",
    "darle un valor inicial antes del `if` o del `while`: `{name} := ...`",
)
DOES_NOT_RUN = Phrase(
    "this assignment never runs before that read",
    "esta asignación nunca se ejecuta antes de esa lectura",
)
MAY_NOT_RUN = Phrase("this assignment may not run", "puede que esta asignación no se ejecute")
WHEN_FALSE = Phrase(
    "`{name}` is not assigned when this condition is false",
    "`{name}` no recibe un valor cuando esta condición es falsa",
)
WHEN_TRUE = Phrase(
    "`{name}` is not assigned when this condition is true",
    "`{name}` no recibe un valor cuando esta condición es verdadera",
)
NO_ROUND = Phrase(
    "`{name}` is not assigned when this condition is false from the start",
    "`{name}` no recibe un valor cuando esta condición es falsa desde el principio",
)
NO_ROUND_ASSIGNS = Phrase(
    "this loop may end without assigning `{name}`",
    "este bucle puede terminar sin darle un valor a `{name}`",
)
NOT_YET = Phrase(
    "`{name}` has no value yet when this loop starts",
    "`{name}` todavía no tiene valor cuando empieza este bucle",
)

PAST_THE_END = Phrase(
    "`{access}` is past the end of `{name}`{when}",
    "`{access}` queda más allá del final de `{name}`{when}",
)
NEGATIVE_INDEX = Phrase(
    "`{access}` is before the start of `{name}`{when}",
    "`{access}` queda antes del principio de `{name}`{when}",
)
IN_ROUND = {
    "first": Phrase(" in the loop's first round", " en la primera vuelta del bucle"),
    "last": Phrase(" in the loop's last round", " en la última vuelta del bucle"),
    "far": Phrase(" as the loop goes on", " a medida que avanza el bucle"),
}
WHEN_CALLED = Phrase(" when `{caller}` calls `{callee}`", " cuando `{caller}` llama a `{callee}`")
INDEX_HELP = Phrase(
    "indices go from `0` to `#{name} - 1`",
    "los índices van de `0` a `#{name} - 1`",
)
IS_EMPTY = Phrase("`{name}` has no elements", "`{name}` no tiene elementos")
HAS_ONE = Phrase("`{name}` has 1 element", "`{name}` tiene 1 elemento")
HAS_ELEMENTS = Phrase("`{name}` has {count} elements", "`{name}` tiene {count} elementos")
REACHES = Phrase("`{name}` reaches {value} here", "`{name}` llega a {value} aquí")
STARTS_AT = Phrase("`{name}` starts at {value} here", "`{name}` empieza en {value} aquí")
ROUND = {
    "first": Phrase("in the first round of this loop", "en la primera vuelta de este bucle"),
    "last": Phrase("in the last round of this loop", "en la última vuelta de este bucle"),
    "far": Phrase(
        "each round moves away from the end of this loop",
        "cada vuelta se aleja del final de este bucle",
    ),
}
CALLED_HERE = Phrase("`{name}` is called here", "aquí se llama a `{name}`")
INDEX_IS = Phrase("the index is {value}", "el índice vale {value}")
INDEX_TOO_HIGH = Phrase(
    "`{name}` has no element at this index",
    "`{name}` no tiene ningún elemento en este índice",
)
INDEX_TOO_LOW = Phrase("the index is negative", "el índice es negativo")

NO_CHARACTER = Phrase(
    "`putChar` gets a code outside 0 to 255{when}",
    "`putChar` recibe un código que no está entre 0 y 255{when}",
)
CODE_IS = Phrase("the code is {value}", "el código vale {value}")
CODE_TOO_HIGH = Phrase("the code is above 255", "el código es mayor que 255")
CODE_TOO_LOW = Phrase("the code is negative", "el código es negativo")
CHARACTER_HELP = Phrase(
    "to print the number itself, use `putNum`",
    "para imprimir el número en sí, usar `putNum`",
)

EAGER_GUARD = Phrase(
    "`{access}` would be read even when out of range, because `{operator}` evaluates both sides",
    "`{access}` se leería aun fuera de rango, porque `{operator}` evalúa sus dos lados",
)
GUARD_FALSE = Phrase(
    "when this is false, `{access}` is still read",
    "cuando esto es falso, `{access}` se lee de todos modos",
)
GUARD_TRUE = Phrase(
    "when this is true, `{access}` is still read",
    "cuando esto es verdadero, `{access}` se lee de todos modos",
)
EAGER_READ = Phrase(
    "`{access}` is read out of range, because `{operator}` evaluates both sides",
    "`{access}` se lee fuera de rango, porque `{operator}` evalúa sus dos lados",
)
EAGER_GUARD_HELP = Phrase(
    "test the index in an `if` of its own, and read the element inside it",
    "comprobar el índice en un `if` aparte y leer el elemento dentro de él",
)

ENDLESS_LOOP = Phrase(
    "once this loop starts, it never ends",
    "una vez que empieza, este bucle no termina nunca",
)
NOT_CHANGED = Phrase(
    "`{name}` never changes in the loop",
    "`{name}` nunca cambia dentro del bucle",
)
NEVER_CHANGES = Phrase("this condition never changes", "esta condición no cambia nunca")
TRUE_AGAIN = Phrase(
    "at the end of every round the condition is true again",
    "al final de cada vuelta la condición vuelve a ser verdadera",
)
ENDLESS_HELP = Phrase(
    "each round must move towards the end, as `i := i + 1` does for `i < n`",
    "cada vuelta debe acercarse al final, como hace `i := i + 1` con `i < n`",
)
NO_BREAK_HELP = Phrase(
    "only its condition can end a loop; use a Bool, as in `while not done {{ ... }}`",
    "un bucle solo termina por su condición; usar un Bool, como en `while not listo {{ ... }}`",
)

ENDLESS_RECURSION = Phrase(
    "`{name}` calls itself on every path, so it never returns",
    "`{name}` se llama a sí misma por todos los caminos, así que nunca termina",
)
MUTUAL_RECURSION = Phrase(
    "every path through `{name}` leads to another call of `{name}`, so it never returns",
    "todos los caminos de `{name}` llevan a otra llamada a `{name}`, así que nunca termina",
)
CALLS = Phrase("`{caller}` calls `{callee}` here", "aquí `{caller}` llama a `{callee}`")
RECURSION_HELP = Phrase(
    "add a base case with `if`; `and` and `or` are no way out, as they evaluate both sides",
    "agregar un caso base con `if`; `and` y `or` no sirven de salida, porque evalúan sus dos lados",
)
REPEATED_CALL = Phrase(
    "once `{name}` makes this call, it never returns",
    "una vez que `{name}` hace esta llamada, no termina nunca",
)
SAME_WAY_AGAIN = Phrase(
    "with these arguments, the conditions that led here hold again",
    "con estos argumentos, las condiciones que llevaron hasta aquí vuelven a cumplirse",
)
REPEATED_CALL_HELP = Phrase(
    "each call must move towards the base case, as `n - 1` does for `n > 0`",
    "cada llamada debe acercarse al caso base, como hace `n - 1` con `n > 0`",
)

ALWAYS_TRUE = Phrase("this condition is always true", "esta condición siempre es verdadera")
ALWAYS_FALSE = Phrase("this condition is always false", "esta condición siempre es falsa")
BLOCK_ALWAYS_RUNS = Phrase("so this block always runs", "así que este bloque siempre se ejecuta")
BLOCK_NEVER_RUNS = Phrase("so this block never runs", "así que este bloque nunca se ejecuta")
UNREACHABLE = Phrase("this code can never run", "este código no puede ejecutarse nunca")
NEVER_ENDS = Phrase("this statement never ends", "esta instrucción no termina nunca")
