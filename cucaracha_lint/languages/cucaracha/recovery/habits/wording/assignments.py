"""What the habits in `assignments` say."""

from cucaracha_lint.core.messages.phrases import Phrase

UNFINISHED_LINE = Phrase(
    "`{operator}` cannot come here, because `{name}` was read as the end of the line above",
    "`{operator}` no puede ir aquí, porque `{name}` se leyó como el final de la línea anterior",
)
NEEDS_VALUE = Phrase(
    "a value is missing after this `{text}`",
    "falta un valor después de este `{text}`",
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
    "para comparar, escribir `==`; para asignar, escribir una instrucción aparte con `:=`",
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
    "para asignar, escribir `{target} := ...`",
)
INCREMENT_HELP = Phrase(
    "change the variable in a statement of its own, as in `i := i {operator} 1`",
    "modificar la variable en una instrucción aparte, como en `i := i {operator} 1`",
)
REVERSED_COMPOUND_HELP = Phrase(
    "write `{target} := {target} {operator} ...` to change it, or `{target} := ...` to replace it",
    "escribir `{target} := {target} {operator} ...` para modificar su valor, o `{target} := ...` "
    "para reemplazarlo",
)
OTHER_ASSIGNS = Phrase(
    "an assignment is written with `:=`, not `{operator}`",
    "una asignación se escribe con `:=`, no con `{operator}`",
)
THEN_DIVIDE_HELP = Phrase(
    "assign with `:=`; and to divide, {division}",
    "asignar con `:=` y, para dividir, {division}",
)
SEVERAL_TARGETS = Phrase(
    "an assignment gives a value to only one variable",
    "una asignación le da valor a una sola variable",
)
SEVERAL_TARGETS_HELP = Phrase(
    "write one for each; to swap two, use a third: `t := x x := y y := t`",
    "escribir una asignación por variable; para intercambiar dos, usar una tercera: `t := x x := "
    "y y := t`",
)
