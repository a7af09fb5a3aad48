"""The larger suggestions that several rules give. Each is a `Finding.rewrite`."""

from collections.abc import Sequence

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call
from cucaracha_lint.languages.cucaracha.wording import PRINT_WITH_HELP


def with_own_printing(calls: Sequence[Call], program: Program, finding: Finding) -> Finding:
    """`print(a, b)` or `putNum(a, b)`, as calls of `putNum` and `putChar`."""
    from cucaracha_lint.languages.cucaracha.rewrite.layout import one_line
    from cucaracha_lint.languages.cucaracha.rewrite.printing import as_own_calls

    if not isinstance(calls[0], ast.StmtCall):
        return finding
    scope = program.scope_at(finding.start)
    rewrites = [as_own_calls(scope, each) for each in calls if isinstance(each, ast.StmtCall)]
    advice = PRINT_WITH_HELP(form=one_line(rewrites[0])) if rewrites[0] else finding.help
    # With one left over, the error would stay, and the round would seem to gain nothing.
    edits = [edit for edits in rewrites for edit in edits] if all(rewrites) else []
    return finding._replace(help=advice, suggestion=edits)


def with_one_return(program: Program, finding: Finding) -> Finding:
    from cucaracha_lint.languages.cucaracha.rewrite.early_returns import without_early_returns

    function = program.checked_at(finding.start).function
    return finding._replace(suggestion=without_early_returns(program.scope_of(function), function))
