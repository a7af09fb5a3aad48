"""What the server says."""

from cucaracha_lint.core.messages.phrases import Phrase

ADD = Phrase("add `{new}`", "agregar `{new}`")
REMOVE = Phrase("remove `{old}`", "quitar `{old}`")
REPLACE = Phrase("replace `{old}` with `{new}`", "reemplazar `{old}` por `{new}`")
BOTH = Phrase("{first} and {second}", "{first} y {second}")
REWRITE = Phrase("rewrite {lines} ({problem})", "reescribir {lines} ({problem})")
ONE_LINE = Phrase("line {number}", "la línea {number}")
LINES = Phrase("lines {first} to {last}", "las líneas {first} a {last}")
SUGGESTION = Phrase("Suggestion: {action}", "Sugerencia: {action}")
FIX_ALL = Phrase(
    "cucaracha-lint: apply every certain fix",
    "cucaracha-lint: aplicar todas las correcciones seguras",
)
IGNORE_HERE = Phrase("Ignore `{rule}` here", "Ignorar `{rule}` aquí")
EXPECTED = Phrase("as this test expects: {message}", "como espera esta prueba: {message}")

ERROR_AT = Phrase(
    "line {line} has an error: {message}", "la línea {line} tiene un error: {message}"
)
NOT_FORMATTED = Phrase("Not formatted: {problem}", "No se dio formato: {problem}")
NO_AST = Phrase("There is no AST, because {problem}", "No hay AST, porque {problem}")
NOT_OPEN = Phrase("the file is not open", "el archivo no está abierto")
AST_TOO_LONG = Phrase("its text is too long to show", "su texto es demasiado largo para mostrarlo")
