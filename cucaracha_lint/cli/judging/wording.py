"""What `--judge` says."""

from cucaracha_lint.core.messages.phrases import Phrase

NEEDS_WSL = Phrase(
    "`--assembly` needs x86-64 Linux, which the assembly is written for; run this inside WSL, "
    "or use `--runner` with a script that compiles a program and runs it",
    "`--assembly` necesita Linux en x86-64, que es el destino del código; ejecutar esto dentro de "
    "WSL, o usar `--runner` con un script que compile un programa y lo ejecute",
)
NEEDS_LINUX = Phrase(
    "`--assembly` needs x86-64 Linux, which the assembly is written for; use a container or a "
    "virtual machine, or `--runner` with a script that compiles a program and runs it",
    "`--assembly` necesita Linux en x86-64, que es el destino del código; usar un contenedor o una "
    "máquina virtual, o `--runner` con un script que compile un programa y lo ejecute",
)
MISSING_TOOLS = Phrase(
    "`--assembly` needs nasm and gcc on the PATH; install what is missing, as in `sudo apt install "
    "{tools}`, or use `--runner` with a script that compiles a program and runs it",
    "`--assembly` necesita nasm y gcc en el PATH; instalar lo que falta, como en `sudo apt install "
    "{tools}`, o usar `--runner` con un script que compile un programa y lo ejecute",
)
BROKEN_TOOL = Phrase(
    "`--assembly` cannot be used, since `{tool}` fails even on correct assembly ({reason}); try "
    "`sudo apt install nasm gcc libc6-dev`",
    "no se puede usar `--assembly`, porque `{tool}` falla incluso con código correcto ({reason}); "
    "probar con `sudo apt install nasm gcc libc6-dev`",
)
NO_TESTS_FOR_STAGE = Phrase(
    "there is no test to give to the command of `{option}`, so it was not judged",
    "no hay ninguna prueba para darle al comando de `{option}`, así que no se evaluó",
)
NO_STUDENTS = Phrase(
    "{folder} has no folders; `--class` needs one for each student",
    "{folder} no tiene carpetas; `--class` necesita una por estudiante",
)
WOULD_OVERWRITE = Phrase(
    "{path} exists already, so nothing was written; choose another folder",
    "{path} ya existe, así que no se escribió nada; elegir otra carpeta",
)
GENERATED = Phrase(
    "Random programs written to {folder}, with their outputs: {count}. Their seed is {seed}.",
    "Programas al azar escritos en {folder}, con sus salidas: {count}. Su semilla es {seed}.",
)

FOR_OTHER_STAGES = Phrase(
    "tests for another language, or for a stage with no command, were not used ({count})",
    "no se usaron las pruebas de otro lenguaje, o de una etapa sin comando ({count})",
)
BAD_TWIN = Phrase(
    "{path} has an error, but a twin must be a valid program",
    "{path} tiene un error, pero un gemelo debe ser un programa válido",
)
NOT_RUN = Phrase(
    "{path} was not run, since {reason}; give it an .expected to have it run",
    "no se ejecutó {path}, porque {reason}; para que se ejecute necesita un .expected",
)
OPEN_QUESTIONS = {
    "fault": Phrase(
        "it has a bad index, or reads a variable with no value",
        "tiene un índice fuera de rango, o lee una variable sin valor",
    ),
    "overflow": Phrase("a value goes beyond 64 bits", "un valor supera los 64 bits"),
    "literal": Phrase("a literal is above 2147483647", "un literal supera 2147483647"),
    "character": Phrase("it prints a character outside ASCII", "imprime un carácter no ASCII"),
    "order": Phrase(
        "its result may depend on the order of evaluation",
        "su resultado puede depender del orden de evaluación",
    ),
    "parameters": Phrase("two parameters have one name", "dos parámetros se llaman igual"),
    "steps": Phrase("it runs for too long", "tarda demasiado"),
}

