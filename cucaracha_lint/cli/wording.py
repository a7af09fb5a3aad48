"""What the command says about itself."""

from cucaracha_lint.core.messages.phrases import Phrase

USAGE = Phrase(
    "Usage: cucaracha-lint [OPTIONS] [PATH ...]", "Uso: cucaracha-lint [OPCIONES] [RUTA ...]"
)
PURPOSE = Phrase(
    "Checks Cucaracha and Tiny programs. A folder is searched for .cuca and .tiny files; the "
    "default is the current one, and `-` is standard input.",
    "Revisión de programas en Cucaracha y Tiny. En una carpeta se buscan los archivos .cuca y "
    ".tiny; si no se indica ninguna se usa la actual, y `-` es la entrada estándar.",
)
STATUSES = Phrase(
    "Exit status: 0 no errors; 1 errors, or warnings with --strict or --fail-on; 2 wrong usage, "
    "bad settings, an unreadable file or an internal failure.",
    "Código de salida: 0 sin errores; 1 errores, o advertencias con --strict o --fail-on; 2 uso o "
    "configuración incorrectos, un archivo ilegible o un error interno.",
)

UNKNOWN_OPTION = Phrase(
    "there is no option `{name}`; `--help` lists them",
    "no existe la opción `{name}`; `--help` las enumera",
)
MISSPELT_OPTION = Phrase(
    "there is no option `{name}`; did you mean `{guess}`? `--help` lists them",
    "no existe la opción `{name}`; ¿será `{guess}`? `--help` las enumera",
)
VALUE_NEEDED = Phrase("`{name}` needs a value", "`{name}` necesita un valor")
NO_VALUE_TAKEN = Phrase("`{name}` takes no value", "`{name}` no lleva ningún valor")
BAD_COUNT = Phrase(
    "`{name}` needs a whole number from 1 up, not `{value}`",
    "`{name}` necesita un número entero mayor que 0, no `{value}`",
)
TWO_MODES = Phrase(
    "`{first}` and `{second}` cannot be used together",
    "`{first}` y `{second}` no se pueden usar a la vez",
)
UNSAFE_ALONE = Phrase(
    "`--unsafe-fixes` needs `--fix`, to apply the suggestions, or `--diff`, to show them",
    "`--unsafe-fixes` necesita `--fix`, para aplicar las sugerencias, o `--diff`, para verlas",
)
NO_EFFECT = Phrase("`{name}` has no effect with `{mode}`", "`{name}` no tiene efecto con `{mode}`")
NO_PATHS_READ = Phrase(
    "`{mode}` reads no files, so the paths were not used",
    "`{mode}` no lee archivos, así que no se usaron las rutas",
)
NO_STDIN = Phrase(
    "`--stdin-filename` has no effect, since `-` is not among the paths",
    "`--stdin-filename` no tiene efecto, porque `-` no está entre las rutas",
)
DUMP_IS_TEXT = Phrase(
    "`{mode}` always prints text; `--format {format}` applies only to its errors",
    "`{mode}` siempre imprime texto; `--format {format}` solo se aplica a sus errores",
)
NEEDS_ANOTHER = Phrase("`{name}` needs `{needed}`", "`{name}` necesita `{needed}`")
NEEDS_ONE_OF = Phrase(
    "`{name}` needs `{first}`, or else {others}", "`{name}` necesita `{first}` o, si no, {others}"
)
JUDGE_NEEDS_STAGES = Phrase(
    "`--judge` needs a command for at least one stage: `--parser`, `--checker`, `--assembly` or "
    '`--runner`, as in `--judge --parser "./cuca -a"`; `--compiler` goes only with `--test`',
    "`--judge` necesita un comando para al menos una etapa: `--parser`, `--checker`, `--assembly` "
    'o `--runner`, como en `--judge --parser "./cuca -a"`; `--compiler` solo va con `--test`',
)
BAD_NUMBER = Phrase(
    "`{name}` needs a whole number from 0 to {most}, not `{value}`",
    "`{name}` necesita un número entero de 0 a {most}, no `{value}`",
)
ONE_FILE = Phrase(
    "`{name}` needs exactly one file, or `-` for standard input",
    "`{name}` necesita exactamente un archivo, o `-` para la entrada estándar",
)
CANNOT_RUN = Phrase(
    "{language} programs cannot be run", "los programas en {language} no se pueden ejecutar"
)
OUTPUT_IS_SOURCE = Phrase(
    "the report would overwrite the program {path}; give it another name",
    "el informe sobrescribiría el programa {path}; elegir otro nombre",
)
OUTPUT_IS_EXPECTED = Phrase(
    "{path} would be taken for a test's result; give the report another name, or use `--create`",
    "{path} se tomaría por el resultado de una prueba; elegir otro nombre, o usar `--create`",
)

