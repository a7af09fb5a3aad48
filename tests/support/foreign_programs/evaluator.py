"""What a program prints, with each construct meaning what it does in the language it is from."""

from tests.support.interpreter import OPERATIONS

from . import tree

_LARGEST_PASCAL_INTEGER = 2**15 - 1
_MOST_STATEMENTS = 600
_DEEPEST_CALL = 10


class UndefinedError(Exception):
    """The run is too long, or does something on which the languages disagree."""


def output_of(functions):
    run = _Run(functions)
    run.call("main", [])
    return run.output


class _Run:
    def __init__(self, functions):
        self.functions = {each.name: each for each in functions}
        self.output = ""
        self.statements = self.depth = 0

    def call(self, name, arguments):
        function = self.functions[name]
        self.depth += 1
        _require(self.depth <= _DEEPEST_CALL)
        ending = self.block(function.body, dict(zip(function.parameters, arguments, strict=True)))
        self.depth -= 1
        return ending and ending.value

    def block(self, statements, frame):
        """The `Jump`, or the `Return` with its value worked out, that cut the block short."""
        for node in statements:
            self.statements += 1
            _require(self.statements <= _MOST_STATEMENTS)
            if ending := self.statement(node, frame):
                return ending
        return None

    def statement(self, node, frame):
        match node:
            case tree.Declare(_, variables):
                for name, value in variables:
                    if value is not None:
                        frame[name] = self.value(value, frame)
            case tree.Assign(target, value):
                holder, key = self.place(target, frame)
                holder[key] = self.value(value, frame)
            case tree.Update(target, symbol, value):
                holder, key = self.place(target, frame)
                holder[key] = _operate(holder[key], symbol, self.value(value, frame))
            case tree.Call():
                self.value(node, frame)
            case tree.Print():
                self.print(node, frame)
            case tree.If(condition, body, else_body):
                return self.block(body if self.value(condition, frame) else else_body, frame)
            case tree.Jump():
                return node
            case tree.Return(value):
                return node if value is None else tree.Return(self.value(value, frame))
            case _:
                return self.loop(node, frame)
        return None

    def print(self, node, frame):
        values = (str(self.value(each, frame)) for each in node.items)
        # These two are functions, so every argument runs before anything is printed.
        if node.form in ("print", "printf"):
            values = [(" " if node.form == "print" else "").join(values)]
        for each in values:
            self.output += each
        self.output += "\n" * node.ends_line

    def loop(self, node, frame):
        for _ in self.turns(node, frame):
            match self.block(node.body, frame):
                case tree.Jump("break"):
                    break
                case tree.Return() as ending:
                    return ending
        return None

    def turns(self, node, frame):
        """Yields whenever the loop's body is to run."""
        match node:
            case tree.While() | tree.DoWhile():
                if isinstance(node, tree.DoWhile):
                    yield
                while self.value(node.condition, frame):
                    yield
                return
            case tree.CFor(start, condition, step):
                self.statement(start, frame)
                while self.value(condition, frame):
                    yield
                    self.statement(step, frame)
                return
            case tree.RangeFor(_, arguments):
                values = range(*[self.value(each, frame) for each in arguments])
            case tree.ForEach(_, vector):
                values = frame[vector]
            case tree.InclusiveFor(_, _, first, last, step):
                values = range(self.value(first, frame), self.value(last, frame) + step, step)
        for frame[node.counter] in values:
            yield

    def place(self, target, frame):
        if isinstance(target, str):
            return frame, target
        index = self.value(target.index, frame)
        _require(0 <= index < tree.VECTOR_LENGTH)
        return frame[target.vector], index

    def value(self, node, frame):
        match node:
            case int():
                return node
            case str() | tree.Element():
                holder, key = self.place(node, frame)
                return holder[key]
            case tree.Text(characters):
                return characters
            case tree.Vector(elements):
                return list(elements)
            case tree.Length(vector):
                return len(frame[vector])
            case tree.Call(name, arguments):
                return self.call(name, [self.value(each, frame) for each in arguments])
            case tree.Not(operand):
                return not self.value(operand, frame)
            case tree.Binary(left, symbol, right):
                return _operate(self.value(left, frame), symbol, self.value(right, frame))
            case tree.Logic(left, "&&" | "and", right):
                return self.value(left, frame) and self.value(right, frame)
            case tree.Logic(left, _, right):
                return self.value(left, frame) or self.value(right, frame)
            case tree.Between(low, middle, high):
                return self.value(low, frame) <= self.value(middle, frame) < self.value(high, frame)
            case tree.Choice(condition, if_true, if_false):
                return self.value(if_true if self.value(condition, frame) else if_false, frame)


def _operate(left, symbol, right):
    result = OPERATIONS[symbol](left, right)
    _require(abs(result) <= _LARGEST_PASCAL_INTEGER)
    return result


def _require(condition):
    if not condition:
        raise UndefinedError
