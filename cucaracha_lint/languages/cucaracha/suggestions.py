"""Corrections for the findings of the later stages, which see the AST and not the text."""

from __future__ import annotations

from collections.abc import Callable
from itertools import groupby

from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.parsing.errors import MOST_ERRORS

from .details import BoolEquality, PrintingCall
from .loop_bounds import strict_bound
from .recovery.sections import FIXES, parse_section, section_around, source_of
from .recovery.withheld import withhold_edits
from .rewrite.declarations import zeros_after
from .rewrite.early_returns import without_early_returns
from .rewrite.layout import one_line
from .rewrite.printing import as_own_calls
from .rewrite.scope import Scope
from .rewrite.short_circuits import short_circuited
from .syntax import ast
from .syntax.divisors import divisor_comments
from .syntax.queries import path_to
from .syntax.recovered import BrokenFunction
from .wording import PRINT_WITH_HELP


class _Site:
    """A finding in the tree of its function."""

    def __init__(self, finding: Finding, function: ast.Function, scope: Scope) -> None:
        self.finding, self.function, self.scope, self.layout = (
            finding,
            function,
            scope,
            scope.layout,
        )

    def node(self) -> Node:
        """The innermost that holds all of the finding."""
        path = path_to(self.function, self.finding.start)
        return next(each for each in reversed(path) if each.end >= self.finding.end)


def add_rewrites(findings: list[Finding], text: str, indent: str) -> None:
    """It also takes away the corrections that would hide a division."""
    findings = [each for each in findings if each.rule != "syntax-error"]
    wanting = [each for each in findings if each.rule in _REWRITES and not each.fix]
    # A rewrite may read a whole function, so only the first findings get one in each round.
    chosen = set(sorted(wanting, key=lambda each: each.start)[: 2 * MOST_ERRORS])
    chosen = {each for each in chosen if _is_worth_reading(each, text)}
    concerned = [each for each in findings if each in chosen or each.fix or each.suggestion]
    concerned.sort(key=lambda each: each.start)
    for section, group in groupby(concerned, lambda each: section_around(text, each.start)):
        own = list(group)
        if not chosen.isdisjoint(own) or any(divisor_comments(text, *section)):
            # The editor's trees have offsets of their own, so the section is read anew.
            for function in parse_section(text, *section, FIXES).functions:
                inside = [each for each in own if function.start <= each.start < function.end]
                _rewrite([each for each in inside if each in chosen], function, text, indent)
                withhold_edits(inside, function, text)


def _is_worth_reading(finding: Finding, text: str) -> bool:
    """Most indices that are out of range have no loop to blame."""
    if finding.rule != "index-out-of-range":
        return True
    start, _ = section_around(text, finding.start)
    return any(text.find(operator, start, finding.start) >= 0 for operator in ("<=", ">="))


def _rewrite(findings: list[Finding], function: ast.Function, text: str, indent: str) -> None:
    if findings and (not isinstance(function, BrokenFunction) or function.is_mended):
        scope = Scope(function, source_of(text, indent))
        for each in findings:
            each.suggestion = each.suggestion or _REWRITES[each.rule](_Site(each, function, scope))


def _early_return(site: _Site) -> list[Replacement]:
    return without_early_returns(site.scope, site.function)


def _operands(site: _Site) -> list[Replacement]:
    node = site.node()
    if isinstance(site.finding.details, BoolEquality) and isinstance(node, ast.Binary):
        site.finding.fix = _without_bool_literal(site, node)
    match site.scope.parents[node]:
        # Python's `[0] * 5`.
        case (
            ast.ExprMul(
                left=ast.ExprVecMake(elements=[ast.ExprConstNum(digits="0")]),
                right=ast.ExprConstNum(digits=count),
            ) as product
        ) if zeros := zeros_after([], count):
            return site.layout.replace(product.start, product.end, [zeros])
    return []


def _without_bool_literal(site: _Site, node: ast.Binary) -> list[Replacement]:
    """`b == True` is `b`."""
    for literal, other in ((node.right, node.left), (node.left, node.right)):
        if isinstance(literal, ast.ExprConstBool) and "//" not in site.layout.code(node):
            is_same = literal.value == (node.operator == "==")
            code = site.layout.operand(other)
            return site.layout.replace(node.start, node.end, [code if is_same else f"not {code}"])
    return []


def _prints(site: _Site) -> list[Replacement]:
    """An undefined function has one finding for all its calls."""
    first = site.node()
    if not isinstance(site.finding.details, PrintingCall) or not isinstance(first, ast.StmtCall):
        return []
    calls = [first]
    if site.finding.rule == "undefined-function":
        statements = (each for each in site.scope.parents if isinstance(each, ast.StmtCall))
        calls = [each for each in statements if each.name == first.name]
    rewrites = [as_own_calls(site.scope, each) for each in calls]
    if rewrites[0]:
        site.finding.help = PRINT_WITH_HELP(form=one_line(rewrites[0]))
    # With one left over, the error would stay, and the round would seem to gain nothing.
    return [edit for edits in rewrites for edit in edits] if all(rewrites) else []


def _plain_main(site: _Site) -> list[Replacement]:
    """Its `return` is then an error with a suggestion of its own."""
    main = site.function
    if any(each.name in site.scope.reads for each in main.parameters):
        return []
    return site.layout.replace(main.name_start, main.header_end, ["main()"])


def _pascal_result(site: _Site) -> list[Replacement]:
    """Pascal returns what was assigned to the function's name, or to `Result`."""
    layout = site.layout
    for variable in (site.function.name, "Result", "result"):
        if any(
            isinstance(each, ast.StmtAssign) for each in site.scope.assignments.get(variable, ())
        ):
            last = site.function.body.statements[-1]
            end = layout.end_with_comment(layout.end_of(last))
            return [(end, end, f"{layout.newline}{layout.margin(last.start)}return {variable}")]
    return []


def _guard_first(site: _Site) -> list[Replacement]:
    """Makes the `and` or the `or` before the access wait for its left side."""
    scope = site.scope
    inner = site.node()
    while not (
        isinstance(chain := scope.parents[inner], ast.ExprAnd | ast.ExprOr) and chain.right is inner
    ):
        if not isinstance(chain, ast.Expr) or isinstance(chain, ast.ExprCall):
            return []
        inner = chain
    while (
        isinstance(outer := scope.parents[chain], ast.ExprAnd | ast.ExprOr)
        and outer.start == chain.start
    ):
        chain = outer
    operands = []
    first: ast.Expr = chain
    while isinstance(first, ast.ExprAnd | ast.ExprOr) and first.start == chain.start:
        # With both, the grouping is not C's.
        if type(first) is not type(chain):
            return []
        operands.append(first.right)
        first = first.left
    operands = [first, *reversed(operands)]
    if scope.calls_in(chain):  # It would stop running where it does today.
        return []
    alternatives = [operands] if isinstance(chain, ast.ExprAnd) else [[each] for each in operands]
    return short_circuited(scope, chain, alternatives)


def _loop_bound(site: _Site) -> list[Replacement]:
    return strict_bound(site.finding, site.node(), site.scope)


_REWRITES: dict[str, Callable[[_Site], list[Replacement]]] = {
    "argument-count": _prints,
    "eager-guard": _guard_first,
    "index-out-of-range": _loop_bound,
    "main-signature": _plain_main,
    "misplaced-return": _early_return,
    "missing-return": _pascal_result,
    "operand-type": _operands,
    "return-in-procedure": _early_return,
    "undefined-function": _prints,
}