NO_LSP_EXTRA = Phrase(
    "`--lsp` needs the `lsp` extra: in a clone of cucaracha-lint, run `{command}`",
    "`--lsp` necesita el extra `lsp`: ejecutar `{command}` en un clon de cucaracha-lint",
)

NO_MATCH = Phrase("no file matches {pattern}", "ningún archivo coincide con {pattern}")
CANNOT_WRITE = Phrase("cannot write {path}: {reason}", "no se puede escribir {path}: {reason}")
CANNOT_PRINT = Phrase(
    "cannot write the report: {reason}",
    "no se puede escribir el informe: {reason}",
)
NOT_A_FILE = Phrase(
    "{path} is not an ordinary file, so it was not changed",
    "{path} no es un archivo normal, así que no se modificó",
)
CHANGED_MEANWHILE = Phrase(
    "{path} changed while it was being worked on, so it was left alone",
    "{path} cambió mientras se procesaba, así que no se tocó",
)
INTERNAL = Phrase(
    "internal failure: {error}; this is our bug, please report it",
    "error interno: {error}; es un defecto de cucaracha-lint, y se agradece que se notifique",
)
INTERNAL_IN_FILE = Phrase(
    "internal failure on {path}: {error}; this is our bug, please report it with the file",
    "error interno al revisar {path}: {error}; es un defecto de cucaracha-lint, y se agradece que "
    "se notifique adjuntando el archivo",
)
WORKER_DIED = Phrase(
    "a worker process died, so the remaining files were checked one at a time",
    "un proceso auxiliar terminó de forma inesperada, así que los archivos restantes se revisaron "
    "uno por uno",
)
WORKER_DIED_ON = Phrase(
    "a worker process died on {path}, so that file was not checked",
    "un proceso auxiliar terminó de forma inesperada al revisar {path}, así que ese archivo no se "
    "revisó",
)

