"""Tokens to a tree. A node is a tuple of its name and its children."""

from . import Rejected

TYPES = ("Int", "Bool", "Vec")
LOGICAL = {"and": "ExprAnd", "or": "ExprOr"}
ORDERINGS = {"<=": "ExprLe", ">=": "ExprGe", "<": "ExprLt", ">": "ExprGt"}
EQUALITIES = {"==": "ExprEq", "!=": "ExprNe"}
COMPARISONS = ORDERINGS | EQUALITIES
ADDITIVE = {"+": "ExprAdd", "-": "ExprSub"}
MULTIPLICATIVE = {"*": "ExprMul"}


def parse(tokens):
    return Parser(tokens).program()


class Parser:
    def __init__(self, tokens):
        self.tokens = tokens
        self.index = 0

    def at(self, *kinds):
        return self.tokens[self.index].kind in kinds

    def need(self, *kinds):
        token = self.tokens[self.index]
        if token.kind not in kinds:
            raise Rejected("syntax-error", token.line)
        self.index += 1
        return token.value

    def take(self, *kinds):
        if not self.at(*kinds):
            return False
        self.need(*kinds)
        return True

    def listed(self, item, closer):
        items = []
        if not self.at(closer):
            items.append(item())
            while self.take(","):
                items.append(item())
        self.need(closer)
        return items

    def program(self):
        functions = []
        while not self.at("end"):
            functions.append(self.function())
        return ("Program", functions)

    def function(self):
        self.need("fun")
        function_name = self.need("ID")
        self.need("(")
        parameters = self.listed(self.parameter, ")")
        result = self.need(*TYPES) if self.take(":") else "Unit"
        return ("Function", function_name, result, parameters, self.block())

    def parameter(self):
        parameter_name = self.need("ID")
        self.need(":")
        return ("Parameter", parameter_name, self.need(*TYPES))

    def block(self):
        self.need("{")
        statements = []
        while not self.take("}"):
            statements.append(self.statement())
        return ("Block", statements)

    def statement(self):
        if self.take("if"):
            condition, body = self.expression(), self.block()
            if self.take("else"):
                return ("StmtIfElse", condition, body, self.block())
            return ("StmtIf", condition, body)
        if self.take("while"):
            return ("StmtWhile", self.expression(), self.block())
        if self.take("return"):
            return ("StmtReturn", self.expression())
        target = self.need("ID")
        if self.take("("):
            return ("StmtCall", target, self.listed(self.expression, ")"))
        if self.at("["):
            index = self.subscript()
            self.need(":=")
            return ("StmtVecAssign", target, index, self.expression())
        self.need(":=")
        return ("StmtAssign", target, self.expression())

    def subscript(self):
        self.need("[")
        inside = self.expression()
        self.need("]")
        return inside

    def chain(self, operators, operand):
        tree = operand()
        while self.at(*operators):
            tree = (operators[self.need(*operators)], tree, operand())
        return tree

    def expression(self):
        return self.chain(LOGICAL, self.negation)

    def negation(self):
        if self.take("not"):
            return ("ExprNot", self.negation())
        return self.relation()

    def relation(self):
        left = self.sum()
        if self.at(*COMPARISONS):
            left = (COMPARISONS[self.need(*COMPARISONS)], left, self.sum())
        return left

    def sum(self):
        return self.chain(ADDITIVE, self.product)

    def product(self):
        return self.chain(MULTIPLICATIVE, self.atom)

    def atom(self):
        if self.at("NUM"):
            return ("ExprConstNum", self.need("NUM"))
        if self.at("True", "False"):
            return ("ExprConstBool", self.need("True", "False"))
        if self.take("["):
            return ("ExprVecMake", self.listed(self.expression, "]"))
        if self.take("#"):
            return ("ExprVecLength", self.need("ID"))
        if self.take("("):
            enclosed = self.expression()
            self.need(")")
            return enclosed
        identifier = self.need("ID")
        if self.take("("):
            return ("ExprCall", identifier, self.listed(self.expression, ")"))
        if self.at("["):
            return ("ExprVecDeref", identifier, self.subscript())
        return ("ExprVar", identifier)
