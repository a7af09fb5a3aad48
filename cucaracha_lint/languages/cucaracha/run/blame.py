"""Which loop or recursion used up the budget. It is often not the one that was running.

while i < n {                     // to blame: it has been going for the whole run,
  while j < 3 { j := j + 1 } }    // and this one only for a moment
"""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call

from .machine import Activation


class Culprit(NamedTuple):
    """A loop, the first call of a recursion, or else a call that does too much."""

    activation: Activation
    # For a recursion, every call of its function that is under way, outermost first.
    calls: list[Activation]

    def usual_call(self) -> Call:
        """The one by which a recursion most often went on."""
        [(node, _)] = Counter(link.node for link in self.calls[1:]).most_common(1)
        assert isinstance(node, Call)
        return node


def find_culprit(where: Activation, work: int) -> Culprit:
    """The innermost loop or recursion that has lasted at least half as long as the outermost."""
    links = where.chain()
    identities = list(map(_identity, links))
    times = Counter(identities)
    repeating = [
        link
        for link, identity in zip(links, identities, strict=True)
        if times[identity] > 1 or isinstance(identity, ast.StmtWhile)
    ]
    suspects = repeating or links
    longest = work - suspects[0].work_before
    culprit = next(link for link in reversed(suspects) if 2 * (work - link.work_before) >= longest)
    if isinstance(culprit.node, ast.StmtWhile):
        inside = links[links.index(culprit) + 1 :]
        if not any(link.node is culprit.node for link in inside):
            return Culprit(culprit, [])
        # The loop starts again inside itself, so it is the recursion through it that goes on.
        while isinstance(culprit.node, ast.StmtWhile) and culprit.parent:
            culprit = culprit.parent
    blamed = _identity(culprit)
    calls = [link for link, identity in zip(links, identities, strict=True) if identity == blamed]
    return Culprit(calls[0], calls if len(calls) > 1 else [])


def deepest_recursion(where: Activation) -> Culprit:
    """That of the function with the most calls under way."""
    links = [link for link in where.chain() if not isinstance(link.node, ast.StmtWhile)]
    names = list(map(_identity, links))
    [(deepest, _)] = Counter(names).most_common(1)
    calls = [link for link, name in zip(links, names, strict=True) if name == deepest]
    return Culprit(calls[0], calls if len(calls) > 1 else [])


def _identity(link: Activation) -> object:
    return link.node if isinstance(link.node, ast.StmtWhile) else link.node.name


def under_way(
    nodes: Counter[Call | ast.StmtWhile | ast.Function],
    culprit: Culprit,
    functions: Mapping[str, ast.Function],
) -> list[range]:
    """The start of each loop and call that has not ended, and all of each recursive function.

    `nodes` has those loops and calls, with how many times each is under way.
    """
    spans = [range(node.start, node.start + 1) for node in nodes]
    if culprit.calls:
        calls: Counter[str] = Counter()
        for node, times in nodes.items():
            if not isinstance(node, ast.StmtWhile):
                calls[node.name] += times
        recursive = (functions[name] for name, times in calls.items() if times > 1)
        spans += [range(each.start, each.end) for each in recursive]
    return spans
