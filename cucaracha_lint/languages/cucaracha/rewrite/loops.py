"""Other languages' loops, as `while` loops.

for i in range(3):      ->      i := 0
  putNum(i)                     while i < 3 {
                                  putNum(i)
                                  i := i + 1
                                }
"""

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.text.edits import with_fixes
from cucaracha_lint.languages.cucaracha.syntax import ast, recovered
from cucaracha_lint.languages.cucaracha.syntax.queries import uses_in

from .declarations import hides_a_variable
from .exits import RefusedError
from .jumps import round_of
from .layout import Lines
from .scope import Scope


def as_while(scope: Scope, loop: recovered.Loop) -> list[Replacement]:
    declared = (each for each in loop.parts if isinstance(each, recovered.Declaration))
    if not scope.may_split(loop) or any(hides_a_variable(scope, each) for each in declared):
        return []
    try:
        return scope.layout.replace_statement(loop, _lines(scope, loop, round_of(scope, loop)))
    except RefusedError:
        return []


def _lines(scope: Scope, loop: recovered.Loop, body: Lines) -> Lines:
    if isinstance(loop, recovered.ClauseLoop):
        return _with_clauses(scope, loop, body)
    if isinstance(loop, recovered.CountingLoop) and loop.step:
        return _counting(scope, loop, body)
    if isinstance(loop, recovered.ElementLoop):
        return _over_elements(scope, loop, body)
    if isinstance(loop, recovered.BodyFirstLoop):
        return _body_first(scope, loop, body)
    raise RefusedError


def _with_clauses(scope: Scope, loop: recovered.ClauseLoop, body: Lines) -> Lines:
    def code(node: ast.Stmt | ast.Expr) -> str:
        return with_fixes(scope.layout.text, node.start, node.end, loop.errors).strip()

    condition = code(loop.condition) if loop.condition else "True"
    setup, steps = list(map(code, loop.setup)), list(map(code, loop.steps))
    return setup + scope.layout.block(f"while {condition}", body + steps)


def _counting(scope: Scope, loop: recovered.CountingLoop, body: Lines) -> Lines:
    """The limit is computed once."""
    layout, name = scope.layout, loop.counter
    names = {each.name for each in uses_in(loop.limit)}
    # Python leaves the variable at its last value, whatever the body does to it.
    is_used = scope.is_changed(name, loop.body) or scope.is_read_after(name, loop.start, loop)
    is_apart = loop.is_range and is_used
    counter = scope.fresh_name("next") if is_apart or name in names else name
    setup = [f"{counter} := {layout.code(loop.first) if loop.first else 0}"]
    limit = layout.code(loop.limit)
    may_change = any(scope.is_changed(each, loop) for each in names)
    if may_change or not scope.is_inert(loop.limit) or isinstance(loop.limit, recovered.Choice):
        setup.append(f"{scope.fresh_name('limit')} := {limit}")
        limit = scope.fresh_name("limit")
    comparison, operator = ("<", "+") if loop.step > 0 else (">", "-")
    if not loop.is_range:
        comparison += "="
    if counter != name:
        body = [f"{name} := {counter}", *body]
    step = f"{counter} := {counter} {operator} {abs(loop.step)}"
    return setup + layout.block(f"while {counter} {comparison} {limit}", [*body, step])


def _over_elements(scope: Scope, loop: recovered.ElementLoop, body: Lines) -> Lines:
    if not isinstance(loop.vector, ast.ExprVar | ast.ExprVecMake):
        raise RefusedError
    vector, index, setup = scope.layout.code(loop.vector), scope.fresh_name("index"), []
    if isinstance(loop.vector, ast.ExprVecMake) or scope.is_changed(vector, loop):
        setup, vector = [f"{scope.fresh_name('items')} := {vector}"], scope.fresh_name("items")
    body = [f"{loop.element} := {vector}[{index}]", *body, f"{index} := {index} + 1"]
    return [*setup, f"{index} := 0", *scope.layout.block(f"while {index} < #{vector}", body)]


def _body_first(scope: Scope, loop: recovered.BodyFirstLoop, body: Lines) -> Lines:
    layout, again = scope.layout, scope.fresh_name("again")
    code = layout.code(loop.condition)
    test = [f"{again} := {code}"]
    if loop.is_until:
        test = layout.block(f"if {code}", [f"{again} := False"])
    return [f"{again} := True", *layout.block(f"while {again}", body + test)]
