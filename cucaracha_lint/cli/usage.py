"""`--help`."""

from cucaracha_lint.core.messages.phrases import Phrase

HELP = Phrase(
    """\
Usage: cucaracha-lint [OPTIONS] [PATH ...]

Checks Cucaracha and Tiny programs. A folder is searched for .cuca and .tiny files;
the default is the current one, and `-` is standard input.

Rules:
  --select RULES         Turn warnings on (comma-separated, or `all`)
  --ignore RULES         Turn warnings off (comma-separated, or `all`)
  --strict               Fail on warnings too
  --explain [RULE]       Show a rule's page, or list the rules
  --run-steps N          Budget of the trial run behind the warnings; 0 turns it off

Fixes:
  --fix                  Correct the mistakes whose intent is certain
  --diff                 Print those corrections as a patch; change nothing
  --unsafe-fixes         With --fix or --diff, take the suggestions too: they are
                         the likely meaning, so read the result

Report:
  --format FORMAT        gcc, pretty, sarif, github or json
                         (default: pretty on a terminal, else gcc)
  --output FILE          Write the report to FILE
  --locale en|es         Language of the messages
  --color WHEN           auto, always or never

Files:
  --config FILE          Take the settings from FILE
  --exclude GLOB         Leave out what matches, as in .gitignore; may be repeated
  --force-exclude        Apply the excludes to files named outright too
  --stdin-filename NAME  The name that standard input goes by
  --language NAME        cucaracha or tiny (default: by the file's extension)
  --jobs N               Use at most N processes (default: one a core)

Other:
  --run                  Run one program, and print its output
  --dump-ast             Print one file's AST
  --dump-tokens          Print one file's tokens
  --lsp                  Serve the Language Server Protocol on standard input and output
  -V, --version          Show the version
  -h, --help             Show this help

Exit status: 0 no errors; 1 errors, or warnings with --strict; 2 wrong usage, bad
settings, an unreadable file or an internal failure.
""",
    """\
Uso: cucaracha-lint [OPCIONES] [RUTA ...]

Revisión de programas en Cucaracha y Tiny. En una carpeta se buscan los archivos .cuca
y .tiny; si no se indica ninguna se usa la actual, y `-` es la entrada estándar.

Reglas:
  --select REGLAS          Activar advertencias (separadas por comas, o `all`)
  --ignore REGLAS          Desactivar advertencias (separadas por comas, o `all`)
  --strict                 Terminar con error también si hay advertencias
  --explain [REGLA]        Explicar una regla, o enumerarlas todas
  --run-steps N            Límite de la ejecución de prueba; 0 para desactivarla

Correcciones:
  --fix                    Aplicar las correcciones seguras
  --diff                   Mostrar esas correcciones como un parche, sin aplicarlas
  --unsafe-fixes           Con --fix o --diff, incluir también las sugerencias: son
                           la intención probable, y conviene revisar el resultado

Informe:
  --format FORMATO         gcc, pretty, sarif, github o json
                           (por defecto, pretty en la terminal; si no, gcc)
  --output ARCHIVO         Escribir el informe en ARCHIVO
  --locale en|es           Idioma de los mensajes
  --color CUÁNDO           auto, always o never

Archivos:
  --config ARCHIVO         Tomar la configuración de ARCHIVO
  --exclude PATRÓN         Omitir lo que coincida, como en .gitignore; puede repetirse
  --force-exclude          Aplicar las exclusiones también a los archivos indicados
  --stdin-filename NOMBRE  Nombre que se le da a la entrada estándar
  --language NOMBRE        cucaracha o tiny (por defecto, según la extensión)
  --jobs N                 Usar como máximo N procesos (por defecto, uno por núcleo)

Otras opciones:
  --run                    Ejecutar un programa e imprimir su salida
  --dump-ast               Imprimir el AST de un archivo
  --dump-tokens            Imprimir los tokens de un archivo
  --lsp                    Funcionar como servidor LSP por la entrada y la salida estándar
  -V, --version            Mostrar la versión
  -h, --help               Mostrar esta ayuda

Código de salida: 0 sin errores; 1 errores, o advertencias con --strict; 2 uso o
configuración incorrectos, un archivo ilegible o un error interno.
""",
)
