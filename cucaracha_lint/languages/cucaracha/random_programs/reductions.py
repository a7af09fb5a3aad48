"""Ways to make a program smaller. Each gives programs to try, the boldest first.

None needs to be sure that its result is valid, or means the same: the shrinker checks.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from . import trees
from .strict_run import Value
from .trees import CALLS, READS, Path, Tree, at, mapped, nodes, replaced

_ZERO, _ONE = trees.number(0), trees.number(1)
_MARK = trees.put_num(_ZERO)
_PLAINEST = {
    "Int": (_ZERO, _ONE),
    "Bool": (trees.truth(True), trees.truth(False)),
    "Vec": (trees.vector([]), trees.vector([_ZERO])),
}
_ROUND_NUMBERS = (2, 10, 128, 256, 1000, 2**15, 2**16, 10**9)
_MOST_HOISTED = 4


class Place(NamedTuple):
    program: Tree
    path: Path
    tree: Tree
    # By `id`, a value that each expression has in the program's run, if it can be run.
    values: Mapping[int, Value]

    @property
    def function(self) -> Tree:
        return self.program.parts[self.path[0]]

    def becomes(self, *new: Tree) -> Tree:
        return replaced(self.program, self.path, *new)

    def constant_for(self, expression: Tree) -> Tree:
        """Its own value, or a plain one of its type."""
        value = self.values.get(id(expression))
        if isinstance(value, list):
            return trees.vector(map(trees.number, value))
        if value is None:
            return _PLAINEST[self.type_of(expression)][0]
        return trees.truth(value) if isinstance(value, bool) else trees.number(value)

    def type_of(self, expression: Tree) -> str:
        """A guess, in a parser's test that is not well typed."""
        kind, name, _, _ = expression
        if kind == "ExprCall":
            types = [each.type for each in self.program.parts if each.name == name]
            return types[0] if types and types[0] != "Unit" else "Int"
        if kind == "ExprVar":
            return self._type_of_variable(name)
        if kind in ("ExprConstBool", "ExprNot", *trees.LOGIC, *trees.COMPARISONS):
            return "Bool"
        return "Vec" if kind == "ExprVecMake" else "Int"

    def _type_of_variable(self, name: str) -> str:
        for _, each in trees.places(self.function):
            if each.kind == "Parameter" and each.name == name:
                return each.type
            if each.kind == "StmtAssign" and each.name == name:
                name_of_copied = each.parts[0].name if each.parts[0].kind == "ExprVar" else None
                if name_of_copied is None:
                    return self.type_of(each.parts[0])
                value = self.values.get(id(each.parts[0]), 0)
                return {list: "Vec", bool: "Bool"}.get(type(value), "Int")
        return "Int"


Reduction = Callable[[Place], Iterator[Tree]]


def spans(count: int) -> Iterator[tuple[int, int]]:
    """Halves, quarters and so on down to single items. Later ones come first: less needs them."""
    size = count
    while size:
        yield from ((max(end - size, 0), end) for end in range(count, 0, -size))
        size = (size + 1) // 2 if size > 1 else 0


def without(items: Sequence[Tree], start: int, end: int) -> tuple[Tree, ...]:
    return (*items[:start], *items[end:])


def fewer_statements(place: Place, start: int, end: int) -> Iterator[Tree]:
    """What later statements need of these is kept as constants."""
    if place.tree.kind != "Block":
        return
    statements = place.tree.parts
    gone = statements[start:end]
    rest = place.becomes(place.tree.with_parts(without(statements, start, end)))
    function = rest.parts[place.path[0]]
    known = {each.name for each in function.parts[:-1]}
    needed = set()
    for _, each in trees.places(function):
        if each.kind in READS and each.name not in known:
            needed.add(each.name)
        elif each.kind == "StmtAssign" and each.name not in _read_in(each):
            known.add(each.name)
    kept = {
        each.name: trees.assignment(each.name, place.constant_for(each.parts[0]))
        for _, each in trees.places(trees.block(gone))
        if each.kind == "StmtAssign" and each.name in needed
    }
    returns = [
        each.with_parts([place.constant_for(each.parts[0])])
        for each in gone
        if each.kind == "StmtReturn"
    ]
    new = (*statements[:start], *kept.values(), *returns, *statements[end:])
    smaller = place.becomes(place.tree.with_parts(new))
    yield _without_orphans(smaller, place.program)
    if end - start == 1:  # A function may break the compiler without being called.
        yield smaller


