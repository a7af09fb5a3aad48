"""Parsing statements."""

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import Foreign, UnknownExpr
from cucaracha_lint.languages.cucaracha.syntax.tokens import ASSIGNMENTS
from cucaracha_lint.languages.cucaracha.syntax.vocabulary import BODY_MARKERS, ELIF_WORDS

from . import bodies, habits, skipping
from . import wording as say
from .bodies.indentation import is_else_if, takes_else
from .expressions import expression, named
from .habits import assignments, branches, comments, words
from .reader import Header, Place, Reader


def statement(reader: Reader, statements: list[ast.Stmt]) -> None:
    first = reader.statement_start = reader.index
    if reader.kind == ";":
        words.semicolon(reader)
    elif not comments.remark(reader):
        node = _statement(reader, statements)
        if reader.is_stuck:
            node = skipping.unknown_statement(reader, first, node, statements)
        statements.append(node)
        while reader.kind == ";":
            words.semicolon(reader)


def _statement(reader: Reader, before: list[ast.Stmt]) -> ast.Stmt:
    start = reader.token.start
    is_plain = reader.kind == "ID" and reader.peek().kind in ASSIGNMENTS
    if not is_plain and (foreign := habits.foreign_statement(reader)):
        return foreign
    if reader.kind == "ID":
        return simple_statement(reader)
    if reader.kind == "if":
        return _if(reader)
    if reader.kind == "while":
        header = Header(reader.index, "while")
        reader.take()
        condition = _condition(reader)
        body = bodies.body(reader, header)
        return ast.StmtWhile(start, reader.end, condition, body)
    if reader.accept("return"):
        if bare := branches.bare_return(reader):
            return bare
        value = expression(reader, Place.RESULT)
        reader.function.owes_result &= reader.function.depth > 1
        return ast.StmtReturn(start, reader.end, value)
    if reader.kind == "else":
        branches.stray_else(reader, before)
    goes_on = before and not reader.token.starts_line and reader.previous.kind not in ("}", ";")
    reader.fail(say.WANT_OPERATOR if goes_on else say.WANT_STATEMENT)
    return Foreign(start, start)


def simple_statement(reader: Reader) -> ast.Stmt:
    target = named(reader)
    if isinstance(target, ast.ExprCall):
        if type(target) is not ast.ExprCall:  # It is unfinished.
            return Foreign(target.start, target.end, [target])
        return ast.StmtCall(target.start, target.end, target.name, target.arguments)
    if reader.kind != ":=" and (foreign := habits.after_target(reader, target)):
        return foreign
    is_element = isinstance(target, ast.ExprVecDeref)
    reader.expect(":=", say.WANT_ELEMENT_ASSIGNMENT if is_element else say.WANT_AFTER_NAME)
    return assignments.assignment(reader, target, expression(reader, Place.VALUE))


def _condition(reader: Reader) -> ast.Expr:
    condition = expression(reader, Place.CONDITION)
    # With nothing to mark its end, it may have lost a part, or gained one of the next statement.
    if reader.kind != "{" and reader.word not in BODY_MARKERS:
        return UnknownExpr(condition.start, condition.end, [condition])
    return condition


def _if(reader: Reader) -> ast.Stmt:
    header = Header(reader.index, "if")
    start = reader.take().start
    condition = _condition(reader)
    body = bodies.body(reader, header)
    if reader.kind == ";" and reader.peek().kind == "else":
        words.semicolon(reader)
    if not (branches.starts_else(reader, body) and takes_else(reader, body)):
        return ast.StmtIf(start, reader.end, condition, body)
    else_header = Header(reader.index, "else")
    is_elif = reader.word in ELIF_WORDS
    if not is_elif:
        if reader.kind == "ID":
            words.report_keyword(reader, "else")
        reader.take()
    if is_elif or is_else_if(reader, else_header) or branches.has_condition(reader):
        else_body = branches.else_if(reader, else_header, lambda: _if(reader))
    else:
        else_body = bodies.body(reader, else_header)
    return ast.StmtIfElse(start, reader.end, condition, body, else_body)
