"""Every option, once. The parser, `--help` and the shell completions are all made from this."""

from collections.abc import Sequence

from cucaracha_lint import languages
from cucaracha_lint.core.messages.phrases import LOCALES, Phrase
from cucaracha_lint.render import FORMATS

SHELLS = ("bash", "zsh", "fish", "powershell")

# What an option's value is, as `--help` calls it.
RULES = Phrase("RULES", "REGLAS")
RULE = Phrase("[RULE]", "[REGLA]")
FILE = Phrase("FILE", "ARCHIVO")
GLOB = Phrase("GLOB", "PATRÓN")
NUMBER = Phrase("N", "N")
NAME = Phrase("NAME", "NOMBRE")
COMMAND = Phrase("COMMAND", "COMANDO")
FOLDER = Phrase("FOLDER", "CARPETA")


class Option:
    """A `mode` is what the run does, so two of them do not go together."""

    def __init__(
        self,
        name: str,
        english: str,
        spanish: str,
        value: Phrase | None = None,
        *,
        choices: Sequence[str] = (),
        short: str | None = None,
        is_mode: bool = False,
    ) -> None:
        self.name = name
        self.meaning = Phrase(english, spanish)
        self.value = value
        self.choices = choices
        self.short = short
        self.is_mode = is_mode


