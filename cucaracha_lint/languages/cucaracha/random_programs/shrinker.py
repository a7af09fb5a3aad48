"""Shrinking a program for as long as it stays fit to be a test, and fails in the same way.

Only a smaller or plainer program is ever taken, so it ends. A candidate costs a run of the compiler
only if it is fit and new.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import Literal, NamedTuple

from cucaracha_lint.languages.cucaracha.program import Program

from . import cuts, reductions, trees
from .cuts import Cut, spans
from .places import Place
from .printing import PLAIN, Layout, text_of
from .reductions import Reduction
from .renaming import names_in, renamed
from .strict_run import NotWellDefinedError, StrictRun, Value
from .trees import Path, Tree

# What a program must do to be a test of a parser, of a checker, or of what runs it.
Demand = Literal["parse", "be accepted", "run"]

_MOST_STEPS = 50_000
# A constant is simpler than a variable, and that than any other leaf.
_WEIGHTS = {"ExprConstNum": 2, "ExprConstBool": 2, "ExprVar": 3, "StmtWhile": 10, "Function": 12}
_USUAL_WEIGHT = 4


class Specimen(NamedTuple):
    tree: Tree
    layout: Layout
    text: str
    # Only where it must run.
    run: StrictRun | None

    @property
    def values(self) -> dict[int, Value]:
        return self.run.values if self.run else {}


def specimen_of(tree: Tree, layout: Layout, demand: Demand) -> Specimen | None:
    """None if it does not meet the demand."""
    text = text_of(tree, layout)
    if demand != "parse" and not Program(text).is_valid:
        return None
    try:
        return Specimen(
            tree, layout, text, StrictRun(tree, _MOST_STEPS) if demand == "run" else None
        )
    except NotWellDefinedError:
        return None


class Shrinker:
    """`still_fails` may raise to stop it. `smallest` is then the best so far."""

    def __init__(
        self, start: Specimen, demand: Demand, still_fails: Callable[[Specimen], bool]
    ) -> None:
        self.smallest = start
        self._demand: Demand = demand
        self._still_fails = still_fails
        self._tried = {start.text}
        self._size = _size(start.tree)
        self._places = list(trees.places(start.tree))

    def shrink(self) -> None:
        layout = self.smallest.layout
        for plainer in (PLAIN, layout._replace(gap=None), layout._replace(parentheses="needed")):
            if self.smallest.layout == layout:
                self._take(self.smallest.tree, plainer)
        before = None
        while before != self._size:
            before = self._size
            self._cut_everywhere(cuts.fewer_statements, ("Block",))
            self._cut_everywhere(cuts.fewer_items, ("Program",))
            self._apply_everywhere(reductions.function_as_main)
            self._apply_everywhere(reductions.simpler_statement)
            # Each statement that goes now spares many runs on its expressions.
            if self._size[0] < before[0] * 0.8:
                continue
            self._cut_everywhere(cuts.fewer_items, ("Function", "ExprVecMake", *trees.CALLS))
            self._apply_everywhere(reductions.inlined)
            self._apply_everywhere(reductions.plainer_throughout)
            self._apply_everywhere(reductions.simpler_expression)
            self._apply_everywhere(reductions.without_result)
            if before == self._size:
                self._apply_everywhere(reductions.inner_expression_printed)
                self._apply_everywhere(reductions.plainer)
        functions = sorted(self.smallest.tree.parts, key=lambda each: each.name == "main")
        self._take(self.smallest.tree.with_parts(functions), self.smallest.layout)
        self._rename()

    def _place(self, path: Path, tree: Tree) -> Place:
        return Place(self.smallest.tree, path, tree, self.smallest.values)

    def _apply_everywhere(self, reduction: Reduction) -> None:
        index = 1  # The first place is the whole program.
        while index < len(self._places):
            if not self._take_one_of(reduction(self._place(*self._places[index]))):
                index += 1

    def _cut_everywhere(self, cut: Cut, kinds: tuple[str, ...]) -> None:
        """From `main` up, since a function goes with its last call."""
        for function in sorted(self.smallest.tree.parts, key=lambda each: each.name != "main"):
            done = 0
            while done < len(lists := self._lists_in(function.name, kinds)):
                self._cut(
                    cut,
                    partial(self._nth_list, function.name, kinds, done),
                    len(lists[done][1].parts),
                )
                done += 1

    def _lists_in(self, name: str, kinds: tuple[str, ...]) -> list[tuple[Path, Tree]]:
        functions = self.smallest.tree.parts
        return [
            (path, tree)
            for path, tree in self._places
            if tree.kind in kinds and (not path or functions[path[0]].name == name)
        ]

    def _nth_list(self, name: str, kinds: tuple[str, ...], index: int) -> Place | None:
        lists = self._lists_in(name, kinds)
        return self._place(*lists[index]) if index < len(lists) else None

    def _cut(self, cut: Cut, find: Callable[[], Place | None], count: int) -> None:
        """After a cut, the spans that lay before it still stand for the same items."""
        for start, end in spans(count):
            place = find()
            if place and start < len(place.tree.parts):
                self._take_one_of(cut(place, start, min(end, len(place.tree.parts))))

    def _rename(self) -> None:
        """If the names matter, it finds out which."""
        tree, values = self.smallest.tree, self.smallest.values

        def works(kept: set[str]) -> bool:
            new = renamed(tree, values, kept)
            return new == self.smallest.tree or self._take(new, self.smallest.layout)

        kept = set(names_in(tree))
        if not works(set()):
            for name in names_in(tree):
                if works(kept - {name}):
                    kept.remove(name)

    def _take_one_of(self, candidates: Iterator[Tree]) -> bool:
        layout = self.smallest.layout
        return any(_size(each) < self._size and self._take(each, layout) for each in candidates)

    def _take(self, tree: Tree, layout: Layout) -> bool:
        text = text_of(tree, layout)
        if text in self._tried:
            return False
        self._tried.add(text)
        specimen = specimen_of(tree, layout, self._demand)
        if specimen is None or not self._still_fails(specimen):
            return False
        self.smallest, self._size = specimen, _size(tree)
        self._places = list(trees.places(tree))
        return True


def _size(program: Tree) -> tuple[int, int, int]:
    """Its weight, how many of its parts could be plainer, and the sum of its numbers."""
    weight = oddness = numbers = 0
    for kind, name, _, _ in trees.nodes(program):
        weight += _WEIGHTS.get(kind, _USUAL_WEIGHT)
        if kind == "ExprConstNum":
            numbers += int(name[:20])
        elif name in ("False", "putChar") or (
            kind in trees.OPERATORS and kind not in trees.PLAINEST_OPERATORS
        ):
            oddness += 1
    return weight, oddness, numbers
