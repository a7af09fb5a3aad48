"""Assignments as other languages write them."""

from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.recovery.reader import Place, Reader
from cucaracha_lint.languages.cucaracha.rewrite.layout import has_operator, parentheses, respell
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import Choice, Foreign, UnknownExpr
from cucaracha_lint.languages.cucaracha.syntax.tokens import ASSIGNMENTS, STEPS
from cucaracha_lint.languages.cucaracha.wording import DIVISION_HELP
from cucaracha_lint.parsing.wording import WRITE

from .wording import NO_OPERATOR, SPLIT

OTHER_ASSIGNS = Phrase(
    "an assignment is written with `:=`, not `{operator}`",
    "una asignación se escribe con `:=`, no con `{operator}`",
)
COMPARISON_STATEMENT_HELP = Phrase(
    "to assign, write `{target} := ...`",
    "para asignar, escribir `{target} := ...`",
)
COMPARISON_STATEMENT = Phrase(
    "`==` compares, and a comparison is not a statement",
    "`==` compara, y una comparación no es una instrucción",
)
REVERSED_COMPOUND_HELP = Phrase(
    "write `{target} := {target} {operator} ...` to change it, or `{target} := ...` to replace it",
    "escribir `{target} := {target} {operator} ...` para modificar su valor, o `{target} := ...` "
    "para reemplazarlo",
)
INCREMENT_HELP = Phrase(
    "change the variable in a statement of its own, as in `i := i {operator} 1`",
    "modificar la variable en una instrucción aparte, como en `i := i {operator} 1`",
)
INDEX_FIRST_HELP = Phrase(
    "write the whole assignment with `:=`; if an index has a call, keep it in a variable first",
    "escribir la asignación entera con `:=`; si un índice tiene una llamada, guardarlo antes en "
    "una variable",
)
SEVERAL_TARGETS = Phrase(
    "an assignment gives a value to only one variable",
    "una asignación le da valor a una sola variable",
)
SEVERAL_TARGETS_HELP = Phrase(
    "write one for each; to swap two, use a third: `t := x x := y y := t`",
    "escribir una asignación por variable; para intercambiar dos, usar una tercera: `t := x x := "
    "y y := t`",
)
UNFINISHED_LINE = Phrase(
    "`{operator}` cannot come here, because `{name}` was read as the end of the line above",
    "`{operator}` no puede ir aquí, porque `{name}` se leyó como el final de la línea anterior",
)
NEEDS_VALUE = Phrase(
    "a value is missing after this `{text}`",
    "falta un valor después de este `{text}`",
)

Target = ast.ExprVar | ast.ExprVecDeref

_OPERATIONS = {"+": ast.ExprAdd, "-": ast.ExprSub, "*": ast.ExprMul}


def assignment(reader: Reader, target: Target, value: ast.Expr) -> ast.Stmt:
    """The statement that has just been read."""
    if isinstance(target, ast.ExprVecDeref):
        name, index = target.name, target.index
        return ast.StmtVecAssign(target.start, reader.end, name, index, value, target.end)
    reader.function.variables.add(target.name)
    return ast.StmtAssign(target.start, reader.end, target.name, value)


def other_operator(reader: Reader, target: Target) -> None:
    """`x = 1`, `x <- 1`, `x : = 1` and `x == 1`."""
    code = reader.layout.code(target)
    width = 1 if reader.kind == "=" else reader.tokens.arrow_length(reader.index)
    if width:
        written = reader.tokens.source(reader.index, reader.index + width - 1)
        reader.fix_to(":=", OTHER_ASSIGNS(operator=written), width, WRITE(form=f"{code} := ..."))
    elif reader.kind == ":" and reader.peek().kind == "=" and not reader.peek().starts_line:
        reader.fix_to(":=", SPLIT(operator=":="), 2)
    elif reader.kind == "==":
        after = reader.after_expression(reader.index + 1)
        if after and after.kind != "{":
            advice = COMPARISON_STATEMENT_HELP(target=code)
            reader.report(COMPARISON_STATEMENT(), advice, suggestion=reader.replace_token(":="))
            reader.read_as(":=")


def reversed_compound(reader: Reader, target: Target) -> None:
    """`x =- 1` may mean `x -= 1` or `x = -1`."""
    sign, touches = reader.peek(), reader.tokens.touches_previous
    if reader.kind != "=" or sign.kind not in _OPERATIONS or not touches(reader.index + 1):
        return
    if sign.kind != "-" or not touches(reader.index + 2):
        advice = REVERSED_COMPOUND_HELP(target=reader.layout.code(target), operator=sign.kind)
        at = reader.token.start, sign.end
        reader.report(NO_OPERATOR(operator=f"={sign.kind}"), advice, at=at)
        reader.read_as(":=", 2)


def compound_assignment(reader: Reader, target: Target) -> ast.Stmt | None:
    """`x -= a + b`."""
    if reader.kind not in ("+=", "-=", "*=", "/=", "%="):
        return None
    token, operator = reader.token, reader.kind[0]
    error = reader.report(NO_OPERATOR(operator=reader.kind))
    reader.take()
    start = reader.token.start
    value = reader.expression(Place.VALUE)
    if operator not in _OPERATIONS:
        reader.amend(error, help=DIVISION_HELP())
        return assignment(reader, target, UnknownExpr(token.start, reader.end, [target, value]))
    result = _OPERATIONS[operator](target.start, reader.end, target, value)
    node = assignment(reader, target, result)
    if not _can_repeat(reader, target):
        reader.amend(error, help=INDEX_FIRST_HELP())
        return node
    binds_tighter = operator != "*" and isinstance(value, ast.ExprMul)
    grouping: list[Replacement] = []
    shown = reader.tokens.text[start : reader.end] if not reader.is_stuck else "(...)"
    if has_operator(value) and value.start == start and not binds_tighter:
        grouping, shown = parentheses(start, reader.end), f"({shown})"
    code = reader.layout.code(target)
    spelt_out = f":= {code} {operator}"
    edit = respell(reader.tokens.text, token.start, token.end, spelt_out, spaced=True)
    fix = [] if isinstance(value, Choice) else [edit, *grouping]  # Its own rewrite comes first.
    reader.amend(error, help=WRITE(form=f"{code} {spelt_out} {shown}"), fix=fix)
    return node