_RULES = (
    Option(
        "--select",
        "Turn warnings on (comma-separated, or `all`)",
        "Activar advertencias (separadas por comas, o `all`)",
        RULES,
    ),
    Option(
        "--ignore",
        "Turn warnings off (comma-separated, or `all`)",
        "Desactivar advertencias (separadas por comas, o `all`)",
        RULES,
    ),
    Option("--strict", "Fail on warnings too", "Terminar con error también si hay advertencias"),
    Option(
        "--fail-on", "Fail on these warnings", "Terminar con error ante estas advertencias", RULES
    ),
    Option("--exit-zero", "Never fail on findings", "No terminar con error por lo encontrado"),
    Option(
        "--explain",
        "Show a rule's page, or list the rules",
        "Explicar una regla, o enumerarlas todas",
        RULE,
        is_mode=True,
    ),
    Option(
        "--run-steps",
        "Budget of the trial run behind the warnings, which 0 turns off; or of --run or --test",
        "Límite de la ejecución que busca advertencias (0 la desactiva), o de --run o --test",
        NUMBER,
    ),
)
_CHANGES = (
    Option(
        "--fix",
        "Correct the mistakes whose intent is certain",
        "Aplicar las correcciones seguras",
        is_mode=True,
    ),
    Option(
        "--reformat",
        "Lay the files out: their indentation and spaces; with --fix, after correcting them",
        "Dar formato a los archivos: su sangría y sus espacios; con --fix, después de corregirlos",
        is_mode=True,
    ),
    Option(
        "--diff",
        "Print the corrections, or what --reformat would do, as a patch; change nothing",
        "Mostrar las correcciones, o lo que haría --reformat, como un parche, sin aplicarlo",
        is_mode=True,
    ),
    Option(
        "--unsafe-fixes",
        "With --fix or --diff, take the suggestions too: they are the likely meaning, "
        "so read the result",
        "Con --fix o --diff, incluir también las sugerencias: son la intención probable, "
        "y conviene revisar el resultado",
    ),
)
_TESTS = (
    Option(
        "--test",
        "Judge each program, *.input too, by its .expected file or its `expect` comments",
        "Evaluar cada programa, también *.input, según su .expected o sus comentarios `expect`",
        is_mode=True,
    ),
    Option(
        "--update",
        "With --test, rewrite each .expected that differs",
        "Con --test, reescribir cada .expected que difiera",
    ),
    Option(
        "--create",
        "With --test, write an .expected for each program that has none",
        "Con --test, escribir un .expected para cada programa que no lo tenga",
        Phrase("KIND", "TIPO"),
        choices=("ast", "output"),
    ),
    Option(
        "--compiler",
        "With --test, judge this command; a test's path takes the place of {{}}, or goes last",
        "Con --test, evaluar este comando; la ruta de cada prueba reemplaza a {{}}, o va al final",
        COMMAND,
    ),
)
_JUDGING = (
    Option(
        "--judge",
        "Judge a compiler by our suite, by random programs, and by the tests at the paths; in "
        "each command, a test's path takes the place of {{}}, or goes last",
        "Evaluar un compilador con la batería de pruebas incluida, con programas al azar y con las "
        "pruebas de las rutas; en cada comando, la ruta de la prueba reemplaza a {{}}, o va al "
        "final",
        is_mode=True,
    ),
    Option(
        "--parser",
        "With --judge or --test, a command that prints the AST, and fails on a syntax error",
        "Con --judge o --test, un comando que imprime el AST, y falla ante un error de sintaxis",
        COMMAND,
    ),
    Option(
        "--checker",
        "Likewise, one that succeeds if and only if the program is accepted",
        "Igual, uno que termina bien si y solo si el programa se acepta",
        COMMAND,
    ),
    Option(
        "--assembly",
        "Likewise, one that prints NASM assembly, or writes it to {{out}}",
        "Igual, uno que imprime código para NASM, o lo escribe en {{out}}",
        COMMAND,
    ),
    Option(
        "--runner",
        "Likewise, one that prints what the program prints",
        "Igual, uno que imprime lo que imprime el programa",
        COMMAND,
    ),
    Option(
        "--rejects-with",
        "A command that prints TEXT has rejected the program, even with exit status 0",
        "Un comando que imprime TEXTO rechazó el programa, aunque termine con el código 0",
        Phrase("TEXT", "TEXTO"),
    ),
    Option(
        "--timeout",
        "The time limit of each run of a command (default: 10)",
        "El tiempo máximo de cada ejecución de un comando (por defecto, 10)",
        Phrase("SECONDS", "SEGUNDOS"),
    ),
    Option(
        "--random",
        "How many random programs (default: 200)",
        "Cuántos programas al azar (por defecto, 200)",
        NUMBER,
    ),
    Option(
        "--seed",
        "Which random programs (default: 1)",
        "Cuáles programas al azar (por defecto, 1)",
        NUMBER,
    ),
    Option(
        "--keep",
        "Save the smallest program of each failure there, as a test",
        "Guardar allí, como una prueba, el programa más pequeño de cada fallo",
        FOLDER,
    ),
    Option(
        "--class",
        "Judge each folder in FOLDER, running the commands from inside it",
        "Evaluar cada carpeta de CARPETA, ejecutando los comandos dentro de ella",
        FOLDER,
    ),
    Option(
        "--scores",
        "Write the table of results as CSV",
        "Escribir la tabla de resultados como CSV",
        FILE,
    ),
    Option(
        "--generate",
        "Write the random programs there, with their outputs, and judge nothing",
        "Escribir allí los programas al azar, con sus salidas, sin evaluar nada",
        FOLDER,
        is_mode=True,
    ),
)
_REPORT = (
    Option(
        "--format",
        "The report's form; by default pretty on a terminal, else gcc",
        "Forma del informe; por defecto, pretty en la terminal y, si no, gcc",
        Phrase("FORMAT", "FORMATO"),
        choices=FORMATS,
    ),
    Option(
        "--statistics",
        "Count the findings by rule, and do not list them",
        "Contar los problemas por regla, sin enumerarlos",
    ),
    Option("--output", "Write the report to FILE", "Escribir el informe en ARCHIVO", FILE),
    Option(
        "--quiet",
        "Print findings and troubles only: no summary",
        "Imprimir solo los problemas, sin el resumen",
        short="-q",
    ),
    Option(
        "--locale",
        "Language of the messages",
        "Idioma de los mensajes",
        Phrase("LOCALE", "IDIOMA"),
        choices=LOCALES,
    ),
    Option(
        "--color",
        "When to use colour",
        "Cuándo usar colores",
        Phrase("WHEN", "CUÁNDO"),
        choices=("auto", "always", "never"),
    ),
)
_FILES = (
    Option("--config", "Take the settings from FILE", "Tomar la configuración de ARCHIVO", FILE),
    Option(
        "--include",
        "Search for these files too, such as *.input; may be repeated",
        "Buscar también estos archivos, como *.input; puede repetirse",
        GLOB,
    ),
    Option(
        "--exclude",
        "Leave out what matches, as in .gitignore; may be repeated",
        "Omitir lo que coincida, como en .gitignore; puede repetirse",
        GLOB,
    ),
    Option(
        "--force-exclude",
        "Apply the excludes to files named outright too",
        "Aplicar las exclusiones también a los archivos indicados",
    ),
    Option(
        "--stdin-filename",
        "The name that standard input goes by",
        "Nombre que se le da a la entrada estándar",
        FILE,
    ),
    Option(
        "--language",
        "The programs' language; by default it goes by the extension",
        "Lenguaje de los programas; por defecto, según la extensión",
        NAME,
        choices=tuple(languages.BY_NAME),
    ),
    Option(
        "--jobs",
        "Use at most N processes (default: one a core)",
        "Usar como máximo N procesos (por defecto, uno por núcleo)",
        NUMBER,
    ),
)
_OTHER = (
    Option(
        "--run",
        "Run one program, and print its output",
        "Ejecutar un programa e imprimir su salida",
        is_mode=True,
    ),
    Option("--dump-ast", "Print one file's AST", "Imprimir el AST de un archivo", is_mode=True),
    Option(
        "--dump-tokens",
        "Print one file's tokens",
        "Imprimir los tokens de un archivo",
        is_mode=True,
    ),
    Option(
        "--lsp",
        "Serve the Language Server Protocol on standard input and output",
        "Funcionar como servidor LSP por la entrada y la salida estándar",
        is_mode=True,
    ),
    Option(
        "--stdio",
        "Accepted with --lsp, since editors pass it",
        "Se acepta con --lsp, porque los editores lo agregan",
    ),
    Option("--clientProcessId", "Likewise", "Lo mismo", NUMBER),
    Option(
        "--completions",
        "Print a shell's completion script",
        "Imprimir el script de autocompletado de un shell",
        Phrase("SHELL", "SHELL"),
        choices=SHELLS,
        is_mode=True,
    ),
    Option("--version", "Show the version", "Mostrar la versión", short="-V"),
    Option("--help", "Show this help", "Mostrar esta ayuda", short="-h"),
)

GROUPS = (
    (Phrase("Rules", "Reglas"), _RULES),
    (Phrase("Changes", "Cambios"), _CHANGES),
    (Phrase("Tests", "Pruebas"), _TESTS),
    (Phrase("Judging a compiler", "Evaluar un compilador"), _JUDGING),
    (Phrase("Report", "Informe"), _REPORT),
    (Phrase("Files", "Archivos"), _FILES),
    (Phrase("Other", "Otras opciones"), _OTHER),
)
OPTIONS = {option.name: option for _, options in GROUPS for option in options}
