"""Functions in groups that call each other, by Tarjan's algorithm."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

_DONE = float("inf")


def groups(callees: Mapping[str, Iterable[str]]) -> Iterator[list[str]]:
    """Each group comes after those that it calls. Callees that are not keys do not count."""
    # For each function seen, the earliest place on the stack that it can reach.
    reach: dict[str, float] = {}
    stack: list[str] = []
    for root in callees:
        if root in reach:
            continue
        # Most functions call only those above them, and need no search.
        for callee in callees[root]:
            if callee not in reach and callee in callees:
                break
        else:
            reach[root] = _DONE
            yield [root]
            continue
        reach[root] = 0
        stack.append(root)
        path = [(root, 0, iter(callees[root]))]
        while path:
            name, place, unseen = path[-1]
            for callee in unseen:
                if callee in reach:
                    reach[name] = min(reach[name], reach[callee])
                elif callee in callees:
                    reach[callee] = len(stack)
                    path.append((callee, len(stack), iter(callees[callee])))
                    stack.append(callee)
                    break
            else:
                path.pop()
                if reach[name] == place:
                    group = stack[place:]
                    del stack[place:]
                    for member in group:
                        reach[member] = _DONE
                    yield group
                else:
                    reach[path[-1][0]] = min(reach[path[-1][0]], reach[name])
