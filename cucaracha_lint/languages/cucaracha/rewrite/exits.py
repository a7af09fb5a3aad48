"""What the rewrites of `return`, `break` and `continue` share: doing without an exit.

What an exit would skip goes into the other branch of its `if`. Where there is no such branch,
the exit sets a Bool, which guards what follows and stops the loops in between.
"""

from collections.abc import Callable, Sequence

from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import blocks_of
from cucaracha_lint.languages.cucaracha.syntax.recovered import Jump, UnknownExpr

from .layout import Lines
from .scope import Scope

# Nobody would read a rewrite of more, and these bound the work.
_LONGEST = 25_000
_MOST_NESTED = 40


class RefusedError(Exception):
    """The meaning cannot be kept."""


class Exits:
    """Takes these exits out of a block. `keep` gives the lines that do an exit's other work."""

    def __init__(
        self,
        scope: Scope,
        block: ast.Block,
        exits: Sequence[ast.Stmt],
        flag: str,
        keep: Callable[[ast.Stmt], Lines] = lambda _: [],
    ) -> None:
        if not scope.is_understood or block.end - block.start > _LONGEST:
            raise RefusedError
        self._scope, self._layout = scope, scope.layout
        self._exits, self._flag, self._keep = set(exits), flag, keep
        # The exits, and the nodes that they are in.
        self._holders: set[Node] = set(exits)
        for each in exits:
            ancestors = list(scope.ancestors(each))
            if len(ancestors) > 2 * _MOST_NESTED:
                raise RefusedError
            self._holders.update(ancestors)
        # Each statement's span, with the comments above it and the one at its end.
        self._spans: dict[ast.Stmt, tuple[int, int]] = {}
        for inner in walk(block):
            if isinstance(inner, ast.Block):
                self._measure(inner)
        # Whether the lines that have been made so far use the flag.
        self.has_flag = False

    def setup(self) -> Lines:
        """What must come before those lines."""
        return [f"{self._flag} := False"] if self.has_flag else []

    def _measure(self, block: ast.Block) -> None:
        layout = self._layout
        start = layout.end_with_comment(layout.inside(block)[0])
        for statement in block.statements:
            end = layout.end_with_comment(layout.end_of(statement))
            self._spans[statement] = start, end
            start = end

    def sequence(
        self, statements: Sequence[ast.Stmt], is_flagged: bool = False, depth: int = 0
    ) -> Lines:
        """With `is_flagged`, something after these statements needs to know of an exit."""
        place = next((at for at, each in enumerate(statements) if each in self._holders), None)
        if place is None:
            return self._copied(statements)
        statement, rest = statements[place], statements[place + 1 :]
        if self.always_exits([statement]):
            # What follows never runs. If it is more than a jump, the writer meant otherwise.
            if not all(isinstance(each, Jump) for each in rest):
                raise RefusedError
            rest = []
        if depth > _MOST_NESTED:
            raise RefusedError
        if statement in self._exits:
            own = self._keep(statement) + ([f"{self._flag} := True"] if is_flagged else [])
        elif isinstance(statement, ast.StmtWhile):
            own = self.stoppable(statement, depth)
        elif isinstance(statement, ast.StmtIf | ast.StmtIfElse):
            body = list(statement.body.statements)
            otherwise = [each for block in blocks_of(statement)[1:] for each in block.statements]
            for exiting, other in ((body, otherwise), (otherwise, body)):
                if self.always_exits(exiting):
                    other += rest
                    rest = []
            is_needed = is_flagged or bool(rest)
            branches = [self.sequence(each, is_needed, depth + 1) for each in (body, otherwise)]
            own = self._conditional(statement, *branches)
        else:  # Another language's loop or `switch`, whose own rewrite comes first.
            raise RefusedError
        lines = self._copied(statements[:place]) + self._with_comments(own, statement)
        guarded = self.sequence(rest, is_flagged, depth + 1)
        self.has_flag |= bool(rest)
        return lines + (self._layout.block(f"if not {self._flag}", guarded) if guarded else [])

    def _conditional(
        self, statement: ast.StmtIf | ast.StmtIfElse, body: Lines, otherwise: Lines
    ) -> Lines:
        layout = self._layout
        if otherwise and not body:
            lines = layout.block(f"if not {layout.operand(statement.condition)}", otherwise)
        else:
            lines = layout.block(f"if {layout.code(statement.condition)}", body, otherwise)
        return self._headed(lines, statement.body)

    def stoppable(self, loop: ast.StmtWhile, depth: int = 0) -> Lines:
        """The loop, made to end once the flag is set."""
        scope, layout, flag = self._scope, self._layout, self._flag
        self.has_flag = True
        body = self.sequence(loop.body.statements, True, depth + 1)
        code = layout.code(loop.condition)
        if code in ("True", "true", "1"):
            lines = layout.block(f"while not {flag}", body)
        elif scope.is_inert(loop.condition):
            is_loose = isinstance(loop.condition, ast.ExprOr | UnknownExpr)
            lines = layout.block(f"while {f'({code})' if is_loose else code} and not {flag}", body)
        else:  # `and` would compute the condition once too often.
            inner = sum(isinstance(each, ast.StmtWhile) for each in walk(loop.body))
            more = scope.fresh_name("more" + "_" * inner)
            test = layout.block(f"if {code}", body, [f"{more} := False"])
            return [f"{more} := True", *layout.block(f"while {more} and not {flag}", test)]
        return self._headed(lines, loop.body)

    def always_exits(self, statements: Sequence[ast.Stmt]) -> bool:
        for each in filter(self._holders.__contains__, statements):
            if each in self._exits:
                return True
            if isinstance(each, ast.StmtIfElse) and all(
                self.always_exits(block.statements) for block in blocks_of(each)
            ):
                return True
        return False

    def _copied(self, statements: Sequence[ast.Stmt]) -> Lines:
        """As written, so that neighbours keep sharing a line."""
        runs: list[tuple[int, int]] = []
        for start, end in map(self._spans.__getitem__, statements):
            joins = bool(runs) and runs[-1][1] == start
            runs.append((runs.pop()[0] if joins else start, end))
        return [line for run in runs for line in self._layout.lines(*run)]

    def _with_comments(self, lines: Lines, statement: ast.Stmt) -> Lines:
        start, end = self._spans[statement]
        above = self._layout.lines(start, statement.start)
        comment = self._layout.text[self._layout.end_of(statement) : end]
        if not comment or any(comment.strip() in line for line in lines[-3:]):
            return above + lines
        return [*above, (lines[0] + comment if lines else comment.strip()), *lines[1:]]

    def _headed(self, lines: Lines, block: ast.Block) -> Lines:
        """With the comment that followed the block's `{`."""
        start = self._layout.inside(block)[0]
        comment = self._layout.text[start : self._layout.end_with_comment(start)]
        return [lines[0] + comment, *lines[1:]]

    def span(self, statements: Sequence[ast.Stmt]) -> tuple[int, int]:
        """The text that `sequence` gives the new lines of."""
        start, end = self._spans[statements[0]][0], self._spans[statements[-1]][1]
        return end - len(self._layout.text[start:end].lstrip()), end
