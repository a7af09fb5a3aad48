"""The words that reports add to the diagnostics."""

from cucaracha_lint.core.messages.phrases import Phrase

SEVERITIES = {"error": Phrase("error", "error"), "warning": Phrase("warning", "advertencia")}
HELP_LABEL = Phrase("help:", "ayuda:")
FIXABLE = Phrase("`--fix` corrects this", "`--fix` lo corrige")
SUGGESTED = Phrase(
    "`--fix --unsafe-fixes` applies this suggestion",
    "`--fix --unsafe-fixes` aplica esta sugerencia",
)
SHOWN_ABOVE = Phrase(
    "{correction}, as shown above for line {line}",
    "{correction}, como se muestra arriba para la línea {line}",
)
REST_OF_CHANGE = Phrase("`{flags}` shows the whole change", "`{flags}` muestra el cambio completo")
REPEATS = Phrase("{count} more like this, on {lines}", "{count} más como este, en {lines}")
ONE_LINE = Phrase("line {number}", "la línea {number}")
SEVERAL_LINES = Phrase("lines {numbers} and {last}", "las líneas {numbers} y {last}")

FILES = (Phrase("{count} file", "{count} archivo"), Phrase("{count} files", "{count} archivos"))
ERRORS = (Phrase("{count} error", "{count} error"), Phrase("{count} errors", "{count} errores"))
WARNINGS = (
    Phrase("{count} warning", "{count} advertencia"),
    Phrase("{count} warnings", "{count} advertencias"),
)
ALL_CLEAR = Phrase("No problems in {files}.", "Sin problemas en {files}.")
TOTALS = Phrase("{errors} and {warnings} in {files}.", "{errors} y {warnings} en {files}.")
DID_NOT_FIT = Phrase(
    "{count} more did not fit here; the step's log has them all.",
    "No hay espacio aquí para {count} más; la lista completa está en el registro del paso.",
)
ALL_PASSED = (
    Phrase("{count} test passed.", "Pasó {count} prueba."),
    Phrase("{count} tests passed.", "Pasaron {count} pruebas."),
)
SOME_FAILED = Phrase(
    "Tests: {passed} passed, {failed} failed.", "Pruebas: {passed} bien, {failed} mal."
)
NO_TESTS = Phrase("No tests.", "No hay pruebas.")
SOME_COMPARED = Phrase(
    "{tally} Compared with a result: {compared} of {total}; the rest have no `.expected`.",
    "{tally} Comparadas con un resultado: {compared} de {total}; el resto no tiene `.expected`.",
)

STAGE = Phrase("Stage", "Etapa")
PASSED = Phrase("Passed", "Bien")
TOTAL = Phrase("Total", "En total")
ORIGINS = {
    "suite": Phrase("Suite", "Batería"),
    "own": Phrase("Yours", "Propias"),
    "random": Phrase("Random", "Al azar"),
}
STUDENT = Phrase("Student", "Estudiante")
SCORE = Phrase("Score", "Nota")
REASON = Phrase("Reason", "Motivo")
NOT_JUDGED = Phrase(
    "Not judged, since they have no command: {options}.",
    "Sin evaluar, porque no tienen un comando: {options}.",
)
SEED = Phrase(
    "The random programs are those of `--seed {seed}`.",
    "Los programas al azar son los de `--seed {seed}`.",
)
WRONG_TESTS = Phrase(
    "Tests that are wrong themselves, and so were given to no command: {count}.",
    "Pruebas que están mal, y por eso no se le dieron a ningún comando: {count}.",
)
TRY_KEEP = Phrase(
    "`--keep FOLDER` saves the program of each failure as a test.",
    "`--keep CARPETA` guarda el programa de cada fallo como una prueba.",
)
FAIL_THIS_WAY = (
    Phrase("{count} test fails this way: {names}", "{count} prueba falla así: {names}"),
    Phrase("{count} tests fail this way: {names}", "{count} pruebas fallan así: {names}"),
)
SEEM_TO_SHARE_IT = Phrase(
    "{count} tests fail in several ways, and seem to have this cause: {names}",
    "{count} pruebas fallan de varias formas, y parecen tener esta causa: {names}",
)
OF_TESTS = Phrase("{message}; tests: {count}", "{message}; pruebas: {count}")
AT_LINE = Phrase("line {line}: {message}", "línea {line}: {message}")
REPEAT = Phrase("To repeat it: {command}", "Para repetirlo: {command}")
