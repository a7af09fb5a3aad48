"""A text, and all that the engines know of it. Each part is worked out when first asked for."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Set
from operator import attrgetter
from typing import TYPE_CHECKING, Literal, TypeVar

from cucaracha_lint.core.language.front_end import DEFAULT_STYLE, RunBudget, Style
from cucaracha_lint.core.model.findings import Fact, Finding
from cucaracha_lint.core.model.lazy import lazy_property
from cucaracha_lint.core.model.tree import Node

from .semantics.checked_function import CheckedFunction
from .semantics.checking import check_function, still_holds
from .semantics.signatures import FunctionTable
from .syntax import ast
from .syntax.parsed import Parsed
from .syntax.parser import parse_functions

if TYPE_CHECKING:
    from .flow.analysis import Outcome
    from .rewrite.layout import Layout
    from .rewrite.scope import Scope
    from .run.trial import Trial

# What a text is read for. That decides how much is done for one that does not parse.
Purpose = Literal[
    "report",  # The first syntax errors, with their suggestions.
    "fixes",  # All of them. A function's other checks wait until a round has applied its fixes.
    "suggestions",  # The same, with suggestions.
    "comparison",  # Every error of every function, to compare with those of an edited text.
]

_Fault = TypeVar("_Fault")

NO_RUN = RunBudget(0)


class Cache:
    """The work on earlier versions of one text. It serves the functions whose trees are reused."""

    def __init__(self) -> None:
        self.table: FunctionTable | None = None
        self.functions: dict[ast.Function, CheckedFunction] = {}
        self.outcomes: dict[CheckedFunction, Outcome] = {}
        # The warnings that were on, and for each function what they found and where it then began.
        self.warnings: Set[str] = frozenset()
        self.findings: dict[CheckedFunction, tuple[int, list[Finding]]] = {}

    def forget(self, checked: CheckedFunction) -> None:
        self.outcomes.pop(checked, None)
        self.findings.pop(checked, None)


class Program:
    def __init__(
        self,
        text: str,
        purpose: Purpose = "report",
        style: Style = DEFAULT_STYLE,
        budget: RunBudget = NO_RUN,
        *,
        parsed: Parsed | None = None,
        cache: Cache | None = None,
    ) -> None:
        """An editor parses the text itself, and gives the same `cache` to each version."""
        self.text = text
        self.purpose = purpose
        self.style = style
        self.budget = budget
        self.parsed = parsed or self._parse()
        self.cache = cache or Cache()
        # What `explain/causes` has spent on checking parts of it again.
        self.work_on_causes = 0
        self._scopes: dict[Node, Scope] = {}

    def _parse(self) -> Parsed:
        functions = parse_functions(self.text, 0, len(self.text))
        if functions is not None:
            return Parsed(functions)
        from .recovery import sections

        limits = {"report": sections.REPORT, "suggestions": sections.SUGGESTIONS}
        chosen = limits.get(self.purpose, sections.FIXES)
        return sections.recover_program(self.text, chosen._replace(indent=self.style.indent))

    @lazy_property
    def table(self) -> FunctionTable:
        self.cache.table = FunctionTable(self.parsed, self.cache.table)
        return self.cache.table

    @lazy_property
    def functions(self) -> list[CheckedFunction]:
        """With their types, in the order of the text."""
        trees = self.parsed.functions
        if self.purpose in ("fixes", "suggestions"):
            trees = [each for each in trees if not getattr(each, "has_fixes", False)]
        table, earlier, current = self.table, self.cache.functions, {}
        for tree in trees:
            if tree in earlier and still_holds(earlier[tree], table):
                current[tree] = earlier.pop(tree)
            else:
                current[tree] = check_function(tree, table, self.text)
        for outdated in earlier.values():
            self.cache.forget(outdated)
        self.cache.functions = current
        return list(current.values())

    def checked_at(self, offset: int) -> CheckedFunction:
        """For an offset that is inside one of the `functions`."""
        return self.functions[bisect_right(self._starts, offset) - 1]

    @lazy_property
    def _starts(self) -> list[int]:
        return [each.function.start for each in self.functions]

    @lazy_property
    def is_valid(self) -> bool:
        has_errors = self.parsed.errors or self.table.mistakes
        return not (has_errors or any(each.mistakes for each in self.functions))

    @property
    def awaits_run(self) -> bool:
        """Whether a later check will run it, and may disprove what can only be suspected now."""
        return self.budget.is_deferred and self.budget.steps > 0 and self.is_valid

    @lazy_property
    def run(self) -> Trial | None:
        """The trial run, if the budget allows one and the program is valid."""
        if self.budget.is_deferred or not self.budget.steps or not self.is_valid:
            return None
        from .run.trial import Trial

        trial = Trial(self.functions, self.budget)
        trial.run()
        return trial

    def fault_at(self, node: Node, kind: type[_Fault]) -> _Fault | None:
        """The first of that kind that the trial run met there."""
        fault = self.run.faults.get((node, kind)) if self.run else None
        return fault if isinstance(fault, kind) else None

    def flow_facts(self, *, trusts_the_run: bool = False) -> list[Fact]:
        """With `trusts_the_run`, code that has run without a fault is not analysed."""
        functions = [
            each
            for each in (
                self.run.left_in_doubt() if trusts_the_run and self.run else self.functions
            )
            if not (each.mistakes or each.in_doubt or each.is_guessed)
            and each.function.name not in self.table.faulty
        ]
        if not functions:
            return []
        from .flow.analysis import analyse

        return analyse(functions, self.cache.outcomes)

    @lazy_property
    def layout(self) -> Layout:
        from .rewrite.layout import Layout

        return Layout(self.text, self.style.indent)

    def scope_of(self, root: ast.Function | ast.Block) -> Scope:
        """What a rewrite needs to know of a function, or of statements outside every function."""
        from .recovery.sections import source_of
        from .rewrite.scope import Scope

        if root not in self._scopes:
            self._scopes[root] = Scope(root, source_of(self.text, self.style.indent))
        return self._scopes[root]

    def scope_at(self, offset: int) -> Scope:
        return self.scope_of(self.checked_at(offset).function)

    def function_at(self, offset: int) -> ast.Function | None:
        functions = self.parsed.functions
        after = bisect_right(functions, offset, key=attrgetter("start"))
        return functions[after - 1] if after and offset < functions[after - 1].end else None
