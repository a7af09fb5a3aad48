"""What the habits in `control` say."""

from cucaracha_lint.core.messages.phrases import Phrase

ELSE_IF = Phrase("Cucaracha has no `{written}`", "Cucaracha no tiene `{written}`")
ELSE_IF_HELP = Phrase(
    "put the `if` inside braces: `else {{ if ... {{ ... }} }}`",
    "poner el `if` entre llaves: `else {{ if ... {{ ... }} }}`",
)
BARE_RETURN = Phrase("`return` needs a value", "`return` necesita un valor")
BARE_RETURN_VALUE_HELP = Phrase(
    "write what the function returns, as in `return result`",
    "escribir lo que devuelve la función, como en `return resultado`",
)
BARE_RETURN_HELP = Phrase(
    "remove it: a function that returns nothing ends by itself at its `}}`",
    "quitarlo: una función que no devuelve nada termina sola al llegar a su `}}`",
)
PASS_HELP = Phrase("leave the block empty: `{{ }}`", "dejar el bloque vacío: `{{ }}`")
ELSE_CONDITION = Phrase("`else` takes no condition", "`else` no lleva condición")
FOR_LOOP = Phrase(
    "Cucaracha has no `{word}` loop",
    "Cucaracha no tiene el bucle `{word}`",
)
FOR_LOOP_HELP = Phrase(
    "use `while`: set the counter before the loop, and step it at the end of the body",
    "usar `while`: darle un valor al contador antes del bucle y actualizarlo al final del cuerpo",
)
DO_WHILE_HELP = Phrase(
    "use a Bool: `again := True while again {{ ... again := condition }}`",
    "usar un Bool: `otra := True while otra {{ ... otra := condición }}`",
)
UNTIL_HELP = Phrase(
    "use a Bool: `again := True while again {{ ... again := not (condition) }}`",
    "usar un Bool: `otra := True while otra {{ ... otra := not (condición) }}`",
)
BREAK_HELP = Phrase(
    "set a Bool that the loop's condition tests, and put the rest of the round in an `else`",
    "usar un Bool en la condición del bucle y poner el resto de la vuelta en un `else`",
)
CONTINUE_HELP = Phrase(
    "put the rest of the round in an `else`",
    "poner el resto de la vuelta en un `else`",
)
NO_RETURN_WORD = Phrase(
    "a value is not a statement; a function gives its result with `return`",
    "un valor no es una instrucción; una función devuelve su resultado con `return`",
)
