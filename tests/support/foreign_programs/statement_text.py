"""Functions and statements as text."""

from typing import NamedTuple

from . import tree
from .expression_text import ExpressionText
from .page import Page

_C_TYPES = {"Int": "int", "Bool": "bool", "Vec": "int", "Unit": "void"}
_PYTHON_TYPES = {"Int": "int", "Bool": "bool", "Vec": "list", "Unit": "None"}
_PASCAL_TYPES = {"Int": "integer", "Bool": "boolean"}
_PSEINT_TYPES = {"Int": "Entero", "Bool": "Logico"}
_ONE_LINERS = (tree.Assign, tree.Update, tree.Call, tree.Jump, tree.Return)


class _Blocks(NamedTuple):
    """The lines that open, divide and close a statement. `{}` stands for its condition."""

    if_: str
    else_if: str | None
    else_: str
    end_if: str
    while_: str
    end_while: str


_BRACES = _Blocks("if {} {{", "}} {keyword} {} {{", "} else {", "}", "while {} {{", "}")
_BRACELESS = _Blocks("if ({})", "{keyword} ({})", "else", "", "while ({})", "")
_FOREIGN_BLOCKS = {
    "colon_blocks": _Blocks("if {}:", "{keyword} {}:", "else:", "", "while {}:", ""),
    "begin_end": _Blocks(
        "if {} then begin",
        "end {keyword} {} then begin",
        "end else begin",
        "end;",
        "while {} do begin",
        "end;",
    ),
    "spanish_blocks": _Blocks(
        "Si {} Entonces", None, "SiNo", "FinSi", "Mientras {} Hacer", "FinMientras"
    ),
}


def written(functions, rng, style):
    """The program's text, and the text of each of its comments."""
    writer = _Writer(rng, style)
    writer.program(functions)
    return writer.page.text(), writer.page.comments


def _c_declarator(name, kind):
    return name + "[]" * (kind == "Vec")


def _branches_of(node):
    """The bodies of an `if`, and of those that follow it as `else if`."""
    match node.else_body:
        case [tree.If() as inner]:
            return [node.body, *_branches_of(inner)]
    return [node.body, node.else_body] if node.else_body else [node.body]


