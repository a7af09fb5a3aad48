"""A judge of syntax, written from the language's grammar, that shares no code with ours."""

import re

KEYWORDS = ("Bool", "Int", "Vec", "True", "False", "and", "else", "fun", "if", "not", "or")
KEYWORDS += ("return", "while")
COMPARISONS = ("<=", ">=", "==", "!=", "<", ">")
SYMBOLS = (*COMPARISONS, ":=", *"()[]{},:#+-*")

_TOKEN = re.compile(r"//[^\r\n]*|([_a-zA-Z][_a-zA-Z0-9]*|[0-9]+|[:<>=!]=|[^ \t\r\n])")


def tokens_of(text):
    """As regular expression matches."""
    return [match for match in _TOKEN.finditer(text) if match[1]]


def first_impossible_token(text):
    """Its index, which is the number of tokens for the end of the text; None for a program."""
    reader = _Reader([_kind(match[0]) for match in tokens_of(text)])
    try:
        while not reader.take("end"):
            reader.function()
    except SyntaxError:
        return reader.index
    return None


def _kind(token):
    if token not in KEYWORDS and re.fullmatch(r"[_a-zA-Z]\w*", token):
        return "ID"
    return "NUM" if token[0] in "0123456789" else token


class _Reader:
    def __init__(self, kinds):
        self.kinds = [*kinds, "end"]
        self.index = 0

    def take(self, *kinds):
        found = self.kinds[self.index] in kinds
        self.index += found
        return found

    def need(self, *kinds):
        if not self.take(*kinds):
            raise SyntaxError

    def items(self, item, closer):
        if not self.take(closer):
            item()
            while self.take(","):
                item()
            self.need(closer)

    def function(self):
        for kind in ("fun", "ID", "("):
            self.need(kind)
        self.items(self.parameter, ")")
        if self.take(":"):
            self.need("Int", "Bool", "Vec")
        self.block()

    def parameter(self):
        self.need("ID")
        self.need(":")
        self.need("Int", "Bool", "Vec")

    def block(self):
        self.need("{")
        while not self.take("}"):
            self.statement()

    def statement(self):
        if self.take("if"):
            self.expression()
            self.block()
            if self.take("else"):
                self.block()
        elif self.take("while"):
            self.expression()
            self.block()
        elif self.take("return"):
            self.expression()
        else:
            self.need("ID")
            if self.take("("):
                self.items(self.expression, ")")
                return
            self.index_part()
            self.need(":=")
            self.expression()

    def index_part(self):
        if self.take("["):
            self.expression()
            self.need("]")

    def expression(self):
        self.negation()
        while self.take("and", "or"):
            self.negation()

    def negation(self):
        while self.take("not"):
            pass
        self.arithmetic()
        if self.take(*COMPARISONS):
            self.arithmetic()

    def arithmetic(self):
        self.atom()
        while self.take("+", "-", "*"):
            self.atom()

    def atom(self):
        if self.take("ID"):
            if self.take("("):
                self.items(self.expression, ")")
            else:
                self.index_part()
        elif self.take("["):
            self.items(self.expression, "]")
        elif self.take("#"):
            self.need("ID")
        elif self.take("("):
            self.expression()
            self.need(")")
        else:
            self.need("NUM", "True", "False")
