"""A test that guards nothing, since `and` and `or` evaluate both sides.

if i < #v and v[i] == 0 { }
"""

from collections.abc import Iterator, Mapping
from functools import partial

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.languages.cucaracha.flow.facts import EagerAccess
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.run.faults import OutOfRange
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, access_span
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote_access

from .rule import Rule
from .shared.indices import EAGER_GUARD_HELP, evidence_of, index_and_length
from .shared.obligations import step_notes
from .shared.runs import BECAUSE

RULE = Rule("eager-guard", suggests=True)

EAGER_GUARD = Phrase(
    "`{access}` would be read even when out of range, because `{operator}` evaluates both sides",
    "`{access}` se leería aun fuera de rango, porque `{operator}` evalúa sus dos lados",
)
EAGER_READ = Phrase(
    "`{access}` is read out of range, because `{operator}` evaluates both sides",
    "`{access}` se lee fuera de rango, porque `{operator}` evalúa sus dos lados",
)
GUARD_FALSE = Phrase(
    "when this is false, `{access}` is still read",
    "cuando esto es falso, `{access}` se lee de todos modos",
)
GUARD_TRUE = Phrase(
    "when this is true, `{access}` is still read",
    "cuando esto es verdadero, `{access}` se lee de todos modos",
)


def find(fact: EagerAccess, program: Program) -> Iterator[Finding]:
    access, word, test = quote_access(fact.access), fact.junction.operator, fact.test
    on_test = (test.start, test.end, (GUARD_FALSE if word == "and" else GUARD_TRUE)(access=access))
    if fault := program.fault_at(fact.access, OutOfRange):
        claim = EAGER_READ(access=access, operator=word)
        message = BECAUSE(claim=claim, detail=index_and_length(fault))
        notes = [*evidence_of(fault), on_test]
    else:
        message = EAGER_GUARD(access=access, operator=word)
        notes = [on_test, *step_notes(fact.obligation, fact.access.name)]
    yield RULE.finding(
        access_span(fact.access),
        message,
        EAGER_GUARD_HELP(),
        notes=notes,
        rewrite=partial(_with_guard_first, fact.access, program),
        hidden_by=[(RULE.name, each.start) for each in fact.follows],
    )


def _with_guard_first(access: Access, program: Program, finding: Finding) -> Finding:
    """Makes the `and` or the `or` before the access wait for its left side."""
    from cucaracha_lint.languages.cucaracha.rewrite.short_circuits import short_circuited

    scope = program.scope_at(access.start)
    chain = _chain_around(access, scope.parents)
    if chain is None or scope.calls_in(chain):  # A call would stop running where it does today.
        return finding
    operands = []
    first: ast.Expr = chain
    while isinstance(first, ast.ExprAnd | ast.ExprOr) and first.start == chain.start:
        if type(first) is not type(chain):
            return finding  # With both operators, the grouping is not C's.
        operands.append(first.right)
        first = first.left
    operands = [first, *reversed(operands)]
    alternatives = [operands] if isinstance(chain, ast.ExprAnd) else [[each] for each in operands]
    return finding._replace(suggestion=short_circuited(scope, chain, alternatives))


def _chain_around(inner: Node, parents: Mapping[Node, Node]) -> ast.ExprAnd | ast.ExprOr | None:
    """All of `a and b and c`, for a node in `b`. None if a call's argument is in between."""
    chain = parents[inner]
    while not (isinstance(chain, ast.ExprAnd | ast.ExprOr) and chain.right is inner):
        if not isinstance(chain, ast.Expr) or isinstance(chain, ast.ExprCall):
            return None
        inner, chain = chain, parents[chain]
    outer = parents[chain]
    while isinstance(outer, ast.ExprAnd | ast.ExprOr) and outer.start == chain.start:
        chain, outer = outer, parents[outer]
    return chain
