"""Lists, vectors and lengths as other languages write them."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.languages.cucaracha.recovery.reader import UNCLEAR_PRODUCT, Place, Reader
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import Foreign, Length, UnknownExpr
from cucaracha_lint.languages.cucaracha.syntax.vocabulary import LENGTH_WORDS
from cucaracha_lint.parsing.wording import WRITE

TRAILING_COMMA = Phrase(
    "a `,` cannot come just before `{closer}`",
    "no puede haber una `,` justo antes de `{closer}`",
)
TRAILING_COMMA_HELP = Phrase(
    "remove it: commas go only between items",
    "quitarla: las comas van solo entre un elemento y otro",
)
LENGTH_OF_EXPRESSION = Phrase(
    "only the name of a vector can follow `#`",
    "después de `#` solo puede ir el nombre de un vector",
)
NAME_IT_HELP = Phrase(
    "assign the vector first, as in `w := [1, 2]`, and then write `{use}`",
    "asignar primero el vector a una variable, como en `w := [1, 2]`, y después escribir `{use}`",
)
MEMBER = Phrase(
    "Cucaracha has no objects, so nothing can follow a `.`",
    "Cucaracha no tiene objetos, así que nada puede ir después de un `.`",
)
MEMBER_HELP = Phrase(
    "a vector has only `#v` and `v[i]`, and never changes length",
    "un vector solo tiene `#v` y `v[i]`, y nunca cambia de longitud",
)
MATRIX_HELP = Phrase(
    "elements are Ints, never vectors; keep a table in one vector, as `v[row * width + column]`",
    "los elementos son Int, nunca vectores; para una tabla, usar un solo vector, como en `v[fila "
    "* ancho + columna]`",
)
INDEX_OF_EXPRESSION = Phrase(
    "only the name of a vector can be indexed",
    "solo se puede indexar el nombre de un vector",
)
BRACED_VECTOR = Phrase(
    "a vector is written in square brackets, not braces",
    "un vector se escribe entre corchetes, no entre llaves",
)
IMPLICIT_PRODUCT = Phrase(
    "a name cannot start with a digit, and a product needs its `*`",
    "un nombre no puede empezar con un dígito, y un producto necesita su `*`",
)
MISSING_TIMES = Phrase(
    "a product needs its `*`",
    "un producto necesita su `*`",
)


def trailing_comma(reader: Reader, closer: str) -> bool:
    """`[1, 2,]`, once the comma has been read."""
    if reader.kind != closer:
        return False
    at = reader.previous.start, reader.previous.end
    reader.report(TRAILING_COMMA(closer=closer), TRAILING_COMMA_HELP(), [(*at, "")], at=at)
    return True


def length_of_expression(reader: Reader, start: int) -> ast.Expr | None:
    """`#(v)` and `#[1, 2]`, once the `#` has been read."""
    after = reader.tokens.after_brackets(reader.index) if reader.kind in ("(", "[") else None
    if after is None:
        return None
    name, at = reader.peek(), (reader.token.start, reader.tokens[after - 1].end)
    if reader.kind == "(" and name.kind == "ID" and after == reader.index + 3:
        fix = reader.replacement(*at, name.text)
        reader.report(LENGTH_OF_EXPRESSION(), WRITE(form=f"#{name.text}"), fix, at=at)
        reader.move_to(after)
        return Length(start, reader.end, [ast.ExprVecLength(start, name.end, name.text)])
    reader.report(LENGTH_OF_EXPRESSION(), NAME_IT_HELP(use="#w"), at=at)
    parts = reader.items(")" if reader.kind == "(" else "]")
    return UnknownExpr(start, reader.end, parts)


def member(reader: Reader, start: int, owner: ast.Expr) -> ast.Expr | None:
    """`v.length`, `v.size()` and `v.append(1)`."""
    name = reader.peek()
    if reader.kind != "." or name.kind != "ID" or name.starts_line:
        return None
    dot = reader.token.start
    reader.move_to(reader.index + 2)
    if name.text in LENGTH_WORDS and isinstance(owner, ast.ExprVar) and owner.start == start:
        if (reader.kind, reader.peek().kind) == ("(", ")"):
            reader.move_to(reader.index + 2)
        form = f"#{owner.name}"
        fix = reader.replacement(start, reader.end, form)
        reader.report(MEMBER(), WRITE(form=form), fix, at=(dot, reader.end))
        return Length(start, reader.end, [ast.ExprVecLength(start, owner.end, owner.name)])
    reader.move_to(reader.tokens.last_name(reader.index - 1, ".") + 1)
    reader.report(MEMBER(), MEMBER_HELP(), at=(dot, reader.end))
    # It may name a library and no variable, so it is not checked.
    arguments = reader.items(")") if reader.kind == "(" else []
    return UnknownExpr(start, reader.end, arguments)


def member_of_target(reader: Reader, target: ast.Expr) -> ast.Stmt | None:
    """`v.append(1)` and `m[0][1] := 2`."""
    if reader.kind == "." and reader.peek().kind == "ID":
        reader.report(MEMBER(), MEMBER_HELP(), at=(reader.token.start, reader.peek().end))
    elif not index_of_expression(reader, target.start, target):
        return None
    reader.get_stuck()
    return Foreign(target.start, reader.end)


def index_of_expression(reader: Reader, start: int, vector: ast.Expr) -> ast.Expr | None:
    """`v[0][1]`, `[1, 2][0]` and `f()[0]`."""
    after = reader.tokens.after_brackets(reader.index) if reader.kind == "[" else None
    if after is None or reader.previous.kind not in ("]", ")") or reader.token.starts_line:
        return None
    advice = MATRIX_HELP() if isinstance(vector, ast.ExprVecDeref) else NAME_IT_HELP(use="w[i]")
    at = reader.token.start, reader.tokens[after - 1].end
    reader.report(INDEX_OF_EXPRESSION(), advice, at=at)
    indices = reader.items("]")
    return UnknownExpr(start, reader.end, [vector, *indices])


def braced_vector(reader: Reader) -> ast.Expr | None:
    """`{1, 2}`."""
    after = reader.tokens.after_brackets(reader.index)
    is_due = reader.previous.text in (":=", "=", "-", "\u2190", "(", ",", "{")
    if after is None or not is_due or reader.place is Place.CONDITION or not reader.is_balanced:
        return None
    opener, closer = reader.token, reader.tokens[after - 1]
    advice = WRITE(form=f"[{reader.tokens.text[opener.end : closer.start].strip()}]")
    # Only likely: in Python these braces make a set.
    suggestion = [(opener.start, opener.end, "["), (closer.start, closer.end, "]")]
    reader.report(BRACED_VECTOR(), advice, suggestion=suggestion)
    elements = reader.items("}")
    return ast.ExprVecMake(opener.start, reader.end, elements)


def implicit_product(reader: Reader, start: int, left: ast.Expr) -> None:
    """`2x`, `2(x)` and `(a)(b)`."""
    tokens, number, right = reader.tokens, reader.previous, reader.token
    is_number, is_glued = number.kind == "NUM", tokens.touches_previous(reader.index)
    if reader.kind == "(":
        end = tokens.after_brackets(reader.index)
        is_product = is_number or (number.kind == ")" and is_glued)
    else:
        end = reader.index + 1
        may_be_statement = tokens.is_assigned_or_called(reader.index)
        is_product = is_number and reader.kind == "ID" and is_glued and not may_be_statement
    if not is_product or end is None or right.starts_line:
        return
    form = f"{number.text if is_number else '(...)'} * {tokens.source(reader.index, end - 1)}"
    message = IMPLICIT_PRODUCT() if reader.kind == "ID" else MISSING_TIMES()
    suggestion = reader.replacement(number.end, right.start, " * ")
    reader.report(message, WRITE(form=form), at=(number.start, right.end), suggestion=suggestion)
    reader.read_as(UNCLEAR_PRODUCT, 0)
