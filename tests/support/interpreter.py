"""A concrete interpreter: the judge of the flow warnings. A run stops at its first fault."""

import operator

from cucaracha_lint import ast

OPERATIONS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
    "and": operator.and_,
    "or": operator.or_,
}


class Stop(Exception):
    """`kind` is "unassigned", "index", "character", or "fuel" for a run that went on too long."""

    def __init__(self, kind, node=None):
        self.kind, self.node = kind, node


class Run:
    """`events` holds (what, node): "start" and "end" of statements and calls, and more."""

    def __init__(
        self,
        program,
        entry="main",
        arguments=(),
        *,
        wraps=True,
        fuel=10**6,
        deepest=40,
        events=None,
    ):
        self.functions = {function.name: function for function in program.functions}
        self.wraps, self.fuel, self.deepest = wraps, fuel, deepest
        self.output = ""
        self.events = [] if events is None else events
        self.depth = 0
        self.stop = None
        try:
            self.invoke(entry, list(arguments))
        except Stop as stop:
            self.stop = stop

    def invoke(self, name, arguments):
        function = self.functions[name]
        self.depth += 1
        if self.depth > self.deepest:
            raise Stop("fuel")
        # Each variable holds its value and the statement that gave it.
        pairs = zip(function.parameters, arguments, strict=True)
        result = self.block(function.body, {each.name: (value, None) for each, value in pairs})
        self.depth -= 1
        return result

    def block(self, block, frame):
        self.fuel -= 1
        if self.fuel < 0:
            raise Stop("fuel")
        result = None
        for node in block.statements:
            self.events.append(("start", node))
            result = self.statement(node, frame)
            self.events.append(("end", node))
        return result

    def statement(self, node, frame):
        match node:
            case ast.StmtAssign():
                frame[node.name] = (self.value(node.value, frame), node)
            case ast.StmtVecAssign():
                vector, index = self.read(node, frame), self.value(node.index, frame)
                value = self.value(node.value, frame)
                vector[self.within(node, index, len(vector), "index")] = value
            case ast.StmtIf() | ast.StmtIfElse():
                if self.test(node, frame):
                    self.block(node.body, frame)
                elif isinstance(node, ast.StmtIfElse):
                    self.block(node.else_body, frame)
            case ast.StmtWhile():
                while self.test(node, frame):
                    self.block(node.body, frame)
            case ast.StmtCall():
                self.call(node, frame)
            case ast.StmtReturn():
                return self.value(node.value, frame)
        return None

    def test(self, node, frame):
        outcome = self.value(node.condition, frame)
        self.events.append((outcome, node))
        return outcome

    def read(self, node, frame):
        if node.name not in frame:
            raise Stop("unassigned", node)
        value, assignment = frame[node.name]
        self.events += [("read", node), ("used", assignment)]
        return value

    def within(self, node, number, size, kind):
        if not 0 <= number < size:
            raise Stop(kind, node)
        self.events.append(("in range", node))
        return number

    def call(self, node, frame):
        arguments = [self.value(each, frame) for each in node.arguments]
        if node.name == "putChar":
            self.output += chr(self.within(node, arguments[0], 256, "character"))
        elif node.name == "putNum":
            self.output += str(arguments[0])
        else:
            self.events.append(("call", node))
            result = self.invoke(node.name, arguments)
            self.events.append(("return", node))
            return result
        return None

    def integer(self, number):
        if self.wraps:
            return (number + 2**63) % 2**64 - 2**63
        if number.bit_length() > 2000:
            raise Stop("fuel")
        return number

    def value(self, node, frame):
        match node:
            case ast.ExprVar():
                return self.read(node, frame)
            case ast.ExprConstNum():
                return self.integer(node.value)
            case ast.ExprConstBool():
                return node.value
            case ast.ExprVecMake():
                return [self.value(each, frame) for each in node.elements]
            case ast.ExprVecLength():
                return len(self.read(node, frame))
            case ast.ExprVecDeref():
                vector, index = self.read(node, frame), self.value(node.index, frame)
                return vector[self.within(node, index, len(vector), "index")]
            case ast.ExprCall():
                return self.call(node, frame)
            case ast.ExprNot():
                return not self.value(node.operand, frame)
        left, right = self.value(node.left, frame), self.value(node.right, frame)
        result = OPERATIONS[node.operator](left, right)
        return result if isinstance(result, bool) else self.integer(result)
