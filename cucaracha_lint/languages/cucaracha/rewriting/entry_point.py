"""Moving the statements that are outside every function into `main`.

x := 1          ->      fun main() {
putNum(x)                 x := 1
                          putNum(x)
                        }
"""

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.languages.cucaracha.ast.recovered import BrokenFunction

from .layout import Layout, Lines
from .scope import Scope
from .source import Source

_GUARD = 'if__name__=="__main__":'


def only_calls_main(layout: Layout, run: ast.Block) -> bool:
    return _squeezed(layout, run.start, run.end).removeprefix(_GUARD) in ("main()", "main();")


def _squeezed(layout: Layout, start: int, end: int) -> str:
    return "".join(layout.text[start:end].split()).replace("'", '"')


def moved_into_main(source: Source) -> list[Replacement]:
    """Every function must have its braces by now, and every other part its own rewrite."""
    whole, layout = source.whole, source.layout
    if whole is None or whole.has_other_parts or not all(map(_is_settled, whole.functions)):
        return []
    runs = [each for each in whole.outside if not only_calls_main(layout, each)]
    main = next((each for each in whole.functions if each.name == "main"), None)
    if not runs or _has_globals(source, [each for each in whole.functions if each != main], runs):
        return []
    lines = [line for run in runs for line in _lines(layout, run)]
    if main is None:
        last = runs.pop()
        edits = layout.replace(last.start, _end(layout, last), layout.block("fun main()", lines))
    elif runs[-1].start < main.start:
        end = layout.end_with_comment(main.body.start + 1)
        added = "".join(layout.newline + line for line in layout.indented(lines))
        edits = [(end, end, added if layout.ends_line(end) else added + layout.newline)]
    else:
        return []
    return edits + [(run.start, _end(layout, run), "") for run in runs]


def _is_settled(function: ast.Function) -> bool:
    is_clear = not isinstance(function, BrokenFunction) or function.is_structure_clear
    return is_clear and type(function.body) is ast.Block


def _end(layout: Layout, run: ast.Block) -> int:
    return layout.end_with_comment(run.end)


def _lines(layout: Layout, run: ast.Block) -> Lines:
    match run.statements:
        case [ast.StmtIf(body=body)] if _squeezed(layout, run.start, body.start) == _GUARD[:-1]:
            return layout.body_lines(body)
    return layout.lines(run.start, _end(layout, run))


def _has_globals(source: Source, functions: list[ast.Function], runs: list[ast.Block]) -> bool:
    """Whether a function may use one of their variables, without having one of its own."""
    scopes = [Scope(each, source) for each in functions]
    for run in runs:
        for name in Scope(run, source).assignments:
            for scope in scopes:
                if scope.has_variable(name) and not _is_own(scope, name, run):
                    return True
    return False


def _is_own(scope: Scope, name: str, run: ast.Block) -> bool:
    first = scope.first_mention(name)
    if not isinstance(first, ast.StmtAssign):
        return isinstance(first, ast.Parameter)
    # Below a variable's declaration, C and Pascal take an assignment to be to that variable.
    is_declared = not isinstance(scope.parents[first], ast.Block)
    return is_declared or scope.root.start < run.start
