"""A function's tree that can follow its text, when an edit above it moves that."""

from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.syntax import ast


class MovableFunction:
    """For one with no syntax error. Its nodes are listed once, since each edit may move them."""

    def __init__(self, function: ast.Function) -> None:
        self.function = function
        self._nodes = list(walk(function))
        self._stores = [each for each in self._nodes if type(each) is ast.StmtVecAssign]

    def move_to(self, start: int) -> None:
        distance = start - self.function.start
        if not distance:
            return
        for node in self._nodes:
            node.start += distance
            node.end += distance
        for store in self._stores:
            store.target_end += distance
        self.function.name_start += distance
        self.function.header_end += distance
