"""What `--test` says about itself."""

from cucaracha_lint.core.messages.phrases import Phrase

BAD_COMMAND = Phrase(
    "`--compiler` needs a command with its quotes closed, not `{command}`",
    "`--compiler` necesita un comando con las comillas cerradas, no `{command}`",
)
NO_SHELL = Phrase(
    "`--compiler` runs no shell, so `{operator}` cannot be used; put the steps in a script, and "
    "name that",
    "`--compiler` no usa un shell, así que no admite `{operator}`; poner los pasos en un script, e "
    "indicar ese script",
)
NO_SUCH_COMMAND = Phrase(
    "cannot start {program}: there is no such program",
    "no se puede iniciar {program}: no existe ese programa",
)
NEEDS_ITS_FOLDER = Phrase(
    "cannot start {program}: it is not on the PATH; for the one in this folder, write ./{program}",
    "no se puede iniciar {program}: no está en el PATH; para el de esta carpeta, escribir "
    "./{program}",
)
NOT_EXECUTABLE = Phrase(
    "cannot start {program}: it is not executable; for a script, name its interpreter first, as "
    'in `--compiler "python {program}"`',
    "no se puede iniciar {program}: no es ejecutable; si es un script, indicar antes su "
    'intérprete, como en `--compiler "python {program}"`',
)
CANNOT_START = Phrase("cannot start {program}: {reason}", "no se puede iniciar {program}: {reason}")
UNSAFE_FOR_BATCH = Phrase(
    "{path} was not tested: a batch file would take part of that name for a command",
    "no se probó {path}: un archivo por lotes tomaría parte de ese nombre por un comando",
)

NO_PROGRAM = Phrase(
    "{path} has no program beside it, so it was not used",
    "{path} no tiene un programa al lado, así que no se usó",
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
WROTE = Phrase("Wrote {path}", "Se escribió {path}")
OF_FOLDER = Phrase("{folder} {tally}", "{folder} {tally}")
NOT_JUDGED = Phrase("{tally} Not judged: {count}.", "{tally} Sin evaluar: {count}.")
