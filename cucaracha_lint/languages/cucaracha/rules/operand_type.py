"""An operator with a value of the wrong type, as in `1 + True`, `b == True` or `a == 1 or 2`."""

from collections.abc import Iterator
from functools import partial

from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import WrongOperands
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.quoting import PRIORITIES, quote

from .rule import Rule
from .shared.types import a_type, conversion, origin_notes, subject

RULE = Rule("operand-type", "error")

OPERAND_TYPE = Phrase(
    "`{operator}` needs {expected}, but {subject} is {found}",
    "`{operator}` necesita {expected}, pero {subject} es {found}",
)
OPERAND_TYPES = Phrase(
    "`{operator}` needs {expected} on each side, but here it has {left} and {right}",
    "`{operator}` necesita {expected} a cada lado, pero aquí tiene {left} y {right}",
)
COMPARE_BOOL_HELP = Phrase(
    "only Ints can be compared; a Bool is already a condition, so write `{form}`",
    "solo se comparan valores Int; como un Bool ya es una condición, basta con escribir `{form}`",
)
COMPARE_BOOLS_HELP = Phrase(
    "only Ints can be compared; two Bools are equal when `(a and b) or (not a and not b)`",
    "solo se comparan valores Int; dos Bool son iguales si `(a and b) or (not a and not b)`",
)
DIFFERENT_BOOLS_HELP = Phrase(
    "only Ints can be compared; two Bools differ when `(a and not b) or (not a and b)`",
    "solo se comparan valores Int; dos Bool son distintos si `(a and not b) or (not a and b)`",
)
COMPARE_EACH_HELP = Phrase(
    "each value needs a comparison of its own: `{form}`",
    "cada valor necesita su propia comparación: `{form}`",
)
COMPARE_EACH_ALONE_HELP = Phrase(
    "keep the value in a variable, and compare that with each of the others",
    "guardar el valor en una variable y compararla con cada uno de los otros valores",
)

_Advice = tuple[Message | None, list[Replacement]]


def find(mistake: WrongOperands, program: Program) -> Iterator[Finding]:
    node, expected = mistake.node, mistake.expected
    operands = [node.left, node.right] if isinstance(node, ast.Binary) else [node.operand]
    wrong = [pair for pair in zip(operands, mistake.found, strict=True) if pair[1] != expected]
    if isinstance(node, ast.Binary) and len(wrong) == 2:
        yield _both_wrong(node, mistake, program)
        return
    [(value, found)] = wrong
    advice, edits = _conversion(value, expected, found)
    if isinstance(node, ast.Binary) and value is node.right and found == "Int":
        advice, edits = _own_comparison(node, advice) or (advice, edits)
    message = OPERAND_TYPE(
        operator=node.operator if isinstance(node, ast.Binary) else "not",
        expected=a_type(expected),
        subject=subject(value),
        found=a_type(found),
    )
    notes = origin_notes(value, found, program)
    rewrite = partial(_with_zeros, node, program) if isinstance(node, ast.ExprMul) else None
    yield RULE.finding(value, message, advice, notes=notes, suggestion=edits, rewrite=rewrite)


def _both_wrong(node: ast.Binary, mistake: WrongOperands, program: Program) -> Finding:
    expected, (left, right) = mistake.expected, mistake.found
    message = OPERAND_TYPES(
        operator=node.operator, expected=a_type(expected), left=a_type(left), right=a_type(right)
    )
    if left == right == "Bool" and node.operator in ("==", "!="):
        return _compared_bools(node, message, program)
    if isinstance(node.right, ast.ExprConstNum):  # As in `a == (1 or 2)`.
        return RULE.finding(node, message)
    advice, edits = _conversion(node.left, expected, left)
    return RULE.finding(node, message, advice, suggestion=edits)


def _conversion(value: ast.Expr, expected: ast.Type, found: ast.Type) -> _Advice:
    """A number beside `and` or `or` hardly stands for `True` or `False`."""
    return (None, []) if isinstance(value, ast.ExprConstNum) else conversion(value, expected, found)


def _compared_bools(node: ast.Binary, message: Message, program: Program) -> Finding:
    """`b == True` is `b`."""
    for literal, other in ((node.right, node.left), (node.left, node.right)):
        if isinstance(literal, ast.ExprConstBool):
            prefix = "" if literal.value == (node.operator == "==") else "not "
            advice = COMPARE_BOOL_HELP(form=prefix + quote(other, PRIORITIES["not"]))
            rewrite = partial(_without_literal, prefix, other, program)
            return RULE.finding(node, message, advice, rewrite=rewrite)
    phrase = COMPARE_BOOLS_HELP if node.operator == "==" else DIFFERENT_BOOLS_HELP
    return RULE.finding(node, message, phrase())


def _without_literal(prefix: str, other: ast.Expr, program: Program, finding: Finding) -> Finding:
    if "//" in program.text[finding.start : finding.end]:
        return finding
    code = prefix + program.layout.operand(other)
    return finding._replace(fix=program.layout.replace(finding.start, finding.end, [code]))


def _own_comparison(node: ast.Binary, as_a_number: Message | None) -> _Advice | None:
    """In `a == 1 or 2`, the 2 is one more value to compare, and no condition of its own."""
    link = node.left
    while type(link) is type(node) and isinstance(link, ast.Binary):
        link = link.right if isinstance(link.right, ast.ExprEq | ast.ExprNe) else link.left
    if not isinstance(link, ast.ExprEq | ast.ExprNe):
        return None
    # `a != b and c` may compare `c` with `a`, or with 0. `a == 0 or n` may be C's `n != 0`.
    is_list_of_names = (link.operator, node.operator) == ("==", "or")
    is_list_of_names = is_list_of_names and not isinstance(link.right, ast.ExprConstNum)
    if not (isinstance(node.right, ast.ExprConstNum) or is_list_of_names):
        return as_a_number, []
    compared = quote(link.left)
    if "..." in compared or any(type(each) is ast.ExprCall for each in walk(link.left)):
        return COMPARE_EACH_ALONE_HELP(), []
    word = "or" if link.operator == "==" else "and"
    first = f"{quote(link)} " if link is node.left else ""
    second = f"{compared} {link.operator} "
    advice = COMPARE_EACH_HELP(form=f"{first}{word} {second}{quote(node.right)}")
    return advice, [(node.right.start, node.right.start, second)] if word == node.operator else []


def _with_zeros(product: ast.ExprMul, program: Program, finding: Finding) -> Finding:
    """Python's `[0] * 5`."""
    from cucaracha_lint.languages.cucaracha.rewrite.declarations import zeros_after

    match product.left, product.right:
        case (
            ast.ExprVecMake(elements=[ast.ExprConstNum(digits="0")]),
            ast.ExprConstNum(digits=count),
        ) if zeros := zeros_after([], count):
            edits = program.layout.replace(product.start, product.end, [zeros])
            return finding._replace(suggestion=edits)
    return finding
