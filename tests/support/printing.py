"""ASTs back to source text."""

import re

from cucaracha_lint import ast

LINE_END = "\n"
_COMPARISON = 3
_RANKS = {"and": 1, "or": 1, "+": 4, "-": 4, "*": 5}
_GAPS = ("", "", " ", " ", "\t", "\n", "\r\n", "\r", " // año { fun\n", "//😀\r", "  \n\n ")


def tidy(program):
    """One statement a line, indented."""
    lines, depth = [], 0
    for line in " ".join(_tokens(program)).split(LINE_END)[:-1]:
        line = re.sub(r"(?<=[(\[#]) | (?=[)\],])", "", line.strip())
        depth -= line.startswith("}")
        lines.append("  " * depth + line + "\n")
        depth += line.endswith("{")
    return "".join(lines)


def scattered(program, rng):
    """With random spacing and comments, and none where none is needed."""
    text = ""
    for token in _tokens(program):
        if token != LINE_END:
            gap = rng.choice(_GAPS)
            glued = not gap and re.match(r"\w\w", text[-1:] + token)
            text += (" " if glued else gap) + token
    return text + rng.choice((*_GAPS, "// no final newline"))


def _listed(nodes):
    return [token for each in nodes for token in (",", *_tokens(each))][1:]


def _tokens(node, least_rank=0):
    match node:
        case ast.Program():
            return [token for each in node.functions for token in (*_tokens(each), LINE_END)]
        case ast.Function():
            result = [] if node.return_type == "Unit" else [":", node.return_type]
            header = ["fun", node.name, "(", *_listed(node.parameters), ")", *result]
            return header + _tokens(node.body)
        case ast.Parameter():
            return [node.name, ":", node.type]
        case ast.Block():
            inside = [token for each in node.statements for token in (*_tokens(each), LINE_END)]
            return ["{", LINE_END, *inside, "}"]
        case ast.StmtAssign():
            return [node.name, ":=", *_tokens(node.value)]
        case ast.StmtVecAssign():
            return [node.name, "[", *_tokens(node.index), "]", ":=", *_tokens(node.value)]
        case ast.StmtIf() | ast.StmtWhile():
            keyword = "if" if isinstance(node, ast.StmtIf) else "while"
            return [keyword, *_tokens(node.condition), *_tokens(node.body)]
        case ast.StmtIfElse():
            first = ["if", *_tokens(node.condition), *_tokens(node.body)]
            return [*first, "else", *_tokens(node.else_body)]
        case ast.StmtReturn():
            return ["return", *_tokens(node.value)]
        case ast.StmtCall() | ast.ExprCall():
            return [node.name, "(", *_listed(node.arguments), ")"]
        case ast.ExprVecMake():
            return ["[", *_listed(node.elements), "]"]
        case ast.ExprVecLength():
            return ["#", node.name]
        case ast.ExprVecDeref():
            return [node.name, "[", *_tokens(node.index), "]"]
        case ast.ExprNot():
            rank, tokens = 2, ["not", *_tokens(node.operand, 2)]
        case ast.Binary():
            rank = _RANKS.get(node.operator, _COMPARISON)
            left = _tokens(node.left, rank + (rank == _COMPARISON))
            tokens = [*left, node.operator, *_tokens(node.right, rank + 1)]
        case _:
            return list(node.children())
    return ["(", *tokens, ")"] if rank < least_rank else tokens
