"""Random well-typed programs, as ASTs. Names and numbers are few, so that things meet.

Unlike those of `--judge`, many have bad indices, overflow or never end: the warnings need that.
"""

from cucaracha_lint import ast

COMPARISONS = (ast.ExprLe, ast.ExprGe, ast.ExprLt, ast.ExprGt, ast.ExprEq, ast.ExprNe)
NAMES = {
    "Int": ("i", "j", "n", "x", "int", "_k"),
    "Bool": ("p", "q", "true", "iffy"),
    "Vec": ("v", "w", "Unit"),
}
# Where 64-bit and unbounded integers part.
EDGES = (255, 256, 2**31, 2**62, 2**63 - 2, 2**63 - 1, 2**63, 2**64, 2**64 + 1)


def node(kind, *fields):
    return kind(0, 0, *fields)


def number(value):
    return node(ast.ExprConstNum, str(value))


def var(name):
    return node(ast.ExprVar, name)


def block(statements):
    return node(ast.Block, statements)


def function(name, result, parameters, statements):
    listed = [node(ast.Parameter, *each) for each in parameters]
    return node(ast.Function, name, result, listed, block(statements), 0, 0)


def random_program(rng, size=5):
    headers = {"main": ("Unit", [])}
    for index in range(rng.randint(0, 3)):
        types = [rng.choice(("Int", "Int", "Vec", "Vec", "Bool")) for _ in range(rng.randint(0, 3))]
        parameters = {rng.choice(NAMES[each]): each for each in types}
        headers[f"f{index}"] = (rng.choice(("Unit", "Int", "Bool")), list(parameters.items()))
    functions = [_Writer(rng, headers, name).function(size) for name in headers]
    rng.shuffle(functions)
    return node(ast.Program, functions)


class _Writer:
    def __init__(self, rng, headers, name):
        self.rng = rng
        self.name = name
        self.result, self.parameters = headers[name]
        self.types = dict(self.parameters)
        # Mostly no recursion, or few runs would get anywhere.
        recursive = rng.random() < 0.25
        self.callees = {
            other: header
            for other, header in headers.items()
            if other != "main" and (recursive or name == "main" or other > name)
        }

    def function(self, size):
        statements = self.statements(size, 3)
        if self.result != "Unit":
            statements.append(node(ast.StmtReturn, self.value(self.result, 2)))
        return function(self.name, self.result, self.parameters, statements)

    def known(self, kind):
        names = [name for name, each in self.types.items() if each == kind]
        return self.rng.choice(names) if names else None

    def statements(self, most, depth):
        return [each for _ in range(self.rng.randint(0, most)) for each in self.statement(depth)]

    def assign(self, name, kind, value):
        self.types[name] = kind
        return node(ast.StmtAssign, name, value)

    def statement(self, depth):
        rng = self.rng
        choice = rng.randint(0, 11 if depth else 6)
        vector = self.known("Vec")
        if choice == 3 and vector:
            return [node(ast.StmtVecAssign, vector, self.index(), self.value("Int", 1), 0)]
        if choice == 4:
            return [node(ast.StmtCall, rng.choice(("putNum", "putChar")), [self.value("Int", 2)])]
        if choice == 5 and (call := self.call(ast.StmtCall, "Unit", 1)):
            return [call]
        if choice == 6 and (name := self.known("Int")):
            return [self.step(name, rng.choice((1, -1, 2)))]
        if choice <= 6:
            kind = rng.choice(("Int", "Int", "Vec", "Bool"))
            return [self.assign(rng.choice(NAMES[kind]), kind, self.value(kind, 2))]
        if choice >= 10:
            return self.counting_loop(depth)
        condition, body = self.value("Bool", 2), block(self.statements(3, depth - 1))
        if choice == 7:
            return [node(ast.StmtIfElse, condition, body, block(self.statements(3, depth - 1)))]
        return [node(ast.StmtWhile if choice == 9 else ast.StmtIf, condition, body)]

    def step(self, name, amount):
        kind = ast.ExprAdd if amount > 0 else ast.ExprSub
        return node(ast.StmtAssign, name, node(kind, var(name), number(abs(amount))))

    def counting_loop(self, depth):
        rng = self.rng
        name, amount = rng.choice(NAMES["Int"]), rng.choice((1, 1, 1, -1, -1, 2))
        low, high = number(rng.randint(0, 1)), self.bound()
        start = self.assign(name, "Int", low if amount > 0 else high)
        usual = (ast.ExprLt, ast.ExprLe) if amount > 0 else (ast.ExprGt, ast.ExprGe)
        comparison = rng.choice(usual if rng.random() < 0.8 else COMPARISONS)
        condition = node(comparison, var(name), high if amount > 0 else low)
        if rng.random() < 0.2:
            condition = node(
                rng.choice((ast.ExprAnd, ast.ExprOr)), condition, self.value("Bool", 1)
            )
        body = self.statements(3, depth - 1)
        body.insert(rng.choice((len(body), len(body), 0)), self.step(name, amount))
        return [start, node(ast.StmtWhile, condition, block(body))]

    def bound(self):
        vector = self.known("Vec")
        if vector and self.rng.random() < 0.7:
            return self.nudged(node(ast.ExprVecLength, vector))
        return self.value("Int", 0)

    def nudged(self, value):
        kind = self.rng.choice((None, None, None, ast.ExprAdd, ast.ExprSub))
        return node(kind, value, number(1)) if kind else value

    def index(self):
        name = self.known("Int")
        return self.nudged(var(name)) if name and self.rng.random() < 0.6 else self.bound()

    def call(self, kind, result, depth):
        names = [name for name, header in self.callees.items() if header[0] == result]
        if not names:
            return None
        name = self.rng.choice(names)
        return node(kind, name, [self.value(each, depth) for _, each in self.callees[name][1]])

    def value(self, kind, depth):
        name = self.known(kind)
        if name and self.rng.random() < (0.3 if depth and kind != "Vec" else 0.6):
            return var(name)
        if kind == "Vec":
            count = self.rng.randint(0, 4)
            return node(ast.ExprVecMake, [self.value("Int", 0) for _ in range(count)])
        if (
            depth
            and self.rng.random() < 0.15
            and (call := self.call(ast.ExprCall, kind, depth - 1))
        ):
            return call
        return self.integer(depth) if kind == "Int" else self.boolean(depth)

    def integer(self, depth):
        rng = self.rng
        choice = rng.randint(0, 6 if depth else 2)
        vector = self.known("Vec")
        if choice == 2 and vector:
            return node(ast.ExprVecLength, vector)
        if choice in (3, 4) and vector:
            return node(ast.ExprVecDeref, vector, self.index())
        if choice >= 5:
            kind = rng.choice((ast.ExprAdd, ast.ExprSub, ast.ExprMul))
            return node(kind, self.value("Int", depth - 1), self.value("Int", depth - 1))
        return number(rng.choice(EDGES) if rng.random() > 0.95 else rng.randint(0, 4))

    def boolean(self, depth):
        rng = self.rng
        choice = rng.randint(0, 7 if depth else 4)
        if choice == 0:
            return node(ast.ExprConstBool, rng.random() < 0.5)
        if choice <= 4:
            operands = (self.value("Int", max(depth - 1, 0)) for _ in range(2))
            return node(rng.choice(COMPARISONS), *operands)
        if choice == 5:
            return node(ast.ExprNot, self.value("Bool", depth - 1))
        kind = ast.ExprAnd if choice == 6 else ast.ExprOr
        return node(kind, self.value("Bool", depth - 1), self.value("Bool", depth - 1))
