"""Doing without an early `return`, a `break` or a `continue`.

What an exit would skip goes into the other branch of its `if`. Where there is no such branch,
the exit sets a Bool, which guards what follows and stops the loops in between.
"""

from collections.abc import Callable, Sequence

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.scanning.token_list import TokenList

from .layout import Layout, Lines
from .outline import LOOPS, Block, Outline, Statement, outline_around, statements_in

_EXITS = ("return", "break", "continue")
_MOST_NESTED = 40


class _RefusedError(Exception):
    pass


def without_early_returns(tokens: TokenList, layout: Layout, index: int) -> list[Replacement]:
    """Rewrites the function that holds the token, to return once at its end, or not at all."""
    outline = outline_around(tokens, index)
    if outline is None:
        return []
    returns = [each for each in statements_in(outline.body) if each.kind == "return"]
    gives_value = outline.has_result and outline.name != "main"
    values = [tokens.code(each.value) for each in returns]
    # The status that C's `main` returns means nothing here.
    if not returns or not all(values if gives_value else (_is_status(each) for each in values)):
        return []
    if outline.name != "main" and not gives_value and any(values):
        return []
    try:
        lines = _returning_once(tokens, layout, outline, gives_value)
    except _RefusedError:
        return []
    statements = outline.body.statements
    return layout.replace(range(statements[0].extent.start, statements[-1].extent.stop), lines)


def _is_status(value: str) -> bool:
    return not value.strip("()- ").strip("0123456789")


def _returning_once(
    tokens: TokenList, layout: Layout, outline: Outline, gives_value: bool
) -> Lines:
    result, done = (tokens.fresh_name(name, outline.extent) for name in ("result", "done"))

    def keep(statement: Statement) -> Lines:
        return [f"{result} := {tokens.code(statement.value)}"] if gives_value else []

    statements = outline.body.statements
    exits = _Exits(tokens, layout, outline, "return", done, keep)
    lines = exits.eliminate(statements)
    if exits.has_flag:
        last = statements[-1]
        is_constant = len(last.value) == 1 and tokens[last.value[0]].kind in (
            "NUM",
            "True",
            "False",
        )
        if gives_value and last.kind == "return" and is_constant:
            lines = [*keep(last), *exits.eliminate(statements[:-1])]
        lines.insert(0, f"{done} := False")
    return [*lines, f"return {result}"] if gives_value else lines


def without_jumps(tokens: TokenList, layout: Layout, index: int) -> list[Replacement]:
    """Rewrites the loop of the `break` or the `continue` at the token."""
    outline = outline_around(tokens, index)
    path = outline.path_to(index) if outline else []
    loops = [(block, each) for block, each in path if each.kind in LOOPS]
    if outline is None or not loops or path[-1][1].kind not in _EXITS:
        return []
    kind, loop = path[-1][1].kind, loops[-1][1]
    flag = tokens.fresh_name("done" if kind == "break" else "skip", outline.extent)
    exits = _Exits(tokens, layout, outline, kind, flag, lambda _: [])
    statements = loop.blocks[0].statements
    try:
        if kind == "break":
            return layout.replace(loop.extent, [f"{flag} := False", *exits.stoppable(loop)])
        lines = exits.eliminate(statements)
    except _RefusedError:
        return []
    extent = range(statements[0].extent.start, statements[-1].extent.stop)
    return layout.replace(extent, [f"{flag} := False"] * exits.has_flag + lines)