def _can_repeat(reader: Reader, target: Target) -> bool:
    """Whether it may be written twice: it has no call, no comment and no error of its own."""
    if isinstance(target, ast.ExprVar):
        return target.name.isascii()
    code = reader.layout.code(target)
    is_plain = code.isascii() and code.replace("\t", " ").isprintable() and "/" not in code
    has_call = any(isinstance(each, ast.ExprCall | UnknownExpr) for each in walk(target))
    return is_plain and not has_call


def postfix_step(reader: Reader, target: Target) -> ast.Stmt | None:
    """`i++`."""
    if reader.kind not in STEPS:
        return None
    step = reader.take()
    advice, fix = _step_correction(reader, target.start, target, step.kind[0])
    reader.report(NO_OPERATOR(operator=step.kind), advice, fix, at=step)
    return _step(reader, target, step.kind[0])


def prefix_step(reader: Reader) -> ast.Stmt | None:
    """`++i`."""
    if reader.kind not in STEPS or reader.peek().kind != "ID" or reader.peek(2).kind == "(":
        return None
    error = reader.report(NO_OPERATOR(operator=reader.kind))
    step = reader.take()
    target = reader.target()
    assert not isinstance(target, ast.ExprCall)
    advice, edits = _step_correction(reader, step.start, target, step.kind[0])
    # In a file with Haskell's comments, `--total` may be one more.
    if step.kind == "--" and reader.kind != ";" and "-- " in reader.tokens.text:
        reader.amend(error, help=advice, suggestion=edits)
    else:
        reader.amend(error, help=advice, fix=edits)
    return Foreign(step.start, reader.end, [_step(reader, target, step.kind[0])])


def _step(reader: Reader, target: Target, operator: str) -> ast.Stmt:
    one = ast.ExprConstNum(reader.end, reader.end, "1")
    return assignment(reader, target, _OPERATIONS[operator](target.start, reader.end, target, one))


def _step_correction(
    reader: Reader, start: int, target: Target, operator: str
) -> tuple[Message, list[Replacement]]:
    if not _can_repeat(reader, target):
        return INDEX_FIRST_HELP(), []
    code = reader.layout.code(target)
    form = f"{code} := {code} {operator} 1"
    if not reader.replacement(start + 1, reader.end, form):  # Its own `--` opens no comment.
        return WRITE(form=form), []
    return WRITE(form=form), [respell(reader.tokens.text, start, reader.end, form)]


def step_after_operand(reader: Reader, start: int, operand: ast.Expr) -> ast.Expr | None:
    """`v[i++]`."""
    if reader.kind not in STEPS or reader.token.starts_line:
        return None
    following = reader.peek()
    is_prefix = following.kind == "ID" and reader.tokens.touches_previous(reader.index + 1)
    if is_prefix and reader.previous.kind == ")":  # `if (p) ++i`
        return None
    reader.report(NO_OPERATOR(operator=reader.kind), INCREMENT_HELP(operator=reader.kind[0]))
    return UnknownExpr(start, reader.take().end, [operand])


def several_targets(reader: Reader, first: Target) -> ast.Stmt | None:
    """`x, y = y, x`."""
    sign = reader.tokens.first_on_line(reader.index, ("=", ":=", *"{};"))
    if reader.kind != "," or sign not in ("=", ":="):
        return None
    error = reader.report(SEVERAL_TARGETS(), SEVERAL_TARGETS_HELP())
    targets = [first]
    values: list[ast.Expr] = []
    with reader.covered_by(error):
        while reader.kind == "," and reader.peek().kind == "ID":
            reader.take()
            target = reader.target()
            if isinstance(target, ast.ExprCall):
                reader.get_stuck()
            else:
                targets.append(target)
        if reader.kind not in ("=", ":="):
            reader.get_stuck()
    while reader.kind == "," or (not values and not reader.is_stuck):
        reader.take()
        values.append(reader.expression(Place.VALUE))
    assigned = [assignment(reader, each, UnknownExpr(each.end, each.end)) for each in targets]
    return Foreign(first.start, reader.end, [*values, *assigned])


def is_next_statement(reader: Reader) -> bool:
    """Where a value is due, whether this is instead the target of an assignment."""
    tokens = reader.tokens
    operator = tokens.after_target(reader.index)
    if operator.kind in ("=", "/=", "<") and not reader.place.may_end_statement:
        return False  # They may be meant to compare.
    if operator.kind == "<" and tokens.arrow_length(tokens.index_at(operator.start)):
        # On a line that continues a statement, `x <-1` compares.
        return tokens.indentation(reader.index) <= tokens.indentation(reader.statement_start)
    return reader.kind == "ID" and operator.kind in ASSIGNMENTS


def unfinished_line(reader: Reader) -> bool:
    """`x := 1 +`, with `y := 2` on the next line."""
    if not is_next_statement(reader):
        return False
    last, name = reader.previous, reader.token
    operator = reader.tokens.after_target(reader.index)
    written = "<-" if operator.kind == "<" else operator.text
    message = UNFINISHED_LINE(operator=written, name=name.text)
    notes = [(last.start, last.end, NEEDS_VALUE(text=last.text))]
    reader.report(message, at=operator, notes=notes)
    reader.get_stuck()
    return True
