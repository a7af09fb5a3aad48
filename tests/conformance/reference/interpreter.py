"""An accepted program to its output."""

import operator

from . import Fault

MOST_BLOCKS = 20_000
DEEPEST_CALL = 70

OPERATIONS = {
    "ExprAdd": operator.add,
    "ExprSub": operator.sub,
    "ExprMul": operator.mul,
    "ExprLe": operator.le,
    "ExprGe": operator.ge,
    "ExprLt": operator.lt,
    "ExprGt": operator.gt,
    "ExprEq": operator.eq,
    "ExprNe": operator.ne,
    "ExprAnd": operator.and_,
    "ExprOr": operator.or_,
}


def output_of(program):
    machine = Machine(program[1])
    machine.call("main", [])
    return machine.output


def wrapped(number, bits):
    half = 2 ** (bits - 1)
    return (number + half) % (2 * half) - half


def position(vector, index):
    if not 0 <= index < len(vector):
        raise Fault("index out of range")
    return index


def read(name, frame):
    if name not in frame:
        raise Fault("unassigned variable")
    return frame[name]


class Machine:
    def __init__(self, functions):
        self.functions = {function[1]: function for function in functions}
        self.output = ""
        self.blocks = 0
        self.depth = 0

    def call(self, name, arguments):
        if name == "putChar":
            if not 0 <= arguments[0] < 128:
                raise Fault("not an ASCII code")
            self.output += chr(arguments[0])
            return None
        if name == "putNum":
            self.output += str(arguments[0])
            return None
        _, _, _, parameters, body = self.functions[name]
        names = [parameter[1] for parameter in parameters]
        own = dict(zip(names, arguments, strict=True))
        self.depth += 1
        result = self.block(body, own)
        self.depth -= 1
        return result

    def block(self, block, frame):
        self.blocks += 1
        if self.blocks > MOST_BLOCKS or self.depth > DEEPEST_CALL:
            raise Fault("too long a run")
        returned = None
        for each in block[1]:
            returned = self.statement(each, frame)
        return returned

    def statement(self, node, frame):
        match node:
            case ("StmtAssign", name, assigned):
                frame[name] = self.value(assigned, frame)
            case ("StmtVecAssign", name, index, stored):
                target = read(name, frame)
                place, item = self.values([index, stored], frame)
                target[position(target, place)] = item
            case ("StmtIf", condition, if_body):
                if self.value(condition, frame):
                    self.block(if_body, frame)
            case ("StmtIfElse", choice, first, second):
                self.block(first if self.value(choice, frame) else second, frame)
            case ("StmtWhile", condition, loop_body):
                while self.value(condition, frame):
                    self.block(loop_body, frame)
            case ("StmtCall", procedure, arguments):
                self.call(procedure, self.values(arguments, frame))
            case ("StmtReturn", answer):
                return self.value(answer, frame)
        return None

    def values(self, nodes, frame):
        return [self.value(node, frame) for node in nodes]

    def value(self, node, frame):
        match node:
            case ("ExprConstNum", number):
                return number
            case ("ExprConstBool", word):
                return word == "True"
            case ("ExprVar", variable):
                return read(variable, frame)
            case ("ExprVecMake", elements):
                return self.values(elements, frame)
            case ("ExprVecLength", name):
                return len(read(name, frame))
            case ("ExprVecDeref", name, index):
                vector = read(name, frame)
                return vector[position(vector, self.value(index, frame))]
            case ("ExprCall", function, arguments):
                return self.call(function, self.values(arguments, frame))
            case ("ExprNot", operand):
                return not self.value(operand, frame)
        kind, *operands = node
        left, right = self.values(operands, frame)
        outcome = OPERATIONS[kind](left, right)
        if isinstance(outcome, bool):
            return outcome
        return wrapped(outcome, 64)
