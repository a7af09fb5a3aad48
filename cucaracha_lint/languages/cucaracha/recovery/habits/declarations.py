"""Declarations of variables, which Cucaracha does without."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.recovery.reader import ErrorIndex, Place, Reader
from cucaracha_lint.languages.cucaracha.rewrite.declarations import (
    Declarator,
    as_assignments,
    hides_a_variable,
)
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words
from cucaracha_lint.languages.cucaracha.syntax.lexer import TYPES
from cucaracha_lint.languages.cucaracha.syntax.recovered import Declaration, NoValue

from .types import after_word

DECLARATION = Phrase(
    "variables are not declared in Cucaracha",
    "en Cucaracha las variables no se declaran",
)
DECLARATION_HELP = Phrase(
    "the first assignment creates the variable and gives it its type: `{form}`",
    "la primera asignación crea la variable y le da su tipo: `{form}`",
)

REMOVE_DECLARATION_HELP = Phrase(
    "remove this: the first assignment creates the variable and gives it its type",
    "quitar esto: la primera asignación crea la variable y le da su tipo",
)
NEW_NAME_HELP = Phrase(
    "first rename the variable declared here: in a function, one name is always one variable",
    "renombrar antes la variable declarada aquí: en una función, un nombre es una sola variable",
)
STATIC_HELP = Phrase(
    "no variable lasts from one call to the next; pass its value in, and return the new one",
    "ninguna variable se conserva entre llamadas; pasar su valor, y devolver el nuevo",
)
OWN_BOUNDS_HELP = Phrase(
    "make a vector by writing out its elements, and mind that its first index is always 0",
    "crear el vector escribiendo sus elementos, y tener en cuenta que se indexa desde 0",
)

_JOINERS = ("como", "in", "of")
_SURE_DECLARERS = {*words.TYPE_WORDS, "var", "let", "const", "val", "auto"}
_TYPES = words.MISSING_TYPES.union(words.LIKELY_TYPES)
_DECLARERS = _TYPES | words.DECLARING_WORDS | words.MODIFIERS


def first_name(reader: Reader) -> int | None:
    """If a declaration starts here, the index of its first name."""
    tokens, index = reader.tokens, reader.index
    while (word := tokens.word(index)) in _DECLARERS and tokens[index].kind in ("ID", *TYPES):
        after = after_word(tokens, index)
        is_apart = tokens[after].starts_line and word not in ("var", "const")
        is_followed = tokens[after].kind in ("ID", *TYPES) and tokens.word(after) not in _JOINERS
        if not is_followed or is_apart:
            break
        index = after
    if tokens[index].kind != "ID" or tokens[index + 1].kind == "(":
        return None
    if index > reader.index:
        return index
    last = tokens.last_name(index, ",")
    is_typed = tokens[last + 1].kind == ":" and tokens[last + 2].text.lower() in _TYPES
    return index if is_typed else None


def declaration(reader: Reader) -> ast.Stmt | None:
    """`var x := 1`, `int a = 1, b`, `a, b : integer` and `Definir x Como Entero`."""
    name = first_name(reader)
    if name is None:
        return None
    start, variable = reader.token.start, reader.tokens[name].text
    error = reader.report(DECLARATION(), DECLARATION_HELP(form=f"{variable} := ..."))
    said = [each.text.lower() for each in reader.tokens[reader.index : name]]
    reader.move_to(name)
    first, value_start = _declarator(reader, said)
    declarators = [first]
    while reader.peek().kind == "ID" and reader.accept(","):
        declarators.append(_declarator(reader, said)[0])
    node = Declaration(start, reader.end, [each.assignment for each in declarators])
    is_single = len(declarators) == 1 and value_start is not None
    reader.amend(error, end=reader.tokens[name].end if is_single else reader.end)
    if "static" in said:
        reader.amend(error, help=STATIC_HELP())
    elif _OWN_BOUNDS in said or any(each.startswith("dimension") for each in said):
        reader.amend(error, help=OWN_BOUNDS_HELP())
    elif _UNKNOWN_LENGTH in said or not words.MISSING_TYPES.isdisjoint(said):
        pass
    elif is_single and value_start:
        prefix = reader.replacement(start, reader.tokens[value_start - 1].end, f"{variable} :=")
        is_sure = _SURE_DECLARERS.issuperset(set(said) - {"[", "]"})

        def drop_the_words(scope: Scope) -> None:
            # Declared again, it may be meant as a second variable, which Cucaracha would merge.
            if is_sure and scope.first_mention(variable) is first.assignment:
                reader.amend(error, fix=prefix)
            elif reader.may_suggest():
                if hides_a_variable(scope, node):
                    reader.amend(error, help=NEW_NAME_HELP())
                else:
                    reader.amend(error, suggestion=prefix)

        reader.later(node, drop_the_words)
    else:
        reader.accept(";")
        reader.suggest(error, node, lambda scope: _rewrite(reader, scope, error, node, declarators))
    return node


# Among the words of a declaration, these stand for brackets that cannot be translated.
_OWN_BOUNDS, _UNKNOWN_LENGTH = "[1..n]", "[n]"


def _declarator(reader: Reader, said: list[str]) -> tuple[Declarator, int | None]:
    """It adds its type to `said`. Also gives the token at which a plain value starts."""
    name = reader.take()
    length = _length(reader, said)
    type_word = reader.peek().text.lower()
    if reader.word in (":", "como") and type_word in _TYPES:
        said.append(type_word)
        reader.move_to(reader.index + 2)
        if reader.kind == "[":  # Pascal's `array[1..5] of integer`.
            _length(reader, said)
            said.append(_OWN_BOUNDS)
        if reader.word == "of":
            reader.move_to(min(reader.index + 2, reader.tokens.end_index))
    width = 1 if reader.kind in (":=", "=") else reader.tokens.arrow_length(reader.index)
    value: ast.Expr = NoValue(reader.end, reader.end)
    value_start = None
    if width:
        reader.move_to(reader.index + width)
        if reader.kind == "{" and reader.index in reader.tokens.partners:
            start = reader.token.start
            elements = reader.items("}")
            value = ast.ExprVecMake(start, reader.end, elements)
        else:
            value_start = None if length else reader.index
            value = reader.expression(Place.VALUE)
    reader.function.variables.add(name.text)
    return Declarator(ast.StmtAssign(name.start, reader.end, name.text, value), length), value_start


def _length(reader: Reader, said: list[str]) -> str | None:
    after = reader.tokens.after_brackets(reader.index) if reader.kind == "[" else None
    if after is None:
        return "" if "[" in said else None
    digits = reader.tokens.text[reader.token.end : reader.tokens[after - 1].start].strip()
    reader.move_to(after)
    if digits and not (digits.isascii() and digits.isdigit()):
        said.append(_UNKNOWN_LENGTH)
    return digits


def _rewrite(
    reader: Reader,
    scope: Scope,
    error: ErrorIndex,
    node: Declaration,
    declarators: list[Declarator],
) -> list[Replacement]:
    """It also gives the error its help."""
    if hides_a_variable(scope, node):
        reader.amend(error, help=NEW_NAME_HELP())
        return []
    lines = as_assignments(scope, declarators)
    if lines is None:
        return []
    advice = DECLARATION_HELP(form=" ".join(lines)) if lines else REMOVE_DECLARATION_HELP()
    reader.amend(error, help=advice)
    is_possible = scope.may_split(node) if lines else scope.may_remove(node)
    return scope.layout.replace_statement(node, lines) if is_possible else []


def pascal_section(reader: Reader, statements: list[ast.Stmt]) -> None:
    """The declarations between a function's header and its `begin`."""
    while reader.word not in words.BODY_OPENERS and reader.kind not in ("}", END):
        reader.statement(statements)