class _Exits:
    """Takes out the exits of one kind. `keep` gives the lines that do an exit's other work."""

    def __init__(
        self,
        tokens: TokenList,
        layout: Layout,
        outline: Outline,
        kind: str,
        flag: str,
        keep: Callable[[Statement], Lines],
    ) -> None:
        self._tokens, self._layout, self._outline = tokens, layout, outline
        self._kind, self._flag, self._keep = kind, flag, keep
        self.has_flag = False
        # The rewrite's own first and last token, outside which comments stay where they are.
        self._bounds = range(0)

    def eliminate(self, statements: Sequence[Statement]) -> Lines:
        self._bounds = range(statements[0].extent.start, statements[-1].extent.stop)
        return self._sequence(statements, False, 0)

    def stoppable(self, loop: Statement) -> Lines:
        self._bounds = loop.extent
        return self._loop(loop, 0)

    def _sequence(self, statements: Sequence[Statement], flagged: bool, depth: int) -> Lines:
        """With `flagged`, something after these statements needs to know of an exit."""
        place = next((at for at, each in enumerate(statements) if self._holds(each)), None)
        if place is None:
            return self._copied(statements)
        if depth > _MOST_NESTED:
            raise _RefusedError
        statement, rest = statements[place], statements[place + 1 :]
        lines = self._copied(statements[:place]) + self._comments_before(statement)
        if self._always_exits([statement]):
            # What follows never runs. If it is more than an exit, the writer meant otherwise.
            if any(each.kind not in _EXITS for each in rest):
                raise _RefusedError
            rest = []
        if statement.kind == self._kind:
            own = self._keep(statement) + [f"{self._flag} := True"] * flagged
            return lines + self._with_comment(own, statement)
        if statement.kind in LOOPS:
            lines += self._with_comment(self._loop(statement, depth), statement)
        else:
            branches = [list(block.statements) for block in statement.blocks] + [[]]
            for exiting, other in ((0, 1), (1, 0)):
                if self._always_exits(branches[exiting]):
                    branches[other] += rest
                    rest = []
            bodies = [self._sequence(each, flagged or bool(rest), depth + 1) for each in branches]
            lines += self._with_comment(self._conditional(statement, *bodies[:2]), statement)
        guarded = self._sequence(rest, flagged, depth + 1)
        self.has_flag |= bool(rest)
        return lines + (self._layout.block(f"if not {self._flag}", guarded) if guarded else [])

    def _conditional(self, statement: Statement, body: Lines, otherwise: Lines) -> Lines:
        tokens = self._tokens
        if otherwise and not body:
            header = f"if not {tokens.as_operand(statement.value)}"
            return self._headed(self._layout.block(header, otherwise), statement.blocks[0])
        lines = self._layout.block(f"if {tokens.code(statement.value)}", body, otherwise)
        return self._headed(lines, statement.blocks[0])

    def _loop(self, loop: Statement, depth: int) -> Lines:
        if loop.kind != "while":  # It becomes one by a rewrite of its own.
            raise _RefusedError
        tokens, layout, flag = self._tokens, self._layout, self._flag
        self.has_flag = True
        body = self._sequence(loop.blocks[0].statements, True, depth + 1)
        condition = tokens.unwrapped(loop.value)
        code = tokens.code(condition)
        if code in ("True", "true", "1"):
            lines = layout.block(f"while not {flag}", body)
        elif tokens.is_inert(condition):
            is_loose = len(tokens.split(condition, ("or", "||", "?"))) > 1
            lines = layout.block(f"while {f'({code})' if is_loose else code} and not {flag}", body)
        elif self._kind == "break":  # `and` would compute the condition once too often.
            lines = layout.block(
                f"while not {flag}", layout.block(f"if {code}", body, [f"{flag} := True"])
            )
        else:
            inner = sum(each.kind in LOOPS for each in statements_in(loop.blocks[0]))
            more = tokens.fresh_name("more" + "_" * inner, self._outline.extent)
            test = layout.block(f"if {code}", body, [f"{more} := False"])
            return [f"{more} := True", *layout.block(f"while {more} and not {flag}", test)]
        return self._headed(lines, loop.blocks[0])

    def _holds(self, statement: Statement) -> bool:
        if statement.kind in LOOPS and self._kind != "return":
            return False
        return statement.kind == self._kind or any(
            self._holds(each) for block in statement.blocks for each in block.statements
        )

    def _always_exits(self, statements: Sequence[Statement]) -> bool:
        return any(
            each.kind == self._kind
            or (
                len(each.blocks) == 2 and all(self._always_exits(b.statements) for b in each.blocks)
            )
            for each in statements
        )

    def _copied(self, statements: Sequence[Statement]) -> Lines:
        """As written, so that neighbours keep sharing a line."""
        runs: list[range] = []
        for each in statements:
            joins = bool(runs) and runs[-1].stop == each.extent.start
            runs.append(range(runs.pop().start, each.extent.stop) if joins else each.extent)
        return [
            line
            for run in runs
            for line in self._layout.lines(self._start_of(run.start), self._end_of(run[-1]))
        ]

    def _start_of(self, index: int) -> int:
        if index == self._bounds.start:
            return self._tokens[index].start
        return self._layout.end_with_comment(index - 1)

    def _end_of(self, index: int) -> int:
        if index == self._bounds[-1]:
            return self._tokens[index].end
        return self._layout.end_with_comment(index)

    def _comments_before(self, statement: Statement) -> Lines:
        first = statement.extent.start
        return self._layout.lines(self._start_of(first), self._tokens[first].start)

    def _comment_after(self, index: int) -> str:
        return self._tokens.text[self._tokens[index].end : self._end_of(index)]

    def _with_comment(self, lines: Lines, statement: Statement) -> Lines:
        comment = self._comment_after(statement.extent[-1])
        if not lines:
            return [comment.strip()] if comment else []
        return [lines[0] + comment, *lines[1:]]

    def _headed(self, lines: Lines, block: Block) -> Lines:
        """With the comment that followed the block's `{`."""
        return [
            lines[0] + (self._comment_after(block.braces[0]) if block.braces else ""),
            *lines[1:],
        ]
