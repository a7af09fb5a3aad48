"""Moving the statements that are outside every function into a new `main`.

x := 1          ->      fun main() {
putNum(x)                 x := 1
                          putNum(x)
                        }
"""

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import BrokenFunction

from .layout import Layout
from .scope import Scope
from .source import Source


def only_calls_main(layout: Layout, run: ast.Block) -> bool:
    return "".join(layout.code(run).split()) in ("main()", "main();")


def moved_into_main(source: Source) -> list[Replacement]:
    """Every function must have its braces by now, and every other part its own rewrite."""
    whole, layout = source.whole, source.layout
    if whole is None or whole.has_other_parts or not all(map(_is_settled, whole.functions)):
        return []
    runs = [each for each in whole.outside if not only_calls_main(layout, each)]
    has_main = any(each.name == "main" for each in whole.functions)
    if not runs or has_main or _has_globals(source, whole.functions, runs):
        return []
    spans = [(run.start, layout.end_with_comment(run.end)) for run in runs]
    lines = [line for span in spans for line in layout.lines(*span)]
    edits = layout.replace(*spans.pop(), layout.block("fun main()", lines))
    return edits + [(*span, "") for span in spans]


def _is_settled(function: ast.Function) -> bool:
    is_clear = not isinstance(function, BrokenFunction) or function.is_structure_clear
    return is_clear and type(function.body) is ast.Block


def _has_globals(source: Source, functions: list[ast.Function], runs: list[ast.Block]) -> bool:
    """Whether a function may use one of their variables, without having one of its own."""
    scopes = [Scope(each, source) for each in functions]
    return any(
        scope.has_variable(name) and not _is_own(scope, name, outside)
        for outside in (Scope(run, source) for run in runs)
        for name in outside.assignments
        for scope in scopes
    )


def _is_own(scope: Scope, name: str, outside: Scope) -> bool:
    first = scope.first_mention(name)
    if not isinstance(first, ast.StmtAssign):
        return isinstance(first, ast.Parameter)
    # C and Pascal assign to an outer variable below its declaration, and JavaScript above it too.
    declaration = outside.layout.code(outside.parents[outside.assignments[name][0]])
    is_seen = outside.root.start < scope.root.start or declaration.startswith(("let ", "var "))
    return not (is_seen and isinstance(scope.parents[first], ast.Block))
