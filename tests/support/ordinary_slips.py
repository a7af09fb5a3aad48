"""The places where one ordinary slip of a name or a type could be made in a program.

Each kind gives lists of edits, of which the first is at the slip's own line.
"""

from cucaracha_lint import ast
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, name_span, result_span

_OTHER_TYPE = {"Int": "Bool", "Bool": "Int", "Vec": "Int"}


def _nodes(root, kind):
    return (each for each in walk(root) if isinstance(each, kind))


def _helpers(program):
    return [each for each in program.functions if each.name != "main"]


def _first_assignments(function):
    firsts = {each.name: each for each in reversed(list(_nodes(function, ast.StmtAssign)))}
    return [
        each for name, each in firsts.items() if name not in {p.name for p in function.parameters}
    ]


def first_value(program, text):
    for function in program.functions:
        for value in (each.value for each in _first_assignments(function)):
            other = {"False": "0", "True": "1", "0": "False"}.get(text[value.start : value.end])
            if other:
                yield [(value.start, value.end, other)]


def result_type(program, text):
    for function in _helpers(program):
        if function.return_type != "Unit":
            yield [(*result_span(function), _OTHER_TYPE[function.return_type])]


def needless_result(program, text):
    for function in _helpers(program):
        if function.return_type == "Unit":
            yield [(function.header_end, function.header_end, " : Int")]


def parameter_type(program, text):
    for each in _nodes(program, ast.Parameter):
        yield [(each.end - len(each.type), each.end, _OTHER_TYPE[each.type])]


def renamed_parameter(program, text):
    for each in _nodes(program, ast.Parameter):
        yield [(*name_span(each), "elemento")]


def callers_variable(program, text):
    """The last parameter is left out, in the header and in the calls, which pass a variable."""
    for function in _helpers(program):
        calls = [each for each in _nodes(program, Call) if each.name == function.name]
        if len(function.parameters) > 1 and calls:
            *_, before, last = function.parameters
            if all(text[each.arguments[-1].start : each.end - 1] == last.name for each in calls):
                gaps = [(text.rindex(",", 0, each.end), each.end - 1, "") for each in calls]
                reads = (
                    each
                    for each in _nodes(function.body, ast.Expr)
                    if each.children()[:1] == (last.name,)
                )
                if read := next(reads, None):
                    yield [(read.start, read.start, ""), (before.end, last.end, ""), *gaps]


def renamed_function(program, text):
    for function in _helpers(program):
        yield [(*name_span(function), f"{function.name}Todo")]


def copied_function(program, text):
    for one, other in zip(_helpers(program), _helpers(program)[1:], strict=False):
        yield [(*name_span(other), one.name)]


def dropped_result(program, text):
    for each in _nodes(program, ast.StmtAssign):
        if isinstance(each.value, ast.ExprCall):
            yield [(each.start, each.value.start, "")]


def argument_order(program, text):
    for call in _nodes(program, Call):
        codes = [text[each.start : each.end] for each in call.arguments]
        if len(codes) > 1:
            yield [(call.start, call.end, f"{call.name}({', '.join([*codes[1:], codes[0]])})")]


def vector_of_flags(program, text):
    for vector in _nodes(program, ast.ExprVecMake):
        if {text[each.start : each.end] for each in vector.elements} == {"0"}:
            yield [(each.start, each.end, "False") for each in vector.elements]


def misspelt_variable(program, text):
    for each in _nodes(program, ast.ExprVar | ast.StmtAssign):
        if len(each.name) > 3:
            name = each.name
            yield [(*name_span(each), name[0] + name[2] + name[1] + name[3:])]


KINDS = {
    each.__name__.replace("_", " "): each
    for each in (
        first_value,
        result_type,
        needless_result,
        parameter_type,
        renamed_parameter,
        callers_variable,
        renamed_function,
        copied_function,
        dropped_result,
        argument_order,
        vector_of_flags,
        misspelt_variable,
    )
}