class _Writer:
    def __init__(self, rng, style):
        self.rng, self.style = rng, style
        self.page, self.text = Page(rng, style), ExpressionText(rng, style)

    def shows(self, habit):
        return self.style.shows(habit, self.rng)

    def program(self, functions):
        if self.shows("include"):
            self.page.add("#include <stdio.h>")
            self.page.add("#include <stdbool.h>")
        if self.style.name == "Pascal":
            self.page.add("program Example;")
        writers = {"Pascal": self.pascal_function, "PSeInt": self.pseint_function}
        for function in functions:
            if self.page.lines:
                self.page.skip_line()
            writers.get(self.style.name, self.function)(function)

    def function(self, function):
        name, parameters, result, _, body = function
        if name == "main" and self.shows("top_level"):
            self.statements(body)
        elif self.shows("c_headers"):
            if name == "main":
                result, body = "Int", [*body, tree.Return(0)]
            listed = ", ".join(
                f"{_C_TYPES[kind]} {_c_declarator(each, kind)}" for each, kind in parameters.items()
            )
            self.block(f"{_C_TYPES[result]} {name}({listed}) {{", body, "}")
        elif "def" in self.style.habits and self.shows("colon_blocks"):
            self.block(self.python_header(function), body)
        else:
            listed = ", ".join(f"{each} : {kind}" for each, kind in parameters.items())
            returns = "" if result == "Unit" else f" : {result}"
            keyword = "def" if self.shows("def") else "fun"
            self.block(f"{keyword} {name}({listed}){returns} {{", body, "}")

    def python_header(self, function):
        name, parameters, result, _, _ = function
        if self.rng.random() < 0.4:
            return f"def {name}({', '.join(parameters)}):"
        listed = ", ".join(f"{each}: {_PYTHON_TYPES[kind]}" for each, kind in parameters.items())
        return f"def {name}({listed}) -> {_PYTHON_TYPES[result]}:"

    def pascal_function(self, function):
        name, parameters, result, variables, body = function
        listed = "; ".join(f"{each}: {_PASCAL_TYPES[kind]}" for each, kind in parameters.items())
        if result != "Unit":
            self.page.add(f"function {name}({listed}): {_PASCAL_TYPES[result]};")
            body = [*body[:-1], tree.Assign(name, body[-1].value)]
        elif name != "main":
            self.page.add(f"procedure {name}({listed});")
        if variables:
            self.page.add("var")
        with self.page.indented():
            for each, kind in variables.items():
                self.page.add(f"{each}: {_PASCAL_TYPES[kind]};")
        self.block("begin", body, "end." if name == "main" else "end;")

    def pseint_function(self, function):
        name, parameters, result, variables, body = function
        keyword, header = "Funcion", f"{name}({', '.join(parameters)})"
        if name == "main":
            keyword, header = "Algoritmo", "Ejemplo"
        elif result != "Unit":
            header, variables = f"valor <- {header}", variables | {"valor": result}
            body = [*body[:-1], tree.Assign("valor", body[-1].value)]
        self.page.add(f"{keyword} {header}")
        with self.page.indented():
            for each, kind in variables.items():
                self.page.add(f"Definir {each} Como {_PSEINT_TYPES[kind]}")
            self.statements(body)
        self.page.add(f"Fin{keyword}")

    def block(self, opener, body, closer=""):
        self.page.add(opener)
        with self.page.indented():
            self.statements(body)
        if closer:
            self.page.add(closer)

    def statements(self, nodes):
        for node in nodes:
            self.statement(node)

    def statement(self, node):
        match node:
            case tree.If():
                self.conditional(node)
            case tree.While(condition, body):
                blocks = self.blocks_for([body])
                opener = blocks.while_.format(self.condition(condition, blocks))
                self.block(opener, body, blocks.end_while)
            case tree.DoWhile(body, condition):
                self.block("do {", body, self.ended(f"}} while ({self.text.of(condition)})"))
            case tree.CFor():
                self.c_for(node)
            case tree.RangeFor(counter, arguments, body):
                self.python_for(f"for {counter} in range({self.text.listed(arguments)})", body)
            case tree.ForEach(counter, vector, body):
                self.python_for(f"for {counter} in {vector}", body)
            case tree.InclusiveFor():
                self.inclusive_for(node)
            case tree.Print():
                for each in self.text.printing(node):
                    self.page.add(self.ended(each))
            case _:
                self.page.add(self.ended(self.one_liner(node)))

    def ended(self, code):
        return code + ";" * self.shows("semicolons")

    def one_liner(self, node):
        match node:
            case tree.Declare(kind, variables):
                listed = ", ".join(
                    _c_declarator(name, kind)
                    + ("" if value is None else f" = {self.text.of(value)}")
                    for name, value in variables
                )
                return f"{_C_TYPES[kind]} {listed}"
            case tree.Assign(target, value):
                return f"{self.text.of(target)} {self.assignment_sign()} {self.text.of(value)}"
            case tree.Update(target, "+" | "-" as operator, 1) if "increments" in self.style.habits:
                return self.text.of(target) + operator * 2
            case tree.Update(target, operator, value):
                return f"{self.text.of(target)} {operator}= {self.text.of(value)}"
            case tree.Jump(keyword):
                return keyword
            case tree.Return(value):
                return "return" if value is None else f"return {self.text.of(value)}"
        return self.text.of(node)

    def assignment_sign(self):
        if self.shows("arrow_assignment"):
            return "<-"
        return "=" if self.shows("equals_assignment") else ":="

    def blocks_for(self, bodies):
        if self.goes_braceless(bodies):
            return _BRACELESS
        shown = (blocks for habit, blocks in _FOREIGN_BLOCKS.items() if self.shows(habit))
        return next(shown, _BRACES)

    def goes_braceless(self, bodies):
        def is_one_line(node):
            is_one_print = isinstance(node, tree.Print) and node.form != "putNum"
            return is_one_print or isinstance(node, _ONE_LINERS)

        fits = all(len(body) == 1 and is_one_line(body[0]) for body in bodies)
        return fits and "braceless" in self.style.habits and self.rng.random() < 0.7

    def condition(self, node, blocks):
        text = self.text.of(node)
        return f"({text})" if blocks is _BRACES and self.shows("parenthesised_conditions") else text

    def conditional(self, node):
        blocks = self.blocks_for(_branches_of(node))
        keywords = [each.replace("_", " ") for each in self.style.among("else_if", "elif")]
        # Without braces, a nested `if` could only be written as `else if` anyway.
        keywords = keywords or ["else if"] * (blocks is _BRACELESS)
        self.block(blocks.if_.format(self.condition(node.condition, blocks)), node.body)
        while keywords and blocks.else_if and [type(each) for each in node.else_body] == [tree.If]:
            [node] = node.else_body
            condition, keyword = self.condition(node.condition, blocks), self.rng.choice(keywords)
            self.block(blocks.else_if.format(condition, keyword=keyword), node.body)
        if node.else_body:
            self.block(blocks.else_, node.else_body)
        if blocks.end_if:
            self.page.add(blocks.end_if)

    def c_for(self, node):
        counter, first = node.start
        start = tree.Declare("Int", [(counter, first)]) if node.declares else node.start
        parts = (self.one_liner(start), self.text.of(node.condition), self.one_liner(node.step))
        header = f"for ({'; '.join(parts)})"
        if self.goes_braceless([node.body]):
            self.block(header, node.body)
        else:
            self.block(header + " {", node.body, "}")

    def python_for(self, header, body):
        if self.shows("colon_blocks"):
            self.block(header + ":", body)
        else:
            self.block(header + " {", body, "}")

    def inclusive_for(self, node):
        form, counter, first, last, step, body = node
        first, last = self.text.of(first), self.text.of(last)
        if form == "Para":
            pace = f" Con Paso {step}" if step < 0 or self.rng.random() < 0.5 else ""
            self.block(f"Para {counter} <- {first} Hasta {last}{pace} Hacer", body, "FinPara")
            return
        header = f"for {counter} := {first} {'to' if step > 0 else 'downto'} {last} do"
        if self.shows("begin_end"):
            self.block(header + " begin", body, "end;")
        else:
            self.block(header + " {", body, "}")
