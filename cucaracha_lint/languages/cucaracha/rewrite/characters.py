"""Whether a variable may hold a character.

`print(c)` shows a character or a number by the type of `c`, and Cucaracha has only numbers. So in a
file that both keeps characters and prints like that, neither is translated.
"""

import re
from functools import lru_cache

from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.core.text.patterns import lazy_pattern
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import Print, Quoted
from cucaracha_lint.languages.cucaracha.syntax.vocabulary import CHARACTER_TYPES, PRINTERS

from .source import Source

OWN_PRINTERS = ("putchar", "putnum")
_CHARACTER_TYPE = lazy_pattern(rf"(?i)\b(?:{'|'.join(CHARACTER_TYPES)})\b")
_ARITHMETIC = ast.ExprConstNum | ast.ExprVecLength | ast.ExprSub | ast.ExprMul


def printer_name(source: Source, statement: Node) -> str | None:
    """In lower case, if the statement prints, in our way or in another language's."""
    if isinstance(statement, Print):
        return statement.name
    if not isinstance(statement, ast.StmtCall):
        return None
    name = statement.name.lower()
    is_known = name in PRINTERS or name in OWN_PRINTERS
    return name if is_known and not source.may_define(statement.name) else None


def may_be_character(source: Source, value: ast.Expr) -> bool:
    return not isinstance(value, _ARITHMETIC) and keeps_characters(source)


@lru_cache(maxsize=1)
def keeps_characters(source: Source) -> bool:
    """Whether it declares one, or has a literal that is not just printed or compared."""
    if source.whole is None:
        return True
    if _CHARACTER_TYPE.search(re.sub(r"//.*|\".*\"", "", source.text)):
        return True
    literals = {each for each in source.nodes() if isinstance(each, Quoted)}
    for node in source.nodes() if literals else ():
        if printer_name(source, node):
            end_of_call = 0  # What is inside a call is passed on, and not printed.
            for each in walk(node):
                if isinstance(each, ast.ExprCall):
                    end_of_call = max(end_of_call, each.end)
                elif isinstance(each, Quoted) and each.start >= end_of_call:
                    literals.discard(each)
        elif isinstance(node, ast.ExprEq | ast.ExprNe):
            literals -= {node.left, node.right}
    return bool(literals)


@lru_cache(maxsize=1)
def prints_by_type(source: Source) -> bool:
    """Whether a statement prints a variable, an element or a result without saying how."""
    for node in source.nodes():
        printer = PRINTERS.get(printer_name(source, node) or "")
        values = ast.ExprVar | ast.ExprVecDeref | ast.ExprCall
        if printer and not printer.has_format and any(isinstance(n, values) for n in walk(node)):
            return True
    return False
