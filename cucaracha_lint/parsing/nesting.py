"""Measuring how deep a text nests, before any parser spends time on it.

A level is a brace, bracket, parenthesis or operator above a token in the tree.
"""

import re
from collections.abc import Iterator, Mapping
from itertools import accumulate

from cucaracha_lint.core.text.limits import MAX_DEPTH

_BRACKET = -1
# A minus sign before its operand binds tighter than any operator.
_SIGN = 100
_STEPS = {ord("{"): 1, ord("}"): -1}
# With shorter jumps, the quick look would be slower than the exact one.
_SHORTEST_JUMP = 100


def find_too_deep(code: bytes, separators: bytes, priorities: Mapping[bytes, int]) -> int | None:
    """The offset at which `code`, which has no comments, passes the limit.

    No expression holds a brace or one of `separators`. `priorities` has every operator.
    """
    offset = depth = 0
    for stretch in _cut(code, separators).split(b"\0"):
        room = MAX_DEPTH - depth
        if len(stretch) > room and sum(map(stretch.count, [*priorities, b"(", b"["])) > room:
            found = _find_in_expressions(stretch, room, priorities)
            if found is not None:
                return offset + found
        offset += len(stretch)
        if offset < len(code):
            depth = max(depth + _STEPS.get(code[offset], 0), 0)
            if depth > MAX_DEPTH:
                return offset
        offset += 1
    return None


def may_be_too_deep(code: bytes, separators: bytes) -> bool:
    """A quick look for a long enough stretch, by long jumps, since nearly every file has none."""
    braces = code.translate(None, bytes(set(range(256)) - set(_STEPS)))
    longest = MAX_DEPTH - max(_depths(braces))
    # A stray `}` goes below zero.
    if longest < _SHORTEST_JUMP or (longest := longest + min(_depths(braces))) < _SHORTEST_JUMP:
        return True
    start = 0
    while len(code) - start > longest:
        last = max(code.rfind(each, start, start + longest + 1) for each in separators + b"{}")
        if last < 0:
            return True
        start = last + 1
    return False


def _depths(braces: bytes) -> Iterator[int]:
    return accumulate(map(_STEPS.__getitem__, braces), initial=0)


def _cut(code: bytes, separators: bytes) -> bytes:
    """With a zero byte for each separator and brace."""
    separators += b"{}"
    return code.translate(bytes.maketrans(separators, b"\0" * len(separators)))


def _find_in_expressions(code: bytes, room: int, priorities: Mapping[bytes, int]) -> int | None:
    # Open brackets and operators: each with its priority and its deepest finished child.
    above: list[tuple[int, int]] = []
    height = 0
    after_operand = False
    for token in re.finditer(rb"\w+|[<>=!]=|[^\s#]", code):
        text = token[0]
        priority = priorities.get(text)
        if text == b"-" and not after_operand:
            priority = _SIGN
        if priority is not None:
            while after_operand and above and above[-1][0] >= priority:
                height = max(height, above.pop()[1]) + 1
            above.append((priority, height))
            height, after_operand = 0, False
        elif text in b"([":
            above.append((_BRACKET, 0))
            height, after_operand = 0, False
        elif after_operand or text in b")],":
            # One expression ends: at a closer, at a comma, or where a statement starts.
            while above and above[-1][0] != _BRACKET:
                height = max(height, above.pop()[1]) + 1
            height = max(height, above[-1][1]) if above else 0
            if text in b")]" and above:
                above.pop()
                height += 1
            elif above:
                above[-1], height = (_BRACKET, height), 0
            after_operand = text != b","
        else:
            after_operand = True
            continue  # An operand adds no level.
        if above and len(above) + max(height, above[-1][1]) > room:
            return token.start()
    return None
