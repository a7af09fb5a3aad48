"""What we say about wrong settings and paths."""

from cucaracha_lint.core.messages.phrases import Phrase

BAD_CHOICE = Phrase(
    "`{name}` cannot be `{value}`; the choices are {choices}",
    "`{name}` no puede ser `{value}`; los valores posibles son {choices}",
)
UNKNOWN_RULE = Phrase(
    "there is no rule called `{rule}`; did you mean `{guess}`?",
    "no hay ninguna regla llamada `{rule}`; ¿será `{guess}`?",
)
IGNORED_ERROR = Phrase(
    "`{rule}` cannot be ignored: it is an error, "
    "which means that the language's definition rejects the program, or that a test fails; a "
    "test that has it on purpose says so with `// cucaracha-lint: expect[rule]`",
    "`{rule}` no se puede ignorar: es un error, es decir, la definición del lenguaje rechaza el "
    "programa, o falla una prueba; una prueba que lo tiene a propósito lo indica con "
    "`// cucaracha-lint: expect[regla]`",
)
IGNORED_LIMIT = Phrase(
    "`{rule}` cannot be ignored: it means that the file was not checked; exclude the file instead",
    "`{rule}` no se puede ignorar: significa que el archivo no se revisó; para omitirlo, excluir "
    "el archivo",
)
IN_FILE = Phrase("{path}: {problem}", "{path}: {problem}")
BAD_TOML = Phrase("this is not valid TOML: {detail}", "esto no es TOML válido: {detail}")
UNKNOWN_KEY = Phrase(
    "there is no setting called `{key}`; the nearest is `{guess}`, among {keys}",
    "no hay ninguna opción llamada `{key}`; la más parecida es `{guess}`, y la lista completa es "
    "{keys}",
)
NOT_A_TABLE = Phrase(
    "`tool.cucaracha-lint` must be a table",
    "`tool.cucaracha-lint` debe ser una tabla",
)
NO_TABLE = Phrase(
    "{path} has no `[tool.cucaracha-lint]` table",
    "{path} no tiene una tabla `[tool.cucaracha-lint]`",
)
NOT_A_BOOLEAN = Phrase(
    "`{key}` must be `true` or `false`, without quotes",
    "`{key}` debe ser `true` o `false`, sin comillas",
)
NOT_A_LIST = Phrase(
    '`{key}` must be a list of strings, as in `{key} = ["..."]`',
    '`{key}` debe ser una lista de cadenas, como en `{key} = ["..."]`',
)
BAD_PATTERN = Phrase(
    "`{pattern}` is not a valid pattern; write it as in `.gitignore`",
    "`{pattern}` no es un patrón válido; escribirlo como en `.gitignore`",
)
CANNOT_READ = Phrase("cannot read {path}: {reason}", "no se puede leer {path}: {reason}")

OS_ERRORS = {
    "ENOENT": Phrase("no such file or folder", "no existe ese archivo o carpeta"),
    "EACCES": Phrase("permission denied", "permiso denegado"),
    "EISDIR": Phrase("it is a folder", "es una carpeta"),
    "ENOTDIR": Phrase("part of the path is not a folder", "parte de la ruta no es una carpeta"),
    "ELOOP": Phrase("its links go round in a circle", "sus enlaces forman un ciclo"),
    "EINVAL": Phrase("that is no valid name for a file", "no es un nombre de archivo válido"),
    "ENAMETOOLONG": Phrase("the path is too long", "la ruta es demasiado larga"),
    "EBUSY": Phrase(
        "it is in use by another program; close it there, and try again",
        "otro programa lo está usando; cerrarlo allí y volver a intentar",
    ),
    "ENOSPC": Phrase("the disk is full", "el disco está lleno"),
    "EROFS": Phrase("the disk is read-only", "el disco es de solo lectura"),
}
BAD_INDENT = Phrase(
    '`{name}` needs a number of spaces from 1 to {most}, or "tab", not {value}',
    '`{name}` necesita una cantidad de espacios entre 1 y {most}, o "tab", no {value}',
)
BAD_STEPS = Phrase(
    "`{name}` needs a whole number of steps, or 0 for no trial run, not `{value}`",
    "`{name}` necesita un número entero de pasos (0 desactiva la ejecución de prueba), no "
    "`{value}`",
)
MISSPELT_TABLE = Phrase(
    "the settings under `[{name}]` are not read; call the table `[tool.cucaracha-lint]`",
    "la configuración de `[{name}]` no se lee; la tabla debe llamarse `[tool.cucaracha-lint]`",
)
MISNAMED_FILE = Phrase(
    "{path} is not read; call it `{name}`",
    "{path} no se lee; debe llamarse `{name}`",
)

INCLUDE_UNMATCHED = Phrase(
    "the `{name}` pattern `{pattern}` matches no file in the search",
    "el patrón `{pattern}` de `{name}` no coincide con ningún archivo de la búsqueda",
)
INCLUDE_IS_FOLDER = Phrase(
    "{problem}; a folder adds none of its files, so name them, as in `{folder}/**/*.input`",
    "{problem}; una carpeta no agrega sus archivos: hay que indicarlos, como en "
    "`{folder}/**/*.input`",
)
INCLUDE_IS_LIST = Phrase(
    "{problem}; commas and braces make no list, so give each pattern by itself",
    "{problem}; las comas y las llaves no forman una lista: indicar cada patrón por separado",
)
INCLUDE_IS_EXTENSION = Phrase(
    "{problem}; for that extension, write `*{extension}`",
    "{problem}; para esa extensión, escribir `*{extension}`",
)
INCLUDE_WITHOUT_SEARCH = Phrase(
    "the `--include` pattern `{pattern}` adds nothing, since no folder is searched; name a "
    "folder, and put the pattern in quotes",
    "el patrón `{pattern}` de `--include` no agrega nada, porque no se busca en ninguna carpeta; "
    "indicar una carpeta y escribir el patrón entre comillas",
)

AT_PLACE = Phrase(
    "line {line}, column {column}: {problem}", "línea {line}, columna {column}: {problem}"
)
FIRST_OF_SEVERAL = Phrase(
    "{problem} (the first of {count} such places)", "{problem} (es el primero de {count} casos)"
)
PASTED_CHARACTER = Phrase(
    "there is a stray character, {character}; {help}",
    "hay un carácter extraño, {character}; {help}",
)
PASTED_FENCE = Phrase(
    "this line is a Markdown fence, pasted with the settings; delete it",
    "esta línea es una marca de bloque de Markdown, pegada con la configuración; borrarla",
)
PASTED_LABEL = Phrase(
    "`{text}` is a web page's label, pasted with the settings; delete the line",
    "`{text}` es un rótulo de una página web, pegado con la configuración; borrar la línea",
)
PASTED_HTML = Phrase(
    "`{text}` is HTML; copy the settings as the page shows them, not from its source",
    "`{text}` es HTML; copiar la configuración tal como se ve en la página, no de su código fuente",
)