def fewer_items(place: Place, start: int, end: int) -> Iterator[Tree]:
    """Of a program's functions, a literal's elements, or a function's parameters."""
    tree = place.tree
    if tree.kind == "Program":
        yield tree.with_parts(without(tree.parts, start, end))
    elif tree.kind in ("ExprVecMake", *CALLS):  # Only a parser's test can lose an argument alone.
        yield place.becomes(tree.with_parts(without(tree.parts, start, end)))
    elif tree.kind == "Function" and end < len(tree.parts):
        yield _without_parameters(place, start, end)


def _without_parameters(place: Place, start: int, end: int) -> Tree:
    """One that is still read becomes a variable."""
    function = place.tree
    *parameters, body = function.parts
    calls = [
        each for each in nodes(place.program) if each.kind in CALLS and each.name == function.name
    ]
    arguments = calls[0].parts if calls and len(calls[0].parts) == len(parameters) else None
    read = _read_in(body)
    assignments = [
        trees.assignment(
            each.name,
            place.constant_for(arguments[index]) if arguments else _PLAINEST[each.type][0],
        )
        for index, each in enumerate(parameters)
        if start <= index < end and each.name in read
    ]
    new = function.with_parts(
        [*without(parameters, start, end), trees.block([*assignments, *body.parts])]
    )

    def shortened(tree: Tree) -> Tree:
        is_call = tree.kind in CALLS and tree.name == function.name
        return tree.with_parts(without(tree.parts, start, end)) if is_call else tree

    return mapped(place.becomes(new), shortened)


def function_as_main(place: Place) -> Iterator[Tree]:
    """A call's function takes the place of `main`, or the call alone is left there."""
    call, program = place.tree, place.program
    callees = [each for each in program.parts if each.name == call.name]
    if call.kind not in CALLS or not callees:
        return
    *parameters, body = callees[0].parts
    arguments = list(map(place.constant_for, call.parts))
    start = [
        trees.assignment(each.name, value)
        for each, value in zip(parameters, arguments, strict=False)
    ]
    own = [
        _printing(place, each.parts[0], callees[0].type) if each.kind == "StmtReturn" else each
        for each in body.parts
    ]
    yield _with_main(program, [*start, *own])
    alone = call.with_parts(arguments)
    yield _with_main(program, [alone if call.kind == "StmtCall" else _printing(place, alone)])


def _with_main(program: Tree, statements: list[Tree]) -> Tree:
    others = [each for each in program.parts if each.name != "main"]
    main = trees.function("main", "Unit", [], statements)
    return _without_orphans(program.with_parts([*others, main]), program)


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
        yield place.becomes(trees.branch(tree.parts[0], blocks[0].parts))
    # To print a wrong value at once makes all that comes after it needless.
    for each in tree.parts:
        if each.is_expression and place.type_of(each) != "Vec":
            yield _without_orphans(place.becomes(_printing(place, each)), place.program)
    yield _without_orphans(place.becomes(_MARK), place.program)


def inner_expression_printed(place: Place) -> Iterator[Tree]:
    """In the place of the statement that it is part of."""
    if place.tree.is_expression and place.tree.parts and place.type_of(place.tree) != "Vec":
        path = place.path
        while at(place.program, path).is_expression:
            path = path[:-1]
        yield _without_orphans(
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
    for simpler in (place.constant_for(tree), *inner[:_MOST_HOISTED], *_PLAINEST[type]):
        yield _without_orphans(place.becomes(simpler), place.program)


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
                yield _without_orphans(place.becomes(*statements), place.program)
            elif statements and statements[-1].kind == "StmtReturn":
                yield _without_orphans(place.becomes(statements[-1].parts[0]), place.program)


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


def _read_in(root: Tree) -> set[str]:
    return {each.name for each in nodes(root) if each.kind in READS}


def _without_orphans(program: Tree, before: Tree) -> Tree:
    """Less the functions that `main` has ceased to reach."""
    orphans = _reached(before) - _reached(program)
    return program.with_parts(each for each in program.parts if each.name not in orphans)


def _reached(program: Tree) -> set[str]:
    functions = {each.name: each for each in program.parts}
    reached = ["main"]
    for name in reached:
        if name in functions:
            called = {each.name for each in nodes(functions[name]) if each.kind in CALLS}
            reached += called.difference(reached)
    return set(reached)
