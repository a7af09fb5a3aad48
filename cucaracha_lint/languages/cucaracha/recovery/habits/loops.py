"""Loops as other languages write them."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.languages.cucaracha.recovery.reader import Header, Place, Reader
from cucaracha_lint.languages.cucaracha.rewrite.loops import as_while
from cucaracha_lint.languages.cucaracha.syntax import ast, recovered
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words
from cucaracha_lint.languages.cucaracha.syntax.recovered import Declaration, UnknownExpr

from . import declarations
from .assignments import prefix_step
from .wording import NO_STATEMENT

FOR_LOOP_HELP = Phrase(
    "use `while`: set the counter before the loop, and step it at the end of the body",
    "usar `while`: darle un valor al contador antes del bucle y actualizarlo al final del cuerpo",
)
DO_WHILE_HELP = Phrase(
    "use a Bool: `again := True while again {{ ... again := condition }}`",
    "usar un Bool: `otra := True while otra {{ ... otra := condición }}`",
)
UNTIL_HELP = Phrase(
    "use a Bool: `again := True while again {{ ... again := not (condition) }}`",
    "usar un Bool: `otra := True while otra {{ ... otra := not (condición) }}`",
)

_LONGEST_STEP = 9
_Number = ast.ExprConstNum


def for_loop(reader: Reader) -> ast.Stmt:
    """In the way of C, Java, Python, Pascal or PSeInt."""
    header = Header(reader.index, "for", is_foreign=True)
    error = reader.report(NO_STATEMENT(word=reader.token.text), FOR_LOOP_HELP())
    start = reader.take().start
    with reader.covered_by(error):
        is_bracketed = reader.accept("(")
        loop = _header(reader)
        if is_bracketed:
            reader.require(")")
        if reader.kind == ";":  # C's empty body, which is seldom meant.
            reader.get_stuck()
    loop.body = reader.body(header)
    loop.start, loop.end, loop.parts = start, reader.end, [*loop.parts, loop.body]
    if isinstance(loop, recovered.ClauseLoop):
        loop.parts = [*loop.parts, *loop.steps]
    reader.suggest(error, loop, lambda scope: as_while(scope, loop))
    return loop


def _header(reader: Reader) -> recovered.Loop:
    tokens = reader.tokens
    declared = declarations.first_name(reader)
    name = reader.index if declared is None else declared
    joiner = tokens[name + 1].text.lower()
    is_declared = name > reader.index
    if tokens[name].kind == "ID" and joiner in ("in", "of", ":"):
        reader.move_to(name + 2)
        loop = _over(reader, name)
        is_bracketed = tokens[name - 1].kind == "(" and isinstance(loop, recovered.ElementLoop)
        if joiner == "in" and (is_declared or is_bracketed):  # JavaScript's gives the indices.
            return recovered.Loop(0, 0, loop.parts)
    elif _counts(reader, name):
        loop = _from_to(reader, name)
    else:
        return _clauses(reader)
    if is_declared:
        *before, variable = loop.parts
        loop.parts = [*before, Declaration(variable.start, variable.end, [variable])]
    return loop


def _variable(reader: Reader, index: int) -> ast.StmtAssign:
    name = reader.tokens[index]
    reader.function.variables.add(name.text)
    return ast.StmtAssign(name.start, reader.end, name.text, UnknownExpr(name.end, name.end))


def _over(reader: Reader, name: int) -> recovered.Loop:
    """`for x in v` and `for i in range(1, n)`."""
    source = reader.expression(Place.ARGUMENT)
    is_range = isinstance(source, ast.ExprCall) and source.name == "range"
    if not (is_range and isinstance(source, ast.ExprCall) and 1 <= len(source.arguments) <= 3):
        each = recovered.ElementLoop(0, 0, [source, _variable(reader, name)])
        each.element, each.vector = reader.tokens[name].text, source
        return each
    loop = recovered.CountingLoop(0, 0, [*source.arguments, _variable(reader, name)])
    loop.counter, loop.is_range = reader.tokens[name].text, True
    bounds, steps = source.arguments[:2], source.arguments[2:]
    loop.first, loop.limit = bounds[0] if len(bounds) > 1 else None, bounds[-1]
    loop.step = _written_number(steps[0]) if steps else 1
    return loop


def _written_number(node: ast.Expr | None) -> int:
    """Its value, or 0 if that is not written out: the sign of a step decides the loop's test."""
    match node:
        case ast.ExprConstNum(digits=digits) if len(digits) <= _LONGEST_STEP:
            return int(digits)
        case ast.ExprSub(left=ast.ExprConstNum(digits="0"), right=right):
            return -_written_number(right)
    return 0


