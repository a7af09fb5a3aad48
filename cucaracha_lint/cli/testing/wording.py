"""What `--test` says about itself."""

from cucaracha_lint.core.messages.phrases import Phrase

BAD_COMMAND = Phrase(
    "`{option}` needs a command with its quotes closed, not `{command}`",
    "`{option}` necesita un comando con las comillas cerradas, no `{command}`",
)
NO_SHELL = Phrase(
    "`{option}` runs no shell, so `{operator}` cannot be used; put the steps in a script, and "
    "name that",
    "`{option}` no usa un shell, así que no admite `{operator}`; poner los pasos en un script, e "
    "indicar ese script",
)
UNKNOWN_PLACEHOLDER = Phrase(
    "`{option}` does not know `{word}`; the test's path takes the place of `{{}}`, and with "
    "`--assembly` the output's takes the place of `{{out}}`",
    "`{option}` no conoce `{word}`; la ruta de la prueba reemplaza a `{{}}`, y con `--assembly` la "
    "de la salida reemplaza a `{{out}}`",
)
CANNOT_START = Phrase("cannot start {program}: {reason}", "no se puede iniciar {program}: {reason}")
NO_SUCH_PROGRAM = Phrase("there is no such program", "no existe ese programa")
IS_A_FOLDER = Phrase("it is a folder", "es una carpeta")
NEEDS_ITS_FOLDER = Phrase(
    "it is not on the PATH; for the one in this folder, write ./{program}",
    "no está en el PATH; para el de esta carpeta, escribir ./{program}",
)
NOT_EXECUTABLE = Phrase(
    "it is not executable; run `chmod +x {program}`, or name its interpreter first, as in "
    "`{command}`",
    "no es ejecutable; usar `chmod +x {program}`, o indicar antes su intérprete, como en "
    "`{command}`",
)
HAS_CRLF = Phrase(
    "its `#!` line has a Windows line end (CRLF); save the script with LF line ends",
    "su línea `#!` tiene un fin de línea de Windows (CRLF); guardar el script con LF",
)
HAS_BYTE_ORDER_MARK = Phrase(
    "a byte-order mark comes before its `#!`; save the script as UTF-8 without BOM",
    "tiene una marca BOM antes de `#!`; guardar el script como UTF-8 sin BOM",
)
NO_SHEBANG = Phrase(
    "it has no `#!` line; add one such as `#!/bin/sh`, or name its interpreter first, as in "
    "`{command}`",
    "no tiene una línea `#!`; agregar una como `#!/bin/sh`, o indicar antes su intérprete, como en "
    "`{command}`",
)
NO_INTERPRETER = Phrase(
    "its `#!` line names {interpreter}, which does not exist",
    "su línea `#!` nombra a {interpreter}, que no existe",
)
NEEDS_INTERPRETER = Phrase(
    "this system does not run such a script by itself; name its interpreter first, as in "
    "`{command}`",
    "este sistema no inicia un script así por sí solo; indicar antes su intérprete, como en "
    "`{command}`",
)
FOR_ANOTHER_SYSTEM = Phrase(
    "it is not a program for this system; build it again here",
    "no es un programa para este sistema; volver a compilarlo aquí",
)
CLASHED = Phrase(
    "a test failed while others were running, and passed alone, so the rest ran one at a time; "
    "the command may always write the same file, such as out.asm",
    "una prueba falló mientras se ejecutaban otras, y pasó sola, así que las demás se ejecutaron "
    "de a una; puede que el comando escriba siempre el mismo archivo, como out.asm",
)
NO_TESTS_TO_RUN = Phrase(
    "there is no test to give to the command, so it was not judged",
    "no hay ninguna prueba para darle al comando, así que no se evaluó",
)
UNSAFE_FOR_BATCH = Phrase(
    "{path} was not tested: a batch file would take part of that name for a command",
    "no se probó {path}: un archivo por lotes tomaría parte de ese nombre por un comando",
)

NO_PROGRAM = Phrase(
    "{path} has no program beside it, so it was not used",
    "{path} no tiene un programa al lado, así que no se usó",
)
MISNAMED = Phrase(
    "{path} was not used; if it is a test's result, rename it to {name}",
    "no se usó {path}; si es el resultado de una prueba, cambiar su nombre por {name}",
)
NOT_A_PLAIN_FILE = Phrase(
    "cannot read {path}: it is not an ordinary file",
    "no se puede leer {path}: no es un archivo normal",
)
TOO_LARGE = Phrase(
    "cannot read {path}: it is larger than 5 MiB",
    "no se puede leer {path}: ocupa más de 5 MiB",
)
IS_A_LINK = Phrase(
    "{path} was not written, since it is a link or lies behind one",
    "no se escribió {path}, porque es un enlace o se llega a él por uno",
)
IS_SHARED = Phrase(
    "{path} was not written, since it belongs to more than one program",
    "no se escribió {path}, porque corresponde a más de un programa",
)
WOULD_LOSE_AST = Phrase(
    "{path} was not written, since it seems to be a damaged AST, and would become an output; "
    "delete it, and use `--create ast`",
    "no se escribió {path}, porque parece un AST dañado, y pasaría a ser una salida; borrarlo, y "
    "usar `--create ast`",
)
WOULD_SEEM_AST = Phrase(
    "{path} was not written, since this output would be taken for an AST",
    "no se escribió {path}, porque esta salida se tomaría por un AST",
)
SKIPPED = Phrase("Skipped {path}: {reason}.", "Se omitió {path}: {reason}.")
ITS_TEST_FAILS = Phrase(
    "it has an error or a fault, so it has no result",
    "tiene un error o falla al ejecutarse, así que no tiene un resultado",
)
FAILS_ON_PURPOSE = Phrase(
    "its `expect` comment asks for an error or a fault, so it has no result",
    "su comentario `expect` pide un error o un fallo, así que no tiene un resultado",
)
INTERRUPTED = Phrase(
    "Interrupted: this covers only the tests that had ended.",
    "Se interrumpió: esto abarca solo las pruebas que habían terminado.",
)
WROTE = Phrase("Wrote {path}", "Se escribió {path}")
OF_FOLDER = Phrase("{folder} {tally}", "{folder} {tally}")
NOT_JUDGED = Phrase("{tally} Not judged: {count}.", "{tally} Sin evaluar: {count}.")
