"""Tiny's four warnings. A type of None is unknown, and fits everywhere."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.messages.spelling import SPARE_WORK, Speller
from cucaracha_lint.core.messages.wording import ASSIGNMENT_TYPE, DECLARED_HERE, DID_YOU_MEAN
from cucaracha_lint.core.model.findings import Finding, Remark

from . import ast
from . import wording as say
from .ast import Parsed
from .lexer import COMPARISONS

_SUMS = ("+", "-")
_LOGIC = ("and", "or", "not")
_LITERAL_TYPES = {"real": "num", "true": "bool", "false": "bool"}
_A_TYPE = {"num": say.A_NUM, "bool": say.A_BOOL}


def warnings_of(parsed: Parsed, text: str) -> list[Finding]:
    checker = _Checker(parsed, text)
    checker.check(parsed.program)
    return checker.findings


class _Checker:
    def __init__(self, parsed: Parsed, text: str) -> None:
        self.findings: list[Finding] = []
        self._text = text
        self._declarations: dict[str, ast.Declaration] = {}
        self._types: dict[str, str | None] = {}
        self._mentioned = set(parsed.in_doubt)
        self._speller = Speller(SPARE_WORK + len(text))

    def check(self, program: ast.Program) -> None:
        for declaration in program.declarations:
            self._declare(declaration)
        for assignment in program.assignments:
            self._assignment(assignment)
        for name, declaration in self._declarations.items():
            if name not in self._mentioned:
                self._warn("unused-variable", declaration.name, say.UNUSED(name=name))

    def _warn(
        self,
        rule: str,
        node: ast.Expression,
        message: Message,
        notes: list[Remark] | None = None,
        advice: Message | None = None,
    ) -> None:
        self.findings.append(
            Finding(rule, node.start, node.end, message, notes=notes or (), help=advice)
        )

    def _declared_here(self, node: ast.Expression) -> list[Remark]:
        declaration = self._declarations.get(node.text) if isinstance(node, ast.Leaf) else None
        if declaration is None:
            return []
        message = DECLARED_HERE(name=declaration.name.text, type=_A_TYPE[declaration.type]())
        return [(declaration.start, declaration.end, message)]

    def _declare(self, declaration: ast.Declaration) -> None:
        name = declaration.name
        if self._declarations.setdefault(name.text, declaration) is not declaration:
            message = say.DUPLICATE(name=name.text)
            self._warn("duplicate-declaration", name, message, self._declared_here(name))
        agrees = self._types.get(name.text, declaration.type) == declaration.type
        self._types[name.text] = declaration.type if agrees else None

    def _assignment(self, node: ast.Assignment) -> None:
        expected, found = self._variable(node.name), self._type(node.value)
        if expected and found and expected != found:
            message = ASSIGNMENT_TYPE(
                name=node.name.text, expected=_A_TYPE[expected](), found=_A_TYPE[found]()
            )
            self._warn("mixed-types", node.value, message, self._declared_here(node.name))

    def _variable(self, node: ast.Leaf) -> str | None:
        name = node.text
        if name not in self._types and name not in self._mentioned:
            guess = self._speller.near_miss(name, self._types)
            advice = DID_YOU_MEAN(name=guess) if guess else say.DECLARE_HELP(name=name)
            if name.lower() in ("true", "false") and not guess:
                advice = DID_YOU_MEAN(name=name.lower())
            self._warn("undeclared-variable", node, say.UNDECLARED(name=name), advice=advice)
            self._mentioned.add(guess or name)  # So that one slip is not also an unused name.
        self._mentioned.add(name)
        return self._types.get(name)

    def _type(self, node: ast.Expression) -> str | None:
        if isinstance(node, ast.Leaf):
            return self._variable(node) if node.kind == "id" else _LITERAL_TYPES[node.kind]
        if isinstance(node, ast.Unary):
            return self._operation(node, [node.operand], [self._type(node.operand)])
        assert isinstance(node, ast.Binary)
        if node.operator not in _SUMS:
            types = [self._type(node.left), self._type(node.right)]
            return self._operation(node, [node.left, node.right], types)
        terms = _terms(node)
        if any(_is_bare_test(term) for term, _ in terms):
            self._loose_sum(node)
            return None
        result = self._type(terms[0][0])
        for term, operation in terms[1:]:
            result = self._operation(operation, [operation.left, term], [result, self._type(term)])
        return result

    def _operation(
        self, node: ast.Unary | ast.Binary, operands: list[ast.Expression], types: list[str | None]
    ) -> str | None:
        operator = node.operator
        if operator in ("==", "!="):
            left, right = types
            if left and right and left != right:
                message = say.COMPARED_TYPES(
                    operator=operator, left=_A_TYPE[left](), right=_A_TYPE[right]()
                )
                notes = [note for each in operands for note in self._declared_here(each)]
                self._warn("mixed-types", node, message, notes)
            return "bool"
        expected = "bool" if operator in _LOGIC else "num"
        for place, found in enumerate(types):
            if found and found != expected:
                operand = operands[place]
                message = say.OPERAND_TYPE(
                    operator=operator, expected=_A_TYPE[expected](), found=_A_TYPE[found]()
                )
                self._warn("mixed-types", operand, message, self._declared_here(operand))
                return None
        return "bool" if operator in COMPARISONS else expected

    def _loose_sum(self, node: ast.Binary) -> None:
        """`a < b + 1`: every mismatch inside has that one cause."""
        form = ""
        run: list[str] = []
        for operand, operator in _flatten(node):
            self._type(operand)
            run.append(self._text[slice(*operand.outer)])
            if operator in _SUMS:
                run.append(operator)
            else:
                form += f"({' '.join(run)})" if len(run) > 1 else run[0]
                form += f" {operator} "
                run = []
        message = say.LOOSE_SUM()
        self._warn("mixed-types", node, message, advice=say.LOOSE_SUM_HELP(form=form.strip()))


def _terms(node: ast.Binary) -> list[tuple[ast.Expression, ast.Binary]]:
    """Those of a chain of sums, each with the operation that adds it."""
    terms = [(node.right, node)]
    while isinstance(node.left, ast.Binary) and node.left.operator in _SUMS and not node.left.group:
        node = node.left
        terms.append((node.right, node))
    return [(node.left, node), *reversed(terms)]


def _is_bare_test(node: ast.Expression) -> bool:
    is_test = isinstance(node, ast.Binary) and (
        node.operator in COMPARISONS or node.operator in _LOGIC
    )
    return is_test and not node.group


def _flatten(root: ast.Binary) -> Iterator[tuple[ast.Expression, str]]:
    """What binds tighter than a comparison, each with the operator after it."""
    pending: list[tuple[ast.Expression, str]] = [(root.right, ""), (root.left, root.operator)]
    while pending:
        node, after = pending.pop()
        if isinstance(node, ast.Binary) and not node.group and node.operator not in ("*", "/"):
            pending += [(node.right, after), (node.left, node.operator)]
        else:
            yield node, after