def _first_value(reader: Reader, name: int) -> int | None:
    tokens = reader.tokens
    width = tokens.arrow_length(name + 1)
    if tokens[name + 1].text.lower() in (":=", "=", "desde", "from"):
        width = 1
    return name + 1 + width if width and tokens[name].kind == "ID" else None


def _counts(reader: Reader, name: int) -> bool:
    first = _first_value(reader, name)
    if first is None or reader.tokens[first + 1].kind == ";":  # C's `i = 0;` needs no try.
        return False
    after = reader.after_expression(first)
    return after is not None and after.text.lower() in words.COUNTING_WORDS


def _from_to(reader: Reader, name: int) -> recovered.Loop:
    """`for i := 9 downto 1`, and `Para i <- 1 Hasta 9 Con Paso 2`."""
    reader.move_to(_first_value(reader, name) or name)
    first = reader.expression(Place.ARGUMENT)
    word = reader.take().text.lower()
    limit = reader.expression(Place.ARGUMENT)
    parts: list[Node] = [first, limit]
    step = words.COUNTING_WORDS[word]
    if reader.token.text.lower() == "con" and reader.peek().text.lower() == "paso":
        reader.take()
    if reader.token.text.lower() in ("paso", "step") and not reader.token.starts_line:
        reader.take()
        size = reader.expression(Place.ARGUMENT)
        parts.append(size)
        step *= _written_number(size)
    elif word == "hasta" and isinstance(first, _Number) and isinstance(limit, _Number):
        step = -1 if first.value > limit.value else 1  # PSeInt finds the direction.
    loop = recovered.CountingLoop(0, 0, [*parts, _variable(reader, name)])
    loop.counter, loop.is_range = reader.tokens[name].text, False
    loop.first, loop.limit, loop.step = first, limit, step
    return loop


def _clauses(reader: Reader) -> recovered.Loop:
    """`for (int i = 0; i < n; i++)`."""
    loop, count = recovered.ClauseLoop(0, 0), len(reader.errors)
    declared = declarations.declaration(reader)
    loop.setup = [declared] if declared else _statements(reader)
    if reader.previous.kind != ";" or not declared:
        reader.require(";")
    loop.condition = None if reader.kind == ";" else reader.expression(Place.CONDITION)
    reader.require(";")
    loop.steps = _statements(reader)
    loop.errors = reader.errors[count:]
    loop.parts = [*loop.setup, *filter(None, [loop.condition])]
    return loop


def _statements(reader: Reader) -> list[ast.Stmt]:
    statements = []
    while reader.kind in ("ID", "++", "--"):
        statement = reader.simple_statement() if reader.kind == "ID" else prefix_step(reader)
        if statement is None:
            break
        statements.append(statement)
        if not reader.accept(","):
            break
    return statements


def body_first_loop(reader: Reader) -> ast.Stmt | None:
    """`do ... while` and `repeat ... until`."""
    following = reader.peek()
    if not (following.starts_line or following.kind in ("{", ":", "ID", "if", "++", "--")):
        return None
    header = Header(reader.index, "do", is_foreign=True)
    error = reader.report(NO_STATEMENT(word=f"{reader.token.text} ... while"), DO_WHILE_HELP())
    word = reader.take()
    body = reader.body(header)
    goes_on = words.LOOP_TESTS.get(reader.word)
    first = reader.index + (2 if reader.peek().text.lower() == "que" else 1)
    after = None if goes_on is None else reader.after_expression(first)
    has_marker = after and after.text.lower() in words.BODY_MARKERS and not after.starts_line
    if after is None or after.kind == "{" or has_marker:
        reader.function.is_structure_clear = False
        return recovered.Foreign(word.start, reader.end, [body])
    message = NO_STATEMENT(word=f"{word.text} ... {reader.token.text}")
    reader.amend(error, message=message, help=DO_WHILE_HELP() if goes_on else UNTIL_HELP())
    reader.move_to(first)
    with reader.covered_by(error):
        condition = reader.expression(Place.CONDITION)
    loop = recovered.BodyFirstLoop(word.start, reader.end, [body, condition])
    loop.body, loop.condition, loop.is_until = body, condition, not goes_on
    reader.accept(";")
    reader.suggest(error, loop, lambda scope: as_while(scope, loop))
    return loop
