"""What the habits in `blocks` say."""

from cucaracha_lint.core.messages.phrases import Phrase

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
ELSE_CONDITION = Phrase("`else` takes no condition", "`else` no lleva condición")
