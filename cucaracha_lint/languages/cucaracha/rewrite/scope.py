"""Questions about a function's tree: what is around a node, and where a variable is used."""

from collections.abc import Iterator

from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.languages.cucaracha.syntax import ast, recovered
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, VariableUse
from cucaracha_lint.languages.cucaracha.syntax.vocabulary import LENGTH_WORDS

from .source import Source

AnyLoop = ast.StmtWhile | recovered.Loop
_Assignment = ast.StmtAssign | ast.Parameter
_MAY_NOT_RUN = (ast.Block, recovered.Loop)


class Scope:
    def __init__(self, root: ast.Function | ast.Block, source: Source) -> None:
        """A block is some statements outside every function."""
        self.root = root
        self.source = source
        self.layout = source.layout
        self.parents: dict[Node, Node] = {}
        self.assignments: dict[str, list[_Assignment]] = {}
        self.reads: dict[str, list[VariableUse]] = {}
        # For each read, the last assignment that has surely run before it, if there is one.
        self._sure: dict[VariableUse, _Assignment | None] = {}
        self._in_force: dict[str, list[_Assignment]] = {}
        self._has_unknown = False
        self._index(root, [])

    def _index(self, node: Node, assigned: list[str]) -> None:
        """`assigned` collects the names that the innermost block or loop has assigned."""
        is_conditional = isinstance(node, _MAY_NOT_RUN)
        own = [] if is_conditional else assigned
        for child in node.children():
            if isinstance(child, Node):
                self.parents[child] = node
                self._index_part(child, own)
        if is_conditional:
            for name in own:
                self._in_force[name].pop()
        elif isinstance(node, _Assignment):
            self._index_assignment(node, assigned)
        elif isinstance(node, VariableUse):
            self._index_read(node)
        elif isinstance(node, recovered.UnknownStmt):
            self._has_unknown = True

    def _index_part(self, node: Node, assigned: list[str]) -> None:
        """The commonest kinds need none of the tests in `_index`."""
        if type(node) is ast.ExprVar:
            self._index_read(node)
        elif type(node) is ast.ExprConstNum:
            pass
        elif isinstance(node, ast.Binary):
            self.parents[node.left] = self.parents[node.right] = node
            self._index_part(node.left, assigned)
            self._index_part(node.right, assigned)
        elif type(node) is ast.StmtAssign:
            self.parents[node.value] = node
            self._index_part(node.value, assigned)
            self._index_assignment(node, assigned)
        else:
            self._index(node, assigned)

    def _index_assignment(self, node: _Assignment, assigned: list[str]) -> None:
        self.assignments.setdefault(node.name, []).append(node)
        self._in_force.setdefault(node.name, []).append(node)
        assigned.append(node.name)

    def _index_read(self, node: VariableUse) -> None:
        self.reads.setdefault(node.name, []).append(node)
        in_force = self._in_force.get(node.name)
        self._sure[node] = in_force[-1] if in_force else None

    def ancestors(self, node: Node) -> Iterator[Node]:
        """Innermost first."""
        while node in self.parents:
            node = self.parents[node]
            yield node

    def statement_of(self, node: ast.Expr) -> ast.Stmt:
        return next(each for each in self.ancestors(node) if isinstance(each, ast.Stmt))

    @property
    def is_structure_clear(self) -> bool:
        return not isinstance(self.root, recovered.BrokenFunction) or self.root.is_structure_clear

    @property
    def is_understood(self) -> bool:
        """Whether nothing is hidden from us, such as a `break` in text that could not be read."""
        return self.is_structure_clear and not self._has_unknown

    def may_split(self, statement: ast.Stmt) -> bool:
        """Whether several statements in its place would all stay in its block."""
        block = self.parents[statement]
        if isinstance(block, recovered.UnbracedBlock):
            is_own_line = self.layout.starts_line(statement.start)
            return block.can_grow and is_own_line and self.is_structure_clear
        return isinstance(block, ast.Block) and self.is_structure_clear

    def may_remove(self, statement: ast.Stmt) -> bool:
        """A body without braces would take in the next statement."""
        return type(self.parents[statement]) is ast.Block

    def has_variable(self, name: str) -> bool:
        return name in self.assignments or name in self.reads

    def fresh_name(self, wanted: str) -> str:
        name, number = wanted, 1
        while self.has_variable(name):
            number += 1
            name = f"{wanted}{number}"
        return name

    def first_mention(self, name: str) -> Node:
        """In the order in which they run, so in `n := n + 1` it is the read."""
        firsts = [*self.reads.get(name, [])[:1], *self.assignments.get(name, [])[:1]]
        return min(firsts, key=lambda each: each.end)

    def is_surely_assigned(self, read: VariableUse) -> bool:
        assignment = self._sure[read]
        if isinstance(assignment, ast.StmtAssign):
            return not isinstance(assignment.value, recovered.NoValue)
        # A name that is never assigned is no variable, but perhaps `true`.
        return assignment is not None or read.name not in self.assignments

    def is_changed(self, name: str, within: Node) -> bool:
        return any(holds(within, each) for each in self.assignments.get(name, ()))

    def is_read_after(self, name: str, start: int, node: Node) -> bool:
        """Whether other code may read the value that the node, from `start` on, leaves there."""
        loops = [each for each in self.ancestors(node) if isinstance(each, AnyLoop)]
        for read in self.reads.get(name, ()):
            # The value is lost if the variable is surely assigned between these two places.
            since = node.end
            if read.start < start:  # Only a loop's next round gets back there.
                since = next((loop.start for loop in loops if holds(loop, read)), -1)
            assignment = self._sure[read]
            is_replaced = assignment is not None and assignment.start >= since
            if since >= 0 and not start <= read.start < node.end and not is_replaced:
                return True
        return False

    def calls_in(self, node: Node) -> list[Call]:
        return [each for each in walk(node) if isinstance(each, Call) and self._may_act(each)]

    def _may_act(self, call: Call) -> bool:
        """Asking for a length does nothing."""
        return call.name not in LENGTH_WORDS or self.source.may_define(call.name)

    def is_inert(self, node: ast.Expr) -> bool:
        """Whether computing it has no effect, and can meet no bad index."""
        return not any(
            self._may_act(each) if isinstance(each, Call) else isinstance(each, ast.ExprVecDeref)
            for each in walk(node)
        )


def holds(outer: Node, inner: Node) -> bool:
    return outer.start <= inner.start and inner.end <= outer.end
