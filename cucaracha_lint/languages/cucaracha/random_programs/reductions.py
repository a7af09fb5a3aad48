"""Ways to make a program smaller. Each gives programs to try, the boldest first.

None needs to be sure that its result is valid, or means the same: the shrinker checks.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import partial

from . import trees
from .places import PLAINEST, Place, without_orphans
from .trees import CALLS, READS, Tree, at, mapped, nodes, replaced

_ZERO, _ONE = trees.number(0), trees.number(1)
_MARK = trees.put_num(_ZERO)
_ROUND_NUMBERS = (2, 10, 128, 256, 1000, 2**15, 2**16, 10**9)
_MOST_HOISTED = 4

Reduction = Callable[[Place], Iterator[Tree]]


def function_as_main(place: Place) -> Iterator[Tree]:
    """A function's body takes the place of that of `main`, or a call of it is left alone there."""
    tree, program = place.tree, place.program
    if tree.kind == "Function" and tree.name != "main":
        arguments = [PLAINEST[each.type][-1] for each in tree.parts[:-1]]
        yield _with_main(place.becomes(), _body_alone(place, tree, arguments))
    for callee in program.parts if tree.kind in CALLS else ():
        if callee.name == tree.name:
            arguments = list(map(place.constant_for, tree.parts))
            yield _with_main(program, _body_alone(place, callee, arguments))
            call = tree.with_parts(arguments)
            yield _with_main(program, [call if call.kind == "StmtCall" else _printing(place, call)])


def _body_alone(place: Place, function: Tree, arguments: list[Tree]) -> list[Tree]:
    """With its parameters as variables, and its result printed."""
    *parameters, body = function.parts
    pairs = zip(parameters, arguments, strict=False)
    return [trees.assignment(each.name, value) for each, value in pairs] + [
        _printing(place, each.parts[0], function.type) if each.kind == "StmtReturn" else each
        for each in body.parts
    ]


def _with_main(program: Tree, statements: list[Tree]) -> Tree:
    others = [each for each in program.parts if each.name != "main"]
    main = trees.function("main", "Unit", [], statements)
    return without_orphans(program.with_parts([*others, main]), program)


def simpler_statement(place: Place) -> Iterator[Tree]:
    tree = place.tree
    if not tree.kind.startswith("Stmt") or tree.kind == "StmtReturn":
        return
    blocks = [each for each in tree.parts if each.kind == "Block"]
    for block in blocks:
        yield place.becomes(*block.parts)
    if tree.kind == "StmtIfElse":
        yield from (place.becomes(trees.branch(tree.parts[0], each.parts)) for each in blocks)
    if tree.kind == "StmtWhile":
        # One round, with the test before it or with the test after it.
        yield place.becomes(trees.branch(tree.parts[0], blocks[0].parts))
        yield place.becomes(*blocks[0].parts, trees.branch(tree.parts[0], []))
    # To print a wrong value at once makes all that comes after it needless.
    for each in tree.parts:
        if each.is_expression and place.type_of(each) != "Vec":
            yield without_orphans(place.becomes(_printing(place, each)), place.program)
    yield without_orphans(place.becomes(_MARK), place.program)


def inner_expression_printed(place: Place) -> Iterator[Tree]:
    """In the place of the statement that it is part of."""
    if place.tree.is_expression and place.tree.parts and place.type_of(place.tree) != "Vec":
        path = place.path
        while at(place.program, path).is_expression:
            path = path[:-1]
        yield without_orphans(
            replaced(place.program, path, _printing(place, place.tree)), place.program
        )


def _printing(place: Place, expression: Tree, type: str | None = None) -> Tree:
    is_boolean = (type or place.type_of(expression)) == "Bool"
    return trees.branch(expression, [_MARK]) if is_boolean else trees.put_num(expression)


