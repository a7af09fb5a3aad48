"""Random expressions. Only one asked for as `loud` may print, change a vector or fault."""

from . import tree

_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


class Expressions:
    """Over the variables of one function. `called` gathers the names of the functions used."""

    def __init__(self, rng, style, scope, callees, called):
        self.rng, self.style = rng, style
        self.scope, self.callees, self.called = scope, callees, called

    def names(self, kind):
        return [name for name, each in self.scope.items() if each == kind]

    def of_type(self, kind, depth=2, loud=True):
        if kind == "Vec":
            return "v"
        return (self.integer if kind == "Int" else self.condition)(depth, loud)

    def scalar(self):
        """No call can change its value."""
        if self.rng.random() < 0.6:
            return self.rng.choice(self.names("Int"))
        return self.rng.randint(0, 5)

    def operands(self, count, depth, loud=True):
        if self.style.orders_operands or not loud:
            return [self.integer(depth, loud) for _ in range(count)]
        chosen = self.rng.randrange(count)
        return [self.integer(depth) if each == chosen else self.scalar() for each in range(count)]

    def call(self, name, *arguments):
        self.called.add(name)
        return tree.Call(name, arguments)

    def call_of(self, function, depth):
        """Only the first argument is loud, since C and Pascal do not say which runs first."""
        first, *others = function.parameters.values()
        rest = [self.of_type(each, 0, loud=False) for each in others]
        return self.call(function.name, self.of_type(first, depth), *rest)

    def any_call(self, result, depth):
        fitting = [each for each in self.callees if each.result == result]
        return self.call_of(self.rng.choice(fitting), depth)

    def index(self):
        return self.rng.randrange(tree.VECTOR_LENGTH)

    def integer(self, depth=2, loud=True):
        kinds = ["scalar"] * 3 + ["element"] * ("v" in self.scope)
        if depth > 0:
            kinds += ["arithmetic"] * 3 + ["call"] * 3 * loud
            kinds += self.style.among("ternary", "if_expression")
        match self.rng.choice(kinds):
            case "scalar":
                return self.scalar()
            case "element":
                return tree.Element("v", self.index())
            case "arithmetic":
                left, right = self.operands(2, depth - 1, loud)
                return tree.Binary(left, self.rng.choice("++-*"), right)
            case "call":
                return self.any_call("Int", depth - 1)
        branches = [self.integer(depth - 1, loud) for _ in range(2)]
        return tree.Choice(self.condition(depth - 1, loud), *branches)

    def condition(self, depth=2, loud=True):
        flags = self.names("Bool")
        kinds = ["comparison"] * 2 + ["flag"] * bool(flags)
        if depth > 0:
            kinds += ["not", "logic", "logic"] + ["call"] * loud
            kinds += self.style.among("chained_comparisons", "compared_booleans") * 2
            if loud and "short_circuit" in self.style.habits:
                kinds += ["short_circuit"] * 4 + ["guard"] * 2 * ("v" in self.scope)
        match self.rng.choice(kinds):
            case "comparison":
                left, right = self.operands(2, depth - 1, loud)
                return tree.Binary(left, self.rng.choice(_COMPARISONS), right)
            case "flag":
                return self.rng.choice(flags)
            case "not":
                return tree.Not(self.condition(depth - 1, loud))
            case "call":
                return self.any_call("Bool", depth - 1)
            case "logic":
                right = self.condition(depth - 1, loud=False)
                return self.quiet_logic(self.condition(depth - 1, loud), right)
            case "short_circuit":
                right = self.rng.choice((self.loud_condition, self.condition))(depth - 1)
                return tree.Logic(self.condition(depth - 1), self.rng.choice(("&&", "||")), right)
            case "guard":
                return self.guarded_read(self.rng.choice(self.names("Int")))
            case "chained_comparisons":
                return tree.Between(self.scalar(), *self.operands(2, depth - 1, loud))
        tested = self.condition(depth - 1, loud)
        return tree.Binary(tested, self.rng.choice(("==", "==", "!=")), self.rng.random() < 0.5)

    def loud_condition(self, depth):
        if self.rng.random() < 0.5:
            return self.any_call("Bool", depth)
        return tree.Binary(self.any_call("Int", depth), ">", self.scalar())

    def quiet_logic(self, left, right, operator=None):
        operator = operator or self.rng.choice(("and", "or"))
        if self.style.shows("logic_symbols", self.rng):
            operator = {"and": "&&", "or": "||"}[operator]
        return tree.Logic(left, operator, right)

    def guarded_read(self, index, operator=None):
        operator = operator or self.rng.choice(("&&", "||"))
        guard = tree.Binary(index, "<" if operator == "&&" else ">=", tree.Length("v"))
        read = tree.Binary(tree.Element("v", index), self.rng.choice(("!=", ">")), self.index())
        return tree.Logic(guard, operator, read)