PROGRESS = Phrase("Checked {done} of {total} files", "Revisados {done} de {total} archivos")
WARNING = Phrase("Warning: {problem}.", "Advertencia: {problem}.")
IN_TURN = Phrase("{first} {second}", "{first} {second}")
NO_FILES = Phrase(
    "Nothing was checked: no source files ({suffixes}) were found in `{folder}`.",
    "No se revisó nada: no se encontraron programas ({suffixes}) en `{folder}`.",
)
NONE_TAKEN = Phrase("Nothing was checked in `{folder}`.", "No se revisó nada en `{folder}`.")
NONE_LEFT = Phrase(
    "Nothing was checked in `{folder}`: no files are left after the excludes.",
    "No se revisó nada en `{folder}`: no queda ningún archivo después de las exclusiones.",
)
ARE_IGNORED = (
    Phrase(
        "{count} program is ignored by git: name it, or change `.gitignore`.",
        "Git ignora {count} programa: indicar su nombre, o cambiar `.gitignore`.",
    ),
    Phrase(
        "{count} programs are ignored by git: name them, or change `.gitignore`.",
        "Git ignora {count} programas: indicar sus nombres, o cambiar `.gitignore`.",
    ),
)
ARE_EXCLUDED = (
    Phrase(
        "{count} program is excluded: see `exclude` in the settings and the flags.",
        "Hay {count} programa excluido: revisar `exclude` en la configuración y las opciones.",
    ),
    Phrase(
        "{count} programs are excluded: see `exclude` in the settings and the flags.",
        "Hay {count} programas excluidos: revisar `exclude` en la configuración y las opciones.",
    ),
)
ARE_HIDDEN = (
    Phrase(
        "{count} program is hidden, or in a hidden folder: name it to have it checked.",
        "Hay {count} programa oculto, o en una carpeta oculta: indicar su nombre para revisarlo.",
    ),
    Phrase(
        "{count} programs are hidden, or in hidden folders: name them to have them checked.",
        "Hay {count} programas ocultos, o en carpetas ocultas: indicar sus nombres para "
        "revisarlos.",
    ),
)
OTHER_EXTENSIONS = (
    Phrase(
        '{count} file has another extension: if it is a program, add `--include "*{extension}"`.',
        "Hay {count} archivo con otra extensión: si es un programa, agregar "
        '`--include "*{extension}"`.',
    ),
    Phrase(
        "{count} files have another extension: if they are programs, add an option such as "
        '`--include "*{extension}"`.',
        "Hay {count} archivos con otra extensión: si son programas, agregar una opción como "
        '`--include "*{extension}"`.',
    ),
)
WITHOUT_GIT = Phrase(
    "git could not be asked which files it tracks, so every ignored program in `{folder}` was "
    "left out ({count})",
    "no se pudo consultar a git qué archivos sigue, así que se omitieron todos los programas "
    "ignorados de `{folder}` ({count})",
)
BEHIND_A_LINK = Phrase(
    "{path} was not changed, since a link leads to it from the searched folder; name the file to "
    "have it changed",
    "{path} no se modificó, porque se llega a él por un enlace que sale de la carpeta; indicar el "
    "archivo para modificarlo",
)
ALL_EXCLUDED = Phrase(
    "Nothing was checked: no files are left after the excludes.",
    "No se revisó nada: no queda ningún archivo después de las exclusiones.",
)
PROBLEMS = (
    Phrase("{count} problem", "{count} problema"),
    Phrase("{count} problems", "{count} problemas"),
)
CHANGED = Phrase("Changed {path}", "Se modificó {path}")
FIXED = Phrase("Fixed {problems}.", "`--fix` corrigió {problems}.")
WOULD_FIX = Phrase("The patch fixes {problems}.", "El parche corrige {problems}.")
REFORMATTED = Phrase("Reformatted {files}.", "Se dio formato a {files}.")
WOULD_REFORMAT = Phrase("The patch reformats {files}.", "El parche da formato a {files}.")
NEED_REFORMATTING = Phrase("`--reformat` would change {files}.", "`--reformat` cambiaría {files}.")
UNCHANGED = Phrase("Left {files} unchanged.", "Sin cambios en {files}.")
NOT_REFORMATTED = Phrase(
    "Could not reformat {files}: correct the errors first.",
    "No se pudo dar formato a {files}: antes hay que corregir los errores.",
)
NO_FORMATTER = Phrase(
    "Nothing was reformatted: Tiny files are passed over.",
    "No se dio formato a nada: los archivos de Tiny se omiten.",
)
SPARED_TESTS = (
    Phrase(
        "{count} program was not fixed, since it is a test.",
        "No se corrigió {count} programa, porque es una prueba.",
    ),
    Phrase(
        "{count} programs were not fixed, since they are tests.",
        "No se corrigieron {count} programas, porque son pruebas.",
    ),
)
KEPT_LAYOUTS = (
    Phrase(
        "{count} parser test keeps its layout, which is what it tests.",
        "{count} prueba del parser conserva su formato, que es lo que prueba.",
    ),
    Phrase(
        "{count} parser tests keep their layout, which is what they test.",
        "{count} pruebas del parser conservan su formato, que es lo que prueban.",
    ),
)
LAYOUT_KEPT = Phrase(
    "{problem}. The file was not reformatted", "{problem}. No se dio formato al archivo"
)
AT_LINE = Phrase("{path}:{line}: {message}", "{path}:{line}: {message}")
WITH_HELP = Phrase("{problem}; {help}", "{problem}; {help}")
CAN_FIX = Phrase("`--fix` can correct {count}.", "`--fix` puede corregir {count}.")
SUGGESTIONS = (
    Phrase(
        "`--diff --unsafe-fixes` shows {count} suggestion.",
        "`--diff --unsafe-fixes` muestra {count} sugerencia.",
    ),
    Phrase(
        "`--diff --unsafe-fixes` shows {count} suggestions.",
        "`--diff --unsafe-fixes` muestra {count} sugerencias.",
    ),
)

ERROR_RULES = Phrase("{language}: errors", "{language}: errores")
DEFAULT_RULES = Phrase("{language}: warnings", "{language}: advertencias")
OPTIONAL_RULES = Phrase(
    "{language}: warnings that `--select` turns on",
    "{language}: advertencias que se activan con `--select`",
)
EXPLAIN_ONE = Phrase(
    "`cucaracha-lint --explain RULE` shows a rule's page, with examples.",
    "`cucaracha-lint --explain REGLA` explica una regla, con ejemplos.",
)
