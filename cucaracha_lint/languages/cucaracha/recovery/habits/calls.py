"""Calls without parentheses."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.languages.cucaracha.recovery.reader import Place, Reader
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import Foreign, UnfinishedCall
from cucaracha_lint.languages.cucaracha.syntax.tokens import OPERAND_STARTS
from cucaracha_lint.languages.cucaracha.syntax.vocabulary import BETWEEN_VALUES
from cucaracha_lint.parsing.wording import WRITE

NO_PARENTHESES = Phrase(
    "a call needs parentheses around its arguments",
    "una llamada lleva sus argumentos entre paréntesis",
)

_BUILTINS = ("putChar", "putNum")


def is_function(reader: Reader, name: str) -> bool:
    is_variable = name in reader.function.variables
    return not is_variable and (name in _BUILTINS or name in reader.source.names_after_fun)


def starts_argument(reader: Reader) -> bool:
    """Whether an operand is next on the line, and not a statement or a word such as `then`."""
    if reader.kind not in OPERAND_STARTS or reader.token.starts_line:
        return False
    if reader.kind != "ID":
        return True
    name = reader.token.text
    is_joining = name.lower() in BETWEEN_VALUES and name not in reader.function.variables
    return not is_joining and reader.peek().kind not in (":=", "+=", "-=", "*=")


def call_without_parentheses(reader: Reader) -> ast.Stmt | None:
    """Haskell's `putNum a + 1`, and Pascal's call of a procedure by its name alone."""
    name, first = reader.token, reader.index
    if not reader.word or reader.peek().kind == "(" or not is_function(reader, name.text):
        return None
    end = reader.end_if_read(first + 1, lambda: _statement_arguments(reader))
    after = reader.tokens[first if end is None else end]
    if end is None or not (after.starts_line or after.kind in (";", "}")):
        return None
    if name.text in _BUILTINS and end == first + 1:
        return None
    reader.take()
    error = reader.report(NO_PARENTHESES(), at=name)
    with reader.covered_by(error):
        arguments = _statement_arguments(reader)
    form = f"{name.text}({', '.join(map(reader.layout.code, arguments))})"
    fits = name.text not in _BUILTINS or len(arguments) == 1
    edits = reader.layout.replace(name.start, reader.end, [form]) if fits else []
    reader.amend(error, help=WRITE(form=form), suggestion=edits)
    call = UnfinishedCall(name.start, reader.end, name.text, arguments)
    return Foreign(name.start, reader.end, [call])


def _statement_arguments(reader: Reader) -> list[ast.Expr]:
    arguments = []
    while starts_argument(reader):
        arguments.append(reader.expression(Place.VALUE))
    return arguments
