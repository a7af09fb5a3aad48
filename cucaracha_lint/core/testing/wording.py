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
THE_COMMAND = Phrase("the command", "el comando")
THE_COMMANDS_OUTPUT = Phrase("the command's output", "la salida del comando")
TOO_LONG = Phrase(
    "{subject} is longer than 5 MiB, the limit of a test",
    "{subject} supera los 5 MiB, el límite de una prueba",
)
DIFFERS = Phrase(
    "{subject} differs from {name} at line {line} of that file",
    "{subject} difiere de {name} en la línea {line} de ese archivo",
)
IS_WRONG = Phrase("{subject} is wrong", "{subject} no es lo esperado")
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
HAS_CONFLICT = Phrase(
    "{name} has the markers of a merge conflict; resolve it, or rewrite the file with "
    "`--test --update`",
    "{name} tiene las marcas de un conflicto de git; resolverlo, o reescribir el archivo con "
    "`--test --update`",
)
WAS_TIDIED = Phrase(
    "an editor, or pre-commit's `end-of-file-fixer` or `trailing-whitespace`, has probably tidied "
    r"{name}; give those hooks `exclude: '\.(cuca|input|expected)$'`, and then restore the file "
    "with `--test --update`",
    "es probable que un editor, o los hooks `end-of-file-fixer` o `trailing-whitespace` de "
    r"pre-commit, hayan retocado {name}; agregarles `exclude: '\.(cuca|input|expected)$'`, y "
    "después restaurar el archivo con `--test --update`",
)
OTHER_ENCODING = Phrase(
    "`putChar({code})` prints one byte, which is `{letter}` in Latin-1, but {name} has `{letter}` "
    "in another encoding, {encoding}; save it as Latin-1 (ANSI), or use `--test --update`",
    "`putChar({code})` imprime un byte, que es `{letter}` en Latin-1, pero {name} tiene `{letter}` "
    "en otra codificación, {encoding}; guardarlo como Latin-1 (ANSI), o usar `--test --update`",
)

OUT_OF_TIME = Phrase(
    "{actor} was stopped, since it took more than {seconds} s",
    "se detuvo {actor}, porque tardó más de {seconds} s",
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
    "{actor} failed, but this test expects no error",
    "{actor} falló, pero esta prueba no espera ningún error",
)
TEST_MAY_BE_WRONG = Phrase(
    "we do not find that error either, so check the test itself with `--test` alone",
    "cucaracha-lint tampoco encuentra ese error, así que conviene revisar la prueba solo con "
    "`--test`",
)
RIGHT_BUT_FAILED = Phrase(
    "the output is right, but {actor} ended with a status other than 0",
    "la salida es correcta, pero {actor} terminó con un código distinto de 0",
)
END_WITH_ZERO = Phrase(
    "end with status 0; compiled code should call `exit(0)` after the program's `main`",
    "terminar con el código 0; el código generado debería llamar a `exit(0)` después de `main`",
)
CRASHED = Phrase("{actor} crashed", "{actor} terminó de forma anormal")
CRASH_IS_NO_REJECTION = Phrase(
    "a crash is not a rejection: report the error, and end with a status such as 1",
    "eso no cuenta como un rechazo: informar el error, y terminar con un código como 1",
)
COULD_NOT_RUN = Phrase(
    "the command could not run a program that it needs",
    "el comando no pudo ejecutar un programa que necesita",
)
INSTALL_WHAT_IT_CALLS = Phrase(
    "that status means a program that is missing or not executable; check what the script calls",
    "ese código indica un programa que falta o no es ejecutable; revisar a cuáles llama el script",
)
OUT_OF_ITS_OWN_TIME = Phrase(
    "the command reached a time limit of its own, such as that of `timeout`",
    "el comando alcanzó un límite de tiempo propio, como el de `timeout`",
)
ENDED_WITH_STATUS = Phrase("its exit status was {status}", "su código de salida fue {status}")
ENDED_BY_SIGNAL = Phrase("it was ended by signal {signal}", "lo terminó la señal {signal}")
SHELL_SAW_SIGNAL = Phrase(
    "its exit status was {status}, which is how a shell reports signal {signal}",
    "su código de salida fue {status}, que es como un shell informa la señal {signal}",
)
ENDED_BY_EXCEPTION = Phrase(
    "Windows ended it with the exception {code}", "Windows lo terminó con la excepción {code}"
)
MORE_LINES = Phrase("... {count} more lines ...", "... {count} líneas más ...")
ON_STANDARD_ERROR = Phrase("standard error: {line}", "salida de errores: {line}")
ON_STANDARD_OUTPUT = Phrase("standard output: {line}", "salida estándar: {line}")
