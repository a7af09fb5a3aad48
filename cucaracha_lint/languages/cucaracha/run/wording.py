"""What a run says about its faults."""

from cucaracha_lint.core.messages.phrases import Phrase

BECAUSE = Phrase("{claim}: {detail}", "{claim}: {detail}")
COMMA = Phrase("{first}, {rest}", "{first}, {rest}")
LAST_TWO = Phrase("{first} and {rest}", "{first} y {rest}")
EQUALS = Phrase("`{name}` = {value}", "`{name}` = {value}")
MORE_VALUES = Phrase("{count} more", "{count} más")
HERE = Phrase("here {values}", "aquí {values}")

CALLED = Phrase("`{name}` is called", "se llama a `{name}`")
CALLED_WITH = Phrase("`{name}` is called with {values}", "se llama a `{name}` con {values}")
IN_ROUND = Phrase("in round {round} of this loop", "en la vuelta {round} de este bucle")
WHERE = Phrase("{place}, with {values}", "{place}, con {values}")
MORE_CALLS = Phrase("and so on, for {count} more calls", "y así durante {count} llamadas más")
MORE_LEVELS = Phrase("and so on, for {count} more levels", "y así durante {count} niveles más")

UNASSIGNED = Phrase(
    "`{name}` is read here, but the run has not given it a value",
    "aquí se lee `{name}`, pero en la ejecución todavía no tiene valor",
)
INDEX_AND_LENGTH = Phrase("the index is {index}, and {length}", "el índice vale {index} y {length}")
BOTH_SIDES_HELP = Phrase(
    "`{operator}` evaluates both sides, so its left side guards nothing; {advice}",
    "`{operator}` evalúa sus dos lados, así que el izquierdo no protege nada; {advice}",
)
OVERFLOW = Phrase(
    "`{code}` comes to {value}, which does not fit in 64 bits",
    "`{code}` da {value}, que no cabe en 64 bits",
)
OVERFLOW_HELP = Phrase(
    "compiled code goes on with a wrong number; keep values within 9223372036854775807",
    "el código compilado sigue con un número equivocado; no superar 9223372036854775807",
)

THIS_LOOP = Phrase("this loop", "este bucle")
THIS_RECURSION = Phrase("the recursion of `{name}`", "la recursión de `{name}`")
THIS_FUNCTION = Phrase("the call of `{name}`", "la llamada a `{name}`")
LONG_RUN = Phrase(
    "{what} had not ended when the trial run gave up; it may be endless, or only slow",
    "{what} no había terminado al llegar a su límite la ejecución de prueba; puede que no termine "
    "nunca, o que solo tarde mucho",
)
LONG_RUN_HELP = Phrase(
    "the budget is {steps} steps; to give it more, "
    "use `--run-steps {more}` or the setting `run-steps`",
    "el límite es de {steps} pasos; para ampliarlo, "
    "usar `--run-steps {more}` o la opción `run-steps`",
)
OUT_OF_STEPS = Phrase(
    "the program reached its step limit of {steps} during {what}",
    "el programa alcanzó su límite de pasos, {steps}, durante {what}",
)
OUT_OF_STEPS_HELP = Phrase(
    "it may be endless, or only slow; to give it more steps, use `--run-steps {more}`",
    "puede que no termine nunca, o que solo tarde mucho; para darle más pasos, "
    "usar `--run-steps {more}`",
)
OUT_OF_MEMORY = Phrase(
    "the program was stopped {depth} calls deep, at its memory limit of {megabytes} MB",
    "el programa se detuvo con {depth} llamadas anidadas, en su límite de memoria de "
    "{megabytes} MB",
)
OUT_OF_MEMORY_HELP = Phrase(
    "check that the calls reach a base case; if they must go this deep, use a `while` loop",
    "comprobar que las llamadas llegan a un caso base; si hacen falta tantas, usar un `while`",
)
INTERRUPTED = Phrase(
    "the program was interrupted during {what}", "el programa se interrumpió durante {what}"
)
ENDLESS_LOOP = Phrase("this loop never ends", "este bucle no termina nunca")
SAME_ROUND = Phrase(
    "it gets stuck, with all that its condition depends on the same in every round",
    "se estanca, y nada de lo que decide su condición cambia de una vuelta a otra",
)
SAME_ROUNDS = Phrase(
    "it comes back to the same values every {count} rounds",
    "vuelve a los mismos valores cada {count} vueltas",
)
LOOP_MOVES_AWAY = Phrase(
    "no round brings it closer to its end", "ninguna vuelta lo acerca a su final"
)
ENDLESS_RECURSION = Phrase(
    "this call of `{name}` never returns", "esta llamada a `{name}` no termina nunca"
)
SAME_ARGUMENTS = Phrase(
    "it leads to another with the same arguments", "lleva a otra con los mismos argumentos"
)
CALLS_MOVE_AWAY = Phrase(
    "no call brings it closer to its base case", "ninguna llamada la acerca a su caso base"
)
IN_ROUNDS = Phrase("after {count} rounds", "después de {count} vueltas")
CALLS_DEEP = Phrase("after {count} nested calls", "después de {count} llamadas anidadas")
WENT = Phrase("`{name}` went from {old} to {new}", "`{name}` pasó de {old} a {new}")
IS_STILL = Phrase("`{name}` is still {new}", "`{name}` sigue valiendo {new}")
IS_NOW = Phrase("`{name}` is {new}", "`{name}` vale {new}")
LOOP_NEEDS = Phrase(
    "{progress}; the loop needs `{end}` to end",
    "{progress}; para terminar, el bucle necesita que se cumpla `{end}`",
)
ASSIGNED_HERE = Phrase("the loop assigns `{name}` here", "aquí el bucle le da un valor a `{name}`")
SHOWS_NOTHING = Phrase(
    "`putChar` gets the code {code} here, which is a control character and shows nothing",
    "aquí `putChar` recibe el código {code}, que es un carácter de control y no muestra nada",
)
PUT_NUM_HELP = Phrase(
    "to print the number itself, use `putNum`; the codes of the digits start at 48",
    "para imprimir el número, usar `putNum`; los códigos de los dígitos empiezan en 48",
)
