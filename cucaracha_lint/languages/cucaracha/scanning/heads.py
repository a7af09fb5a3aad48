"""A statement's head: all of a simple one, or what comes before the `{` of one with a block."""

from cucaracha_lint.core.model.tokens import END

from .lexer import COMPARISONS, TYPES, scan_own_tokens

_OPERAND_ENDS = {"ID", "NUM", "True", "False", ")", "]", *TYPES}
_CONTINUATIONS = {*COMPARISONS, *"+-*([:", ":=", "and", "or"}
_DEPTHS = {"(": 1, "[": 1, ")": -1, "]": -1}


def head_end(text: str, start: int) -> int:
    """It goes by the tokens, so it also works in a file that does not parse."""
    depth, end, may_end = 0, start, False
    for token in scan_own_tokens(text, start):
        is_next = not depth and may_end and token.kind not in _CONTINUATIONS
        depth += _DEPTHS.get(token.kind, 0)
        if is_next or depth < 0 or token.kind in ("{", "}", END):
            break
        end, may_end = token.end, token.kind in _OPERAND_ENDS
    return end
