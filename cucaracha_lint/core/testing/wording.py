"""Why a test failed."""

from cucaracha_lint.core.messages.phrases import Phrase

WITH_RULE = Phrase("{message} (`{rule}`)", "{message} (`{rule}`)")
IS_REJECTED = Phrase("the program is rejected: {problem}", "el programa se rechaza: {problem}")
EXPECT_IT = Phrase(
    "if it is invalid on purpose, add `// cucaracha-lint: {verb}[{rule}]` to this line",
    "si es inválido a propósito, agregar `// cucaracha-lint: {verb}[{rule}]` a esta línea",
)
REJECTED_HAS_NO_OUTPUT = Phrase(
    "a test that expects an error is not run, so it should have no {name}",
    "una prueba que espera un error no se ejecuta, así que no debería tener {name}",
)
ANOTHER_ERROR = Phrase(
    "the test does not expect this error: {problem}", "la prueba no espera este error: {problem}"
)
DOES_NOT_PARSE = Phrase(
    "the program has no AST: {problem}", "el programa no tiene un AST: {problem}"
)
CANNOT_BE_RUN = Phrase(
    "{language} programs cannot be run, so only an AST can be expected of one",
    "los programas en {language} no se pueden ejecutar, así que solo se puede esperar su AST",
)
USED_UP_ITS_BUDGET = Phrase(
    "the test used up its budget: {problem}", "la prueba agotó su límite: {problem}"
)
DID_NOT_END_WELL = Phrase("the run went wrong: {problem}", "la ejecución falló: {problem}")

THE_AST = Phrase("the AST", "el AST")
THE_OUTPUT = Phrase("the output", "la salida")
THE_COMMANDS_OUTPUT = Phrase("the command's output", "la salida del comando")
TOO_LONG = Phrase(
    "{subject} is longer than 5 MiB, the limit of a test",
    "{subject} supera los 5 MiB, el límite de una prueba",
)
DIFFERS = Phrase(
    "{subject} differs from {name} at line {line} of that file",
    "{subject} difiere de {name} en la línea {line} de ese archivo",
)
IS_EMPTY = Phrase(
    "{subject} is empty, but {name} is not", "{subject} no tiene nada, pero {name} sí"
)
ENDS_EARLY = Phrase(
    "{subject} ends too soon, at line {line} of {name}",
    "{subject} termina antes de tiempo, en la línea {line} de {name}",
)
GOES_ON = Phrase(
    "{subject} goes on past the end of {name}", "{subject} sigue después del final de {name}"
)
LACKS_FINAL_NEWLINE = Phrase(
    "only the final newline differs: {name} ends with one that {subject} lacks",
    "solo difiere el salto de línea final: {name} termina con uno que {subject} no tiene",
)
EXTRA_FINAL_NEWLINE = Phrase(
    "only the final newline differs: {subject} ends with one that {name} lacks",
    "solo difiere el salto de línea final: {subject} termina con uno que {name} no tiene",
)
# Of one width in each locale, so that the two texts line up.
EXPECTED = Phrase("expected: {text}", "esperado: {text}")
FOUND = Phrase("found:    {text}", "obtenido: {text}")
UPDATE_IT = Phrase(
    "if the program is right, `--test --update` rewrites {name}",
    "si el programa es correcto, `--test --update` reescribe {name}",
)

OUT_OF_TIME = Phrase(
    "the command was stopped, since it took more than {seconds} s",
    "se detuvo el comando, porque tardó más de {seconds} s",
)
GIVE_MORE_TIME = Phrase(
    "if it is only slow, give it longer with `--timeout SECONDS`",
    "si solo es lento, darle más tiempo con `--timeout SEGUNDOS`",
)
SHOULD_REJECT = Phrase(
    "the command accepted this program, but it has an error (`{rule}`), so the command should fail",
    "el comando aceptó este programa, pero tiene un error (`{rule}`), así que debería fallar",
)
SHOULD_ACCEPT = Phrase(
    "the command failed, but this test expects no error",
    "el comando falló, pero esta prueba no espera ningún error",
)
FAILED_WITHOUT_OUTPUT = Phrase(
    "the command failed; it should succeed, and print nothing",
    "el comando falló; debería terminar bien, sin imprimir nada",
)
ENDED_WITH_STATUS = Phrase("its exit status was {status}", "su código de salida fue {status}")
ENDED_BY_SIGNAL = Phrase("it was ended by signal {number}", "lo terminó la señal {number}")
ON_STANDARD_ERROR = Phrase("standard error: {line}", "salida de errores: {line}")
ON_STANDARD_OUTPUT = Phrase("standard output: {line}", "salida estándar: {line}")
