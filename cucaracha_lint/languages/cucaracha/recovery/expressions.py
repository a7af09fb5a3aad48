"""Parsing expressions."""

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import UnfinishedCall, UnknownExpr
from cucaracha_lint.parsing.wording import VALUE_AFTER

from . import habits
from . import wording as say
from .habits import assignments, choices, logic, operands, operators
from .reader import COMPARISON, NEGATION, PRIORITIES, STUCK, Place, Reader

_OPERATIONS = {each.operator: each for each in ast.Binary.__subclasses__()}
_VALUE_AFTER = {"if": say.CONDITION_AFTER, "while": say.CONDITION_AFTER, "[": say.INDEX_AFTER}
_WANTED_IN_CALL = say.WANT_FIRST_ARGUMENT, say.WANT_ARGUMENT_END
_WANTED_IN_VECTOR = say.WANT_FIRST_ELEMENT, say.WANT_ELEMENT_END
# No habit is about an operand that has one of these after it.
_ORDINARY_FOLLOWERS = frozenset(
    (*_OPERATIONS, *")],{};", "if", "while", "return", "else", "&&", "||", STUCK)
)


def expression(reader: Reader, place: Place) -> ast.Expr:
    outer, reader.place = reader.place, place
    start = reader.token.start
    node = operation(reader, NEGATION)
    if reader.kind in logic.OPERATORS:
        node = logic.chain(reader, start, node)
    if reader.kind in ("?", "if"):
        node = choices.after_value(reader, start, node)
    reader.place = outer
    return node


def operation(reader: Reader, loosest: int) -> ast.Expr:
    start = reader.token.start
    left = operand(reader, loosest)
    while (priority := PRIORITIES.get(reader.kind, 0)) >= loosest:
        if priority == COMPARISON:
            operators.split_comparison(reader)
        operator, token = reader.kind, reader.take()
        right = operation(reader, priority + 1)
        if operator in _OPERATIONS:
            left = _OPERATIONS[operator](start, reader.end, left, right)
        else:
            left = operators.missing_operation(reader, operator, token, start, (left, right))
        if priority == COMPARISON == PRIORITIES.get(reader.kind):
            left = logic.chained_comparison(reader, left)
    return left


def operand(reader: Reader, loosest: int) -> ast.Expr:
    start = reader.token.start
    node = _atom(reader, loosest)
    while reader.kind not in _ORDINARY_FOLLOWERS and reader.kind not in PRIORITIES:
        if reader.kind == "ID" and reader.token.starts_line:
            break
        extended = habits.after_operand(reader, start, node)
        if extended is None:
            break
        node = extended
    return node


def _atom(reader: Reader, loosest: int) -> ast.Expr:
    kind, token = reader.kind, reader.token
    if kind == "ID" and not (token.starts_line and assignments.unfinished_line(reader)):
        return named(reader)
    if kind == "NUM":
        return ast.ExprConstNum(token.start, reader.take().end, token.text.lstrip("0") or "0")
    if kind in ("True", "False"):
        return ast.ExprConstBool(token.start, reader.take().end, kind == "True")
    if kind == "(":
        return _group(reader)
    if kind == "[":
        elements = items(reader, "]")
        return ast.ExprVecMake(token.start, reader.end, elements)
    if kind == "#":
        return _length(reader)
    if loosest <= NEGATION and reader.accept("not"):
        negated = operation(reader, NEGATION)
        return ast.ExprNot(token.start, reader.end, negated)
    if foreign := habits.foreign_operand(reader, loosest):
        return foreign
    reader.fail(_VALUE_AFTER.get(reader.previous.kind, VALUE_AFTER))
    return UnknownExpr(reader.end, reader.end)


def named(reader: Reader) -> ast.ExprVar | ast.ExprVecDeref | ast.ExprCall:
    """A variable, an element or a call. A statement starts with one too."""
    name = reader.take()
    if reader.kind == "(":
        arguments = items(reader, ")")
        if reader.is_stuck:
            return UnfinishedCall(name.start, reader.token.start, name.text, arguments)
        if reader.peek(-2).kind == ",":  # Its last argument may be missing.
            return UnfinishedCall(name.start, reader.end, name.text, arguments)
        return ast.ExprCall(name.start, reader.end, name.text, arguments)
    if reader.kind != "[":
        return ast.ExprVar(name.start, name.end, name.text)
    opener = reader.index
    reader.take()
    index = expression(reader, Place.INDEX)
    reader.expect("]", say.WANT_INDEX_END, opener)
    return ast.ExprVecDeref(name.start, reader.end, name.text, index)


def items(reader: Reader, closer: str) -> list[ast.Expr]:
    opener = reader.index
    reader.take()
    found = []
    first_wanted, end_wanted = _WANTED_IN_CALL if closer == ")" else _WANTED_IN_VECTOR
    if reader.kind in (")", "]", "}", ",") and reader.kind != closer:
        reader.fail(first_wanted, opener)
    elif reader.kind != closer:
        found.append(expression(reader, Place.ARGUMENT))
    while reader.accept(",") and not operands.trailing_comma(reader, closer):
        found.append(expression(reader, Place.ARGUMENT))
    reader.expect(closer, end_wanted, opener)
    return found


def _group(reader: Reader) -> ast.Expr:
    opener = reader.index
    after = reader.tokens.after_brackets(opener)
    place = Place.GROUP
    if after is None or reader.tokens[after].kind in PRIORITIES:
        place = Place.ARGUMENT
    elif reader.place in (Place.CONDITION, Place.RESULT):
        place = Place.CONDITION
    reader.take()
    inner = expression(reader, place)
    reader.expect(")", say.WANT_GROUP_END, opener)
    return inner


def _length(reader: Reader) -> ast.Expr:
    start = reader.take().start
    if name := reader.accept("ID"):
        return ast.ExprVecLength(start, name.end, name.text)
    if foreign := operands.length_of_expression(reader, start):
        return foreign
    reader.fail(say.WANT_VECTOR_NAME)
    return UnknownExpr(start, reader.end)
