"""Expressions as text, with parentheses wherever two of the languages would group differently."""

from . import tree

_CHOICE, _LOGIC, _NOT, _COMPARISON, _SUM, _PRODUCT, _ATOM = range(7)
_RANKS = {"+": _SUM, "-": _SUM, "*": _PRODUCT}
_PASCAL_COMPARISONS = {"==": "=", "!=": "<>"}
_SPANISH = {"and": "y", "or": "o", "not": "no", "True": "Verdadero", "False": "Falso"}


class ExpressionText:
    def __init__(self, rng, style):
        self.rng, self.style = rng, style

    def shows(self, habit):
        return self.style.shows(habit, self.rng)

    def of(self, node, least_rank=_CHOICE):
        rank, text = self.ranked(node)
        return f"({text})" if rank < least_rank else text

    def listed(self, nodes):
        return ", ".join(map(self.of, nodes))

    def word(self, word):
        return _SPANISH.get(word, word) if self.shows("spanish_words") else word

    def ranked(self, node):
        match node:
            case tree.Not(operand) if self.shows("bang"):
                return _NOT, "!" + self.of(operand, _ATOM)
            case tree.Not(operand):
                return _NOT, f"{self.word('not')} {self.of(operand, _ATOM)}"
            case tree.Binary(left, operator, right) if operator in _RANKS:
                rank = _RANKS[operator]
                return rank, f"{self.of(left, rank)} {operator} {self.of(right, rank + 1)}"
            case tree.Binary(left, operator, right):
                if self.shows("pascal_comparisons"):
                    operator = _PASCAL_COMPARISONS.get(operator, operator)
                return _COMPARISON, f"{self.of(left, _SUM)} {operator} {self.of(right, _SUM)}"
            case tree.Between():
                return _COMPARISON, "{} <= {} < {}".format(*(self.of(each, _SUM) for each in node))
            case tree.Logic(left, operator, right):
                left, right = (self.logic_operand(each, operator) for each in (left, right))
                return _LOGIC, f"{left} {self.word(operator)} {right}"
            case tree.Choice():
                condition, if_true, if_false = (self.of(each, _LOGIC) for each in node)
                if "ternary" in self.style.habits:
                    return _CHOICE, f"{condition} ? {if_true} : {if_false}"
                return _CHOICE, f"{if_true} if {condition} else {if_false}"
        return _ATOM, self.atom(node)

    def logic_operand(self, node, operator):
        if self.style.name == "Pascal":  # Its `and` binds tighter than its comparisons.
            return self.of(node, _ATOM)
        is_ungrouped = isinstance(node, tree.Logic) and (
            node.operator == operator or (node.operator, operator) == ("&&", "||")
        )
        return self.of(node, _LOGIC if is_ungrouped else _NOT)

    def atom(self, node):
        match node:
            case bool():
                return (
                    str(node).lower() if self.shows("lowercase_booleans") else self.word(str(node))
                )
            case tree.Vector(elements) if self.shows("brace_vectors"):
                return f"{{{self.listed(elements)}}}"
            case tree.Vector(elements):
                return f"[{self.listed(elements)}]"
            case tree.Length() if self.style.name == "C":  # Its arrays do not know their length.
                return str(tree.VECTOR_LENGTH)
            case tree.Length(vector):
                return f"len({vector})" if self.shows("len") else f"#{vector}"
            case tree.Element(vector, index):
                return f"{vector}[{self.of(index)}]"
            case tree.Call(name, arguments):
                return f"{name}({self.listed(arguments)})"
        return str(node)

    def printing(self, node):
        """The statements that a `Print` is written as."""
        form, items, ends_line = node
        if form == "putNum":
            return [f"putNum({self.listed(items)})", *["putChar(10)"] * ends_line]
        if form == "printf":
            pattern = "".join(getattr(each, "characters", "%d") for each in items)
            pattern += "\\n" * ends_line
            values = [each for each in items if not isinstance(each, tree.Text)]
            return [f'printf("{pattern}", {self.listed(values)})']
        quote = "'" if form == "writeln" else '"'
        listed = ", ".join(
            quote + each.characters + quote if isinstance(each, tree.Text) else self.of(each)
            for each in items
        )
        if form == "Escribir":
            return [f"Escribir {listed}"]
        return [f"{form if ends_line else 'write'}({listed})"]
