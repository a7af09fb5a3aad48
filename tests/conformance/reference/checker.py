"""The static rules. The first fault rejects the program."""

from . import Rejected

PREDEFINED = {"putChar": (["Int"], "Unit"), "putNum": (["Int"], "Unit")}

# The type that an operator takes, and the one that it gives.
OPERATORS = {
    "ExprAdd": ("Int", "Int"),
    "ExprSub": ("Int", "Int"),
    "ExprMul": ("Int", "Int"),
    "ExprLe": ("Int", "Bool"),
    "ExprGe": ("Int", "Bool"),
    "ExprLt": ("Int", "Bool"),
    "ExprGt": ("Int", "Bool"),
    "ExprEq": ("Int", "Bool"),
    "ExprNe": ("Int", "Bool"),
    "ExprAnd": ("Bool", "Bool"),
    "ExprOr": ("Bool", "Bool"),
}


def check(program):
    Checker().program(program[1])


def require(holds, rule):
    if not holds:
        raise Rejected(rule)


class Checker:
    def __init__(self):
        self.signatures = dict(PREDEFINED)
        self.variables = {}

    def program(self, functions):
        for function in functions:
            self.declare(*function[1:4])
        require("main" in self.signatures, "missing-main")
        require(self.signatures["main"] == ([], "Unit"), "main-signature")
        for function in functions:
            self.define(*function[1:])

    def declare(self, name, result, parameters):
        types = [kind for _, _, kind in parameters]
        require(name not in self.signatures, "duplicate-function")
        require(result != "Vec", "vec-return")
        self.signatures[name] = (types, result)

    def define(self, name, result, parameters, body):
        self.variables = {variable: kind for _, variable, kind in parameters}
        statements = list(body[1])
        returned = None
        if statements and statements[-1][0] == "StmtReturn":
            returned = statements.pop()[1]
        for each in statements:
            self.statement(each)
        if result == "Unit":
            require(returned is None, "return-in-procedure")
        elif returned is None:
            raise Rejected("missing-return")
        else:
            self.expect(returned, result, "return-type")

    def block(self, block):
        for inner in block[1]:
            self.statement(inner)

    def statement(self, node):
        match node:
            case ("StmtAssign", name, value):
                assigned = self.type_of(value)
                require(self.variables.setdefault(name, assigned) == assigned, "assignment-type")
            case ("StmtVecAssign", target, target_index, stored):
                self.vector(target)
                self.expect(target_index, "Int", "index-type")
                self.expect(stored, "Int", "element-type")
            case ("StmtIf", if_condition, if_body):
                self.expect(if_condition, "Bool", "condition-type")
                self.block(if_body)
            case ("StmtIfElse", choice, first, second):
                self.expect(choice, "Bool", "condition-type")
                self.block(first)
                self.block(second)
            case ("StmtWhile", loop_condition, loop_body):
                self.expect(loop_condition, "Bool", "condition-type")
                self.block(loop_body)
            case ("StmtCall", name, arguments):
                require(self.call(name, arguments) == "Unit", "discarded-result")
            case ("StmtReturn", _):
                raise Rejected("misplaced-return")

    def expect(self, node, wanted, rule):
        require(self.type_of(node) == wanted, rule)

    def variable(self, name):
        require(name in self.variables, "undefined-variable")
        return self.variables[name]

    def vector(self, name):
        require(self.variable(name) == "Vec", "not-a-vector")

    def call(self, name, arguments):
        require(name in self.signatures, "undefined-function")
        wanted, result = self.signatures[name]
        require(len(arguments) == len(wanted), "argument-count")
        for argument, kind in zip(arguments, wanted, strict=False):
            self.expect(argument, kind, "argument-type")
        return result

    def type_of(self, node):
        match node:
            case ("ExprConstNum", _):
                return "Int"
            case ("ExprConstBool", _):
                return "Bool"
            case ("ExprVar", name):
                return self.variable(name)
            case ("ExprVecMake", elements):
                for element in elements:
                    self.expect(element, "Int", "element-type")
                return "Vec"
            case ("ExprVecLength", measured):
                self.vector(measured)
                return "Int"
            case ("ExprVecDeref", indexed, index):
                self.vector(indexed)
                self.expect(index, "Int", "index-type")
                return "Int"
            case ("ExprCall", name, arguments):
                given = self.call(name, arguments)
                require(given != "Unit", "unit-as-value")
                return given
            case ("ExprNot", operand):
                self.expect(operand, "Bool", "operand-type")
                return "Bool"
        operator, left, right = node
        takes, gives = OPERATORS[operator]
        self.expect(left, takes, "operand-type")
        self.expect(right, takes, "operand-type")
        return gives
