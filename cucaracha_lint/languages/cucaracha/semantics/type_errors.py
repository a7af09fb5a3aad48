"""The errors that the type checker reports, with their notes and help."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import islice

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.messages.wording import ASSIGNMENT_TYPE, DECLARED_HERE
from cucaracha_lint.core.model.findings import Finding, Remark
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.details import BoolEquality, PrintingCall
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, Call, name_span, result_span
from cucaracha_lint.languages.cucaracha.syntax.quoting import PRIORITIES, header, quote
from cucaracha_lint.languages.cucaracha.wording import EARLY_EXIT_HELP, PRINT_HELP

from . import wording as say
from .signatures import BUILTINS, Signature

Origin = ast.Parameter | ast.StmtAssign
Origins = Mapping[str, Origin]

_LONGEST_SUBJECT = 24
_MOST_NODES = 1000


def _a(type_name: ast.Type) -> Message:
    return say.A_TYPE[type_name]()


def _subject(node: ast.Expr) -> Message:
    code = quote(node)
    short = len(code) <= _LONGEST_SUBJECT or isinstance(node, ast.ExprVar)
    return say.CODE(code=code) if short else say.THIS_VALUE()


def _origin_note(origin: Origin, found: ast.Type) -> Remark:
    phrase = DECLARED_HERE if isinstance(origin, ast.Parameter) else say.BECAME_HERE
    return (*name_span(origin), phrase(name=origin.name, type=_a(found)))


def _result_note(function: ast.Function | None) -> list[Remark]:
    if function is None:
        return []
    if function.return_type == "Unit":
        return [(*name_span(function), say.NO_RESULT_HERE(name=function.name))]
    message = say.RETURNS_HERE(name=function.name, type=_a(function.return_type))
    return [(*result_span(function), message)]


def _converting(error: Finding, node: ast.Expr, expected: ast.Type, found: ast.Type) -> Finding:
    """With help to make the value one of the right type."""
    needs_bool = (expected, found) == ("Bool", "Int")
    if (expected, found) == ("Int", "Vec") and isinstance(node, ast.ExprVar):
        error.help = say.VEC_AS_INT_HELP(name=node.name)
    elif (expected, found) == ("Int", "Bool") and error.rule == "argument-type":
        error.help = say.BOOL_AS_INT_HELP()
    elif needs_bool and not isinstance(node, ast.ExprConstNum):
        error.help = say.INT_AS_BOOL_HELP(code=quote(node))
        error.suggestion = [(node.end, node.end, " != 0")]
    elif needs_bool and quote(node) in ("0", "1") and error.rule != "operand-type":
        literal = str(quote(node) == "1")
        error.help = say.BOOL_LITERAL_HELP(form=literal)
        error.suggestion = [(node.start, node.end, literal)]
    return error


def _wrong_value(
    rule: str,
    node: ast.Expr,
    message: Message,
    expected: ast.Type,
    found: ast.Type,
    origins: Origins,
) -> Finding:
    notes = [_origin_note(origins[node.name], found)] if isinstance(node, ast.ExprVar) else []
    return _converting(
        Finding(rule, node.start, node.end, message, notes=notes), node, expected, found
    )


def assignment(
    node: ast.StmtAssign, expected: ast.Type, found: ast.Type, origin: Origin
) -> Finding:
    error = Finding(
        "assignment-type",
        node.value.start,
        node.value.end,
        ASSIGNMENT_TYPE(name=node.name, expected=_a(expected), found=_a(found)),
        notes=[_origin_note(origin, expected)],
        help=say.ASSIGNMENT_HELP(),
    )
    is_literal = isinstance(node.value, ast.ExprConstNum)
    return _converting(error, node.value, expected, found) if is_literal else error


def operand(
    operator: str, node: ast.Expr, expected: ast.Type, found: ast.Type, origins: Origins
) -> Finding:
    message = say.OPERAND_TYPE(
        operator=operator, expected=_a(expected), subject=_subject(node), found=_a(found)
    )
    return _wrong_value("operand-type", node, message, expected, found, origins)


def operands(
    node: ast.Binary, expected: ast.Type, left: ast.Type, right: ast.Type, origins: Origins
) -> Finding:
    if right == expected:
        return operand(node.operator, node.left, expected, left, origins)
    if left == expected:
        error = operand(node.operator, node.right, expected, right, origins)
        if (expected, right) == ("Bool", "Int"):
            _compare_each(error, node)
        return error
    message = say.OPERAND_TYPES(
        operator=node.operator, expected=_a(expected), left=_a(left), right=_a(right)
    )
    error = Finding("operand-type", node.start, node.end, message)
    if left == right == "Bool" and node.operator in ("==", "!="):
        error.help, error.details = _bool_comparison_help(node), BoolEquality()
    elif not isinstance(node.right, ast.ExprConstNum):  # Not so in `a == (1 or 2)`.
        _converting(error, node.left, expected, left)
    return error


def _compare_each(error: Finding, node: ast.Binary) -> None:
    """In `a == 1 or 2`, the 2 is one more value to compare, and no condition of its own."""
    link = node.left
    while type(link) is type(node) and isinstance(link, ast.Binary):
        link = link.right if _is_equality(link.right) else link.left
    if not _is_equality(link) or not isinstance(link, ast.Binary):
        return
    is_literal = isinstance(node.right, ast.ExprConstNum)
    if not is_literal and (link.operator, node.operator) != ("==", "or"):
        error.suggestion = ()  # `a != b and c` may compare `c` with `a`, or with 0.
        return
    if not is_literal and isinstance(link.right, ast.ExprConstNum):
        error.suggestion = ()  # `a == 0 or n` may as well be C's `n != 0`.
        return
    subject = quote(link.left)
    error.help, error.suggestion = say.COMPARE_EACH_ALONE_HELP(), ()
    if "..." not in subject and not any(type(each) is ast.ExprCall for each in walk(link.left)):
        word = "or" if link.operator == "==" else "and"
        second = f"{subject} {link.operator} "
        first = f"{quote(link)} " if link is node.left else ""
        error.help = say.COMPARE_EACH_HELP(form=f"{first}{word} {second}{quote(node.right)}")
        if word == node.operator:
            error.suggestion = [(node.right.start, node.right.start, second)]


def _is_equality(node: ast.Expr) -> bool:
    return isinstance(node, ast.ExprEq | ast.ExprNe)


def _bool_comparison_help(node: ast.Binary) -> Message:
    for literal, other in ((node.right, node.left), (node.left, node.right)):
        if isinstance(literal, ast.ExprConstBool):
            same = literal.value == (node.operator == "==")
            code = quote(other, PRIORITIES["not"])
            return say.COMPARE_BOOL_HELP(form=code if same else f"not {code}")
    return say.COMPARE_BOOLS_HELP() if node.operator == "==" else say.DIFFERENT_BOOLS_HELP()


def element(node: ast.Expr, found: ast.Type, origins: Origins) -> Finding:
    message = say.ELEMENT_TYPE(subject=_subject(node), found=_a(found))
    return _wrong_value("element-type", node, message, "Int", found, origins)


def index(node: Access, found: ast.Type, origins: Origins) -> Finding:
    message = say.INDEX_TYPE(name=node.name, subject=_subject(node.index), found=_a(found))
    return _wrong_value("index-type", node.index, message, "Int", found, origins)


def not_a_vector(node: ast.ExprVecLength | Access, found: ast.Type, origin: Origin) -> Finding:
    phrase = say.NO_LENGTH if isinstance(node, ast.ExprVecLength) else say.NO_ELEMENTS
    message = phrase(name=node.name, found=_a(found))
    return Finding("not-a-vector", *name_span(node), message, notes=[_origin_note(origin, found)])


def condition(
    node: ast.StmtIf | ast.StmtIfElse | ast.StmtWhile, found: ast.Type, origins: Origins
) -> Finding:
    keyword = "while" if isinstance(node, ast.StmtWhile) else "if"
    message = say.CONDITION_TYPE(keyword=keyword, subject=_subject(node.condition), found=_a(found))
    return _wrong_value("condition-type", node.condition, message, "Bool", found, origins)


def argument_count(node: Call, signature: Signature) -> Finding:
    count = len(signature.parameters or ())
    phrase = {0: say.NO_ARGUMENTS, 1: say.ONE_ARGUMENT}.get(count, say.ARGUMENTS)
    message = say.ARGUMENT_COUNT(
        name=node.name, expected=phrase(count=count), found=len(node.arguments)
    )
    callee = signature.definition
    notes = []
    if callee:
        notes = [(callee.name_start, callee.header_end, say.DEFINED_HERE(name=node.name))]
    error = Finding("argument-count", node.start, node.end, message, notes=notes)
    if node.name in BUILTINS:
        error.help, error.details = PRINT_HELP(), PrintingCall()
    return error


def argument(
    node: Call, place: int, signature: Signature, expected: ast.Type, found: ast.Type
) -> Finding:
    value = node.arguments[place]
    notes = []
    if signature.definition:
        parameter = signature.definition.parameters[place]
        message = say.ARGUMENT_TYPE(
            name=node.name,
            expected=_a(expected),
            parameter=parameter.name,
            subject=_subject(value),
            found=_a(found),
        )
        notes = [_origin_note(parameter, expected)]
    else:
        message = say.UNNAMED_ARGUMENT_TYPE(
            name=node.name, expected=_a(expected), subject=_subject(value), found=_a(found)
        )
    error = Finding("argument-type", value.start, value.end, message, notes=notes)
    return _converting(error, value, expected, found)


def unit_as_value(node: ast.ExprCall, signature: Signature) -> Finding:
    return Finding(
        "unit-as-value",
        node.start,
        node.end,
        say.UNIT_AS_VALUE(name=node.name),
        notes=_result_note(signature.definition),
        help=say.UNIT_AS_VALUE_HELP(),
    )


def discarded_result(node: ast.StmtCall, signature: Signature, variable: str) -> Finding:
    result = _a(signature.result or "Unit")
    message, notes = (
        say.DISCARDED_RESULT(name=node.name, type=result),
        _result_note(signature.definition),
    )
    error = Finding("discarded-result", node.start, node.end, message, notes=notes)
    body = walk(signature.definition) if signature.definition else ()
    # Unless the call prints or changes a vector, throwing its result away cannot be what was meant.
    if any(
        isinstance(each, ast.StmtCall | ast.StmtVecAssign) for each in islice(body, _MOST_NODES)
    ):
        error.help = say.DISCARDED_RESULT_HELP(variable=variable, name=node.name)
        error.suggestion = [(node.start, node.start, f"{variable} := ")]
    else:
        error.help = say.USE_THE_RESULT_HELP(name=node.name)
    return error


def misplaced_return(node: ast.StmtReturn, function: ast.Function, block: ast.Block) -> Finding:
    phrase = say.EARLY_RETURN if block is function.body else say.NESTED_RETURN
    advice = say.MISPLACED_RETURN_HELP(name=function.name)
    last = function.body.statements[-1]
    if isinstance(last, ast.StmtWhile) and last.body.statements[-1:] == [node]:
        advice = say.RETURN_AFTER_LOOP_HELP()
    return Finding(
        "misplaced-return", node.start, node.end, phrase(name=function.name), help=advice
    )


def return_type(node: ast.StmtReturn, function: ast.Function, found: ast.Type) -> Finding:
    value, expected = node.value, function.return_type
    error = Finding(
        "return-type",
        value.start,
        value.end,
        say.RETURN_TYPE(
            name=function.name, expected=_a(expected), subject=_subject(value), found=_a(found)
        ),
        notes=_result_note(function),
    )
    return _converting(error, value, expected, found)


def missing_return(function: ast.Function) -> Finding:
    return Finding(
        "missing-return",
        *name_span(function),
        say.MISSING_RETURN(name=function.name, type=_a(function.return_type)),
        notes=[(function.end - 1, function.end, say.ENDS_HERE(name=function.name))],
        help=say.MISSING_RETURN_HELP(type=function.return_type),
    )


def return_in_procedure(
    node: ast.StmtReturn, function: ast.Function, found: ast.Type | None
) -> Finding:
    """`found` is the type of what the function returns, here or in another `return`."""
    message = say.RETURN_IN_PROCEDURE(name=function.name)
    error = Finding(
        "return-in-procedure", node.start, node.end, message, notes=_result_note(function)
    )
    if function.name != "main":
        if found in ("Int", "Bool"):
            error.help = say.ADD_RESULT_HELP(header=header(function), type=found)
            error.suggestion = [(function.header_end, function.header_end, f" : {found}")]
    elif node is not function.body.statements[-1]:
        error.help = EARLY_EXIT_HELP()
    elif isinstance(node.value, ast.ExprConstNum):
        error.help = say.REMOVE_RETURN_HELP()
    elif found == "Int":
        error.help = say.PRINT_RESULT_HELP(code=quote(node.value))
    return error