USE_REJECTS_WITH = Phrase(
    'it reports the error, but ends with status 0; add `--rejects-with "{text}"`, or end with '
    "status 1",
    'informa el error, pero termina con el código 0; agregar `--rejects-with "{text}"`, o terminar '
    "con el código 1",
)
REJECTS_NOTHING = Phrase(
    "it accepts every invalid program; if it has those checks, it must read the file that it is "
    "given, and reject with a status other than 0, or with the text of `--rejects-with`",
    "acepta todos los programas inválidos; si tiene esos controles, debe leer el archivo que se le "
    "pasa, y rechazarlo con un código distinto de 0, o con el texto de `--rejects-with`",
)
AST_IN_BANNER = Phrase(
    "the right AST is there, inside a banner of other text; print the AST alone, and the rest on "
    "standard error",
    "el AST correcto está, pero rodeado de otro texto; imprimir solo el AST, y el resto en la "
    "salida de errores",
)
AST_HAS_PREDEFINED = Phrase(
    "the AST is right, but it also has the built-in functions `putChar` and `putNum`; print only "
    "the functions of the file",
    "el AST es correcto, pero incluye las funciones predefinidas `putChar` y `putNum`; imprimir "
    "solo las funciones del archivo",
)
TAKES_NO_FILE = Phrase(
    "it gives the same answer for every program, so perhaps it takes no file name. The name goes "
    "last, or in the place of `{{}}`; to give the file as standard input, write "
    "`sh -c 'COMMAND < {{}}'`",
    "responde lo mismo para todos los programas, así que quizá no reciba el nombre del archivo. El "
    "nombre va al final, o en el lugar de `{{}}`; para pasar el archivo por la entrada estándar, "
    "escribir `sh -c 'COMANDO < {{}}'`",
)
USE_OUT = Phrase(
    "if it writes the assembly to a file, put `{{out}}` where that file's name goes, as in "
    '`--assembly "./cuca {{}} -o {{out}}"`',
    "si escribe el código en un archivo, poner `{{out}}` en el lugar de su nombre, como en "
    '`--assembly "./cuca {{}} -o {{out}}"`',
)
WRITE_TO_OUT = Phrase(
    "it must write the assembly to the file named by `{{out}}`; if it prints it, leave that out",
    "debe escribir el código en el archivo que indica `{{out}}`; si lo imprime, quitar esa opción",
)
SO_FAR = Phrase(
    "The first tests of `{option}` all fail in one way: {advice}.",
    "Las primeras pruebas de `{option}` fallan todas igual: {advice}.",
)
GAVE_UP = Phrase(
    "it {how} on each of the first {count} tests, so the rest were not run",
    "{how} en cada una de las primeras {count} pruebas, así que las demás no se ejecutaron",
)
HOPELESS_ENDINGS = {
    "TIME_LIMIT": Phrase("reached the time limit", "agotó el tiempo"),
    "CRASH": Phrase("crashed", "terminó de forma anormal"),
    "COULD_NOT_RUN": Phrase("could not run a program", "no pudo ejecutar un programa"),
}

TESTING = Phrase(
    "{stage}: {done} of {total}, {failed} failed", "{stage}: {done} de {total}, {failed} mal"
)
SHRINKING = Phrase(
    "{stage}: shrinking; {lines} lines after {runs} runs",
    "{stage}: reduciendo; {lines} líneas tras {runs} intentos",
)

AT_STAGE = Phrase("{stage}: {message}", "{stage}: {message}")
THE_COMPILER = Phrase("the compiler", "el compilador")
THE_PROGRAM = Phrase("the run of the compiled program", "el programa compilado")
THE_PROGRAMS_OUTPUT = Phrase("the output of the run", "la salida de la ejecución")
NO_ASSEMBLY = Phrase("the compiler gave no assembly", "el compilador no generó código")
ASSEMBLER_FAILED = Phrase(
    "the assembler, nasm, refused the assembly", "el ensamblador, nasm, rechazó el código generado"
)
LINKER_FAILED = Phrase(
    "the linker, gcc, refused the assembly", "el enlazador, gcc, rechazó el código generado"
)
LINE_OF_ASSEMBLY = Phrase(
    "line {number} of the assembly: {line}", "línea {number} del código generado: {line}"
)
ABOUT = Phrase("The test: {about}", "La prueba: {about}")
TWIN_FAILS = Phrase(
    "It rejects the test, but also fails on its twin, which has the fault mended. So that does "
    "not count.",
    "Rechaza la prueba, pero también falla con su gemelo, que tiene el error corregido. Por eso no "
    "cuenta.",
)
SHRUNK = Phrase("Shrunk from {name}:", "Reducido a partir de {name}:")
