"""`--help`."""

from collections.abc import Iterator
from textwrap import fill

from cucaracha_lint.cli import wording as say
from cucaracha_lint.cli.options.table import GROUPS, OPTIONS, Option
from cucaracha_lint.core.messages.phrases import Phrase

EXAMPLES = Phrase("Examples", "Ejemplos")
_EXAMPLES = (
    ("", Phrase("Check every program in this folder", "Revisar los programas de esta carpeta")),
    ("--fix tp1.cuca", Phrase("Correct what is certain", "Corregir lo que es seguro")),
    ("--run tp1.cuca", Phrase("Run a program", "Ejecutar un programa")),
    (
        "--test tests",
        Phrase("Judge them by their .expected", "Comparar con los .expected"),
    ),
    ("--judge --parser ./cuca", Phrase("Judge your compiler", "Evaluar un compilador propio")),
    ("--dump-ast tp1.cuca", Phrase("Print a program's AST", "Imprimir el AST de un programa")),
    ("--explain no-effect", Phrase("Read about a rule", "Leer la explicación de una regla")),
)
_WIDTH = 88


def usage(locale: str) -> Iterator[str]:
    margin = max(len(_synopsis(option, locale)) for option in OPTIONS.values()) + 2
    yield say.USAGE().word(locale) + "\n\n"
    yield fill(say.PURPOSE().word(locale), _WIDTH) + "\n"
    yield f"\n{EXAMPLES().word(locale)}:\n"
    width = max(len(arguments) for arguments, _ in _EXAMPLES)
    for arguments, purpose in _EXAMPLES:
        yield f"  cucaracha-lint {arguments:{width}}  {purpose().word(locale)}\n"
    for title, options in GROUPS:
        yield f"\n{title().word(locale)}:\n"
        for option in options:
            meaning = option.meaning().word(locale)
            if option.choices:
                meaning += f" ({', '.join(option.choices)})"
            first, others = _synopsis(option, locale).ljust(margin), " " * margin
            yield fill(
                meaning,
                _WIDTH,
                initial_indent=first,
                subsequent_indent=others,
                break_on_hyphens=False,
            )
            yield "\n"
    yield "\n" + fill(say.STATUSES().word(locale), _WIDTH, break_on_hyphens=False) + "\n"


def _synopsis(option: Option, locale: str) -> str:
    names = ", ".join(filter(None, (option.short, option.name)))
    return f"  {names} {option.value().word(locale)}" if option.value else f"  {names}"
