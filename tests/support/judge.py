"""Holding a program's flow warnings against real runs of it."""

from cucaracha_lint import ast, check, parse
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.core.text.lines import Lines
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span

from .interpreter import Run

_INTEGERS = (0, 0, 1, 1, 2, 3, 4, -1, -2, 7, 2**63 - 1, 2**63 - 2, -(2**63))


def runs_of(program, rng):
    """Of every function, with any arguments, and with both kinds of integer."""
    for function in program.functions:
        for _ in range(4 if function.parameters else 1):
            for wraps in (True, False):
                shared = [rng.choice(_INTEGERS[:10]) for _ in range(rng.randint(0, 4))]
                arguments = [_argument(each.type, shared, rng) for each in function.parameters]
                yield Run(program, function.name, arguments, wraps=wraps, fuel=150)


def _argument(kind, shared, rng):
    if kind == "Vec":
        return shared if rng.random() < 0.5 else [1] * rng.randint(0, 4)
    return rng.choice(_INTEGERS) if kind == "Int" else rng.random() < 0.5


def disagreements(text, rng):
    """Warnings that a run contradicts, and unassigned reads that had no warning."""
    program, lines = parse(text), Lines(text)
    warnings = check(text, select=["all"], run_steps=0)
    nodes = list(walk(program))

    def starting_at(span, kinds):
        start = lines.start(span.line) + span.column - 1
        return next(each for each in nodes if isinstance(each, kinds) and each.start == start)

    def place(node):
        return lines.span(*name_span(node))

    problems = []
    for run in runs_of(program, rng):
        if run.stop and run.stop.kind == "unassigned":
            spans = [each.span for each in warnings if "unassigned" in each.rule]
            problems += [] if place(run.stop.node) in spans else [("missed", place(run.stop.node))]
        for warning in warnings:
            if _contradicts(run.events, warning, nodes, lines, starting_at, place):
                problems.append((warning.rule, warning.span))
    return problems


def _contradicts(events, warning, nodes, lines, starting_at, place):
    def spanning(span, kinds, part=lambda node: node):
        candidates = (each for each in nodes if isinstance(each, kinds))
        return next(
            each for each in candidates if lines.span(part(each).start, part(each).end) == span
        )

    def conditional(span):
        return spanning(span, ast.StmtIf | ast.StmtIfElse | ast.StmtWhile, lambda n: n.condition)

    span = warning.span
    match warning.rule:
        case "unassigned-variable":
            return any(what == "read" and place(node) == span for what, node in events)
        case "constant-condition":
            return ("false" in warning.message, conditional(span)) in events
        case "unreachable-code":
            return ("start", starting_at(span, ast.Stmt)) in events
        case "dead-store":
            return ("used", starting_at(span, ast.StmtAssign)) in events
        case "infinite-loop":
            loop = starting_at(span, ast.StmtWhile)
            return _completes(events, ("start", loop), ("end", loop), (True, loop))
        case "infinite-recursion":
            return ("return", spanning(span, ast.StmtCall | ast.ExprCall)) in events
        case "index-out-of-range":
            node = starting_at(span, ast.ExprVecDeref | ast.StmtVecAssign)
        case "char-out-of-range":
            calls = [each for each in nodes if getattr(each, "name", "") == "putChar"]
            node = next(
                c for c in calls if lines.span(c.arguments[0].start, c.arguments[0].end) == span
            )
        case _:
            return False
    # The notes go from the outside in: the calls and loops that are bound to hit the fault.
    steps = [each for each in warning.notes if not any(w in each.message for w in _NOT_STEPS)]
    calls = [spanning(at, ast.StmtCall | ast.ExprCall) for at, text in steps if "called" in text]
    if not steps:
        return ("in range", node) in events
    if "called" in steps[0].message:
        return ("return", calls[0]) in events
    loop = conditional(steps[0].span)
    witness = ("call", calls[0]) if calls else ("in range", node)
    return _completes(events, ("start", loop), ("end", loop), witness)


_NOT_STEPS = ("element", "the index", "the code")


def _completes(events, start, end, witness):
    """Whether some stretch from `start` to its own `end` holds the witness, at its own depth."""
    open_stretches = []
    for event in events:
        if event == start:
            open_stretches.append(False)
        if event == witness and open_stretches:
            open_stretches[-1] = True
        if event == end and open_stretches.pop():
            return True
    return False
