"""Whether a deep recursion is sure to be endless, so that a run need not wait for its limit."""

from __future__ import annotations

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.flow.analysis import analyse, analyse_group
from cucaracha_lint.languages.cucaracha.semantics.checking import check_function
from cucaracha_lint.languages.cucaracha.semantics.signatures import FunctionTable
from cucaracha_lint.languages.cucaracha.syntax.parsed import Parsed

from .blame import deepest_recursion
from .long_runs import Functions, proved_endless
from .machine import Activation

_RULE = "infinite-recursion"


class RunawayWatch:
    def __init__(self, functions: Functions) -> None:
        self._functions = functions
        table = FunctionTable(Parsed(list(functions.values())))
        checked = [check_function(function, table) for function in functions.values()]
        analysed = analyse(checked, table, {_RULE}, analyse_group)
        self._analysed = [each for each in analysed if each.rule == _RULE]

    def proof(self, where: Activation) -> Finding | None:
        """The flow analysis's comes first, as in linting: it knows that a base case is missing."""
        if self._analysed:
            under_way = {(link.node.start, link.node.end) for link in where.chain()}
            for finding in self._analysed:
                # Its notes are at calls that never return.
                if any(note[:2] in under_way for note in finding.notes):
                    return finding
        return proved_endless(deepest_recursion(where), self._functions, 0)