def simpler_expression(place: Place) -> Iterator[Tree]:
    tree = place.tree
    if not tree.is_expression or tree.kind.startswith("ExprConst"):
        return
    type = place.type_of(tree)
    inner = [
        each
        for each in nodes(tree)[1:]
        if place.type_of(each) == type and not each.kind.startswith("ExprConst")
    ]
    for simpler in (place.constant_for(tree), *inner[:_MOST_HOISTED], *PLAINEST[type]):
        yield without_orphans(place.becomes(simpler), place.program)


def inlined(place: Place) -> Iterator[Tree]:
    """A variable gives way to its value, and a call to its function's body."""
    tree = place.tree
    if tree.kind == "StmtAssign":
        rest = place.becomes()
        function = _substituted(rest.parts[place.path[0]], {tree.name: tree.parts[0]})
        yield replaced(rest, place.path[:1], function)
    for callee in place.program.parts if tree.kind in CALLS else ():
        if callee.name == tree.name:
            *parameters, body = callee.parts
            arguments = {
                each.name: value for each, value in zip(parameters, tree.parts, strict=False)
            }
            statements = _substituted(body, arguments).parts
            if tree.kind == "StmtCall":
                yield without_orphans(place.becomes(*statements), place.program)
            elif statements and statements[-1].kind == "StmtReturn":
                yield without_orphans(place.becomes(statements[-1].parts[0]), place.program)


def _substituted(root: Tree, values: Mapping[str, Tree]) -> Tree:
    def change(tree: Tree) -> Tree:
        value = values.get(tree.name) if tree.kind in READS else None
        if value is None:
            return tree
        if tree.kind == "ExprVar":
            return value
        return tree._replace(name=value.name) if value.kind == "ExprVar" else tree

    return mapped(root, change)


def without_result(place: Place) -> Iterator[Tree]:
    """A function becomes a procedure, and each statement that calls it becomes just that call."""
    function = place.tree
    if function.kind != "Function" or function.type == "Unit":
        return
    *parameters, body = function.parts
    statements = [each for each in body.parts if each.kind != "StmtReturn"]

    def change(tree: Tree) -> Tree:
        if tree.kind.startswith("Stmt"):
            own = (each for part in tree.parts if part.is_expression for each in nodes(part))
            for each in own:
                if each.kind == "ExprCall" and each.name == function.name:
                    return each._replace(kind="StmtCall")
        return tree

    yield mapped(
        place.becomes(trees.function(function.name, "Unit", parameters, statements)), change
    )


def plainer(place: Place) -> Iterator[Tree]:
    """No smaller, but with the numbers and operators that a person would try first."""
    tree = place.tree
    if tree.kind == "ExprConstNum":
        yield from (place.becomes(trees.number(each)) for each in (0, 1, *_ROUND_NUMBERS))
    elif tree.kind == "ExprConstBool":
        yield place.becomes(trees.truth(True))
    elif tree.kind in trees.ARITHMETIC:
        yield place.becomes(tree._replace(kind="+"))
    elif tree.kind in trees.COMPARISONS:
        yield place.becomes(tree._replace(kind="<"))
    elif tree.kind == "or":
        yield place.becomes(tree._replace(kind="and"))
    elif tree.kind == "StmtCall" and tree.name == "putChar":
        yield place.becomes(tree._replace(name="putNum"))


def plainer_throughout(place: Place) -> Iterator[Tree]:
    """The same for all of a large expression at once, which one by one would take many runs."""
    if not place.tree.kind.startswith("Stmt") or len(nodes(place.tree)) < 10:
        return

    def leaf(constant: Tree, tree: Tree) -> Tree:
        is_leaf = tree.kind in ("ExprConstNum", "ExprVar", "ExprVecLength", "ExprVecDeref")
        return constant if is_leaf and place.type_of(tree) == "Int" else tree

    for constant in (_ZERO, _ONE):
        yield place.becomes(mapped(place.tree, partial(leaf, constant)))
    yield place.becomes(
        mapped(
            place.tree,
            lambda each: each._replace(kind="+") if each.kind in trees.ARITHMETIC else each,
        )
    )
