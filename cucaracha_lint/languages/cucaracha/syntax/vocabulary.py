"""Words of the languages that students know, in lower case, and what each stands for."""

from typing import NamedTuple

from .ast import Type


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _spellings(meant: Type, words: str) -> dict[str, Type]:
    return dict.fromkeys(words.split(), meant)


KEYWORD_TRANSLATIONS = {
    "si": "if",
    "sino": "else",
    "mientras": "while",
    **dict.fromkeys(("retornar", "retorna", "devolver", "devuelve", "regresar"), "return"),
    "y": "and",
    "o": "or",
    "no": "not",
}
LITERAL_TRANSLATIONS = {"verdadero": "True", "falso": "False"}
DIVISION_WORDS = _words("mod div rem")
ELIF_WORDS = _words("elif elsif elseif")
ELSE_WORDS = ELIF_WORDS | _words("else sino")
JUMPS = _words("break continue")

FUNCTION_WORDS = _words(
    "def func function fn funcion función proc procedure procedimiento subproceso subalgoritmo void"
)
MODIFIERS = _words("public private static final unsigned const constante mut")
UNIT_WORDS = _words("unit void none")
TYPE_WORDS: dict[str, Type] = {"int": "Int", "integer": "Int", "vec": "Vec"}
TYPE_WORDS |= _spellings("Bool", "bool boolean")
# These may hold more than ours do, or may be something else.
LIKELY_TYPES = (
    TYPE_WORDS
    | _spellings("Int", "long short longint number num numero número nat entero enteros")
    | _spellings("Bool", "logico lógico booleano")
    | _spellings("Vec", "vector array list lista arreglo")
)
CHARACTER_TYPES = _words("char caracter")
MISSING_TYPES = CHARACTER_TYPES | _words("float double real string str cadena texto")
DECLARING_WORDS = _words("var let const val auto definir dimension dimensionar constante")

COUNTING_LOOPS = _words("for foreach para")
# What comes between a counter's first and last value, and the sign of its step.
COUNTING_WORDS = {"to": 1, "hasta": 1, "downto": -1}
STEP_WORDS = _words("step con paso")
# Loops that test at their end, and the words of that test: whether it asks to go on.
BODY_FIRST_LOOPS = _words("do hacer repeat repetir")
LOOP_TESTS = {"while": True, "mientras": True, "until": False, "hasta": False}

# What may stand between a header and its body, open the body, and close it.
BODY_MARKERS = _words(": then do entonces hacer")
BODY_OPENERS = _words("begin inicio")
PLAIN_CLOSERS = _words("end fin")
CLOSED_WORDS = _words(
    "if while for function si mientras para funcion función proceso algoritmo subproceso "
    "subalgoritmo procedimiento"
)
BODY_CLOSERS = PLAIN_CLOSERS.union(
    ("fi", "od", "wend"),
    (closer + gap + word for closer in PLAIN_CLOSERS for gap in ("", "_") for word in CLOSED_WORDS),
)
MAIN_HEADERS = _words("algoritmo proceso")
# Lines that say how a program is put together, which one file has no use for.
PREAMBLE_WORDS = _words("program programa uses import from using package module")

LENGTH_WORDS = _words("length size len")
LENGTH_FUNCTIONS = LENGTH_WORDS | _words("sizeof longitud largo")
READERS = _words("leer read readln scanf input cin")


class Printer(NamedTuple):
    """How another language's way to print treats its arguments."""

    separator: str = ""
    ending: str = ""
    has_format: bool = False
    # Whether it prints each argument before it computes the next.
    is_stream: bool = False


PRINTERS = {
    **dict.fromkeys(("print", "console.log"), Printer(" ", "\n")),
    **dict.fromkeys(
        ("println", "puts", "putstrln", "system.out.println", "console.writeline"),
        Printer(ending="\n"),
    ),
    **dict.fromkeys(
        ("writeln", "escribir", "imprimir", "mostrar"), Printer(ending="\n", is_stream=True)
    ),
    **dict.fromkeys(("write", "cout"), Printer(is_stream=True)),
    **dict.fromkeys(
        ("putstr", "putstring", "system.out.print", "console.write", "process.stdout.write"),
        Printer(),
    ),
    **dict.fromkeys(("printf", "system.out.printf"), Printer(has_format=True)),
}

# The words that a foreign statement may start with.
STATEMENT_WORDS = _words("if while return switch match pass si mientras").union(
    *(COUNTING_LOOPS, BODY_FIRST_LOOPS, ELSE_WORDS, JUMPS, BODY_CLOSERS, READERS),
    *(DECLARING_WORDS, MODIFIERS, LIKELY_TYPES, MISSING_TYPES),
    (word for word, keyword in KEYWORD_TRANSLATIONS.items() if keyword == "return"),
    (name.partition(".")[0] for name in PRINTERS),
)
# The words that may come straight after a value.
BETWEEN_VALUES = _words("y o and or in of sin").union(
    *(DIVISION_WORDS, COUNTING_WORDS, STEP_WORDS, LOOP_TESTS, ELSE_WORDS, JUMPS),
    *(BODY_MARKERS, BODY_OPENERS, BODY_CLOSERS),
)
