"""Random functions, made of the statements that a style allows."""

from . import tree
from .expressions import Expressions

# A rewrite that needs a variable of its own would like these names too.
_INTEGERS = ("a", "b", "total", "result")
_FLAGS = ("done", "more", "ok")
_COUNTERS = ("i", "j")
_LOOPS = ("c_for", "range_for", "for_each", "pascal_for", "para", "do_while")
_WORDS = ("sum", "x =", "Value:", "a; b", "{ok}", "1 // 2", "# of")


def random_functions(rng, style):
    functions, called = _noisy_functions(rng, style), {"main"}
    own = []
    for name in (*rng.sample(("search", "work"), rng.choice((0, 1, 1, 1, 2))), "main"):
        own.append(_Body(rng, style, name, functions, called).function(own))
        functions = [*functions, own[-1]]
    return [each for each in functions if each.name in called]


def _print_form(rng, style):
    forms = style.among("print", "printf", "writeln", "Escribir")
    return rng.choice(forms) if forms and style.shows(forms[0], rng) else "putNum"


def _noisy_functions(rng, style):
    """A call of one of these shows if it is made too often, too seldom or out of turn."""

    def printing(name, result, value):
        body = [tree.Print(_print_form(rng, style), ["n"], True), tree.Return(value)]
        return tree.Function(name, {"n": "Int"}, result, {}, body)

    first = tree.Element("v", 0)
    bump = [tree.Assign(first, tree.Binary(first, "+", 1)), tree.Return(first)]
    return [
        printing("show", "Int", "n"),
        printing("big", "Bool", tree.Binary("n", ">", 2)),
        tree.Function("bump", {"v": "Vec"}, "Int", {}, bump),
    ]


class _Body:
    def __init__(self, rng, style, name, functions, called):
        self.rng, self.style, self.name = rng, style, name
        self.result = "Unit" if name == "main" else rng.choice(("Int", "Int", "Bool", "Unit"))
        self.parameters = {} if name == "main" else self.random_parameters()
        self.variables = self.random_variables()
        self.scope = self.parameters | self.variables
        callees = [each for each in functions if "v" in self.scope or "v" not in each.parameters]
        self.make = Expressions(rng, style, self.scope, callees, called)
        self.loop_depth = 0
        self.bare_counters = set()

    def random_parameters(self):
        parameters = {"n": "Int"}
        if self.style.has_vectors and self.rng.random() < 0.6:
            parameters["v"] = "Vec"
        if self.rng.random() < 0.3:
            parameters["flag"] = "Bool"
        return parameters

    def random_variables(self):
        # In some Pascals, `result` is the function's own value.
        integers = [each for each in _INTEGERS if (each, self.style.name) != ("result", "Pascal")]
        variables = dict.fromkeys(self.rng.sample(integers, self.rng.randint(1, 2)), "Int")
        if self.rng.random() < 0.6:
            variables[self.rng.choice(_FLAGS)] = "Bool"
        if self.name == "main" and self.style.has_vectors:
            variables["v"] = "Vec"
        return variables

    def has(self, habit):
        return habit in self.style.habits

    def function(self, earlier):
        body = self.statements(2, self.rng.randint(1, 2))
        if self.name == "main":
            body += [statement for each in earlier for statement in self.use_of(each)]
            body += self.final_state()
        elif self.result == "Unit":
            body += self.printed(self.make.scalar())
        else:
            body = self.with_result(body)
        variables = self.variables | dict.fromkeys(sorted(self.bare_counters), "Int")
        body = self.first_values() + body
        return tree.Function(self.name, self.parameters, self.result, variables, body)

    def first_values(self):
        values = {name: self.constant(kind) for name, kind in self.variables.items()}
        if not self.has("declarations"):
            return [tree.Assign(*each) for each in values.items()]
        integers = [name for name, kind in self.variables.items() if kind == "Int"]
        late = [name for name in integers if self.rng.random() < 0.3]
        listed = [(name, None if name in late else values[name]) for name in integers]
        listed += [(name, None) for name in sorted(self.bare_counters)]
        groups = [listed] if self.rng.random() < 0.5 else [[each] for each in listed]
        others = [(name, kind) for name, kind in self.variables.items() if kind != "Int"]
        return [
            *(tree.Declare("Int", group) for group in groups),
            *(tree.Declare(kind, [(name, values[name])]) for name, kind in others),
            *(tree.Assign(name, values[name]) for name in late),
        ]

    def constant(self, kind):
        if kind == "Vec":
            return tree.Vector([self.rng.randint(0, 5) for _ in range(tree.VECTOR_LENGTH)])
        return self.rng.randint(0, 4) if kind == "Int" else self.rng.random() < 0.5

    def use_of(self, function):
        """Two calls, so that more than one path through the function runs."""
        calls = [self.make.call_of(function, depth) for depth in (0, 1)]
        if function.result == "Unit":
            return calls
        return [each for call in calls for each in self.observed(call, function.result)]

    def final_state(self):
        values = [
            (tree.Element(name, 0), "Int") if kind == "Vec" else (name, kind)
            for name, kind in self.variables.items()
        ]
        return [statement for each in values for statement in self.observed(*each)]

    def observed(self, value, kind):
        return self.printed(value) if kind == "Int" else [tree.If(value, self.printed(1), [])]

    def printed(self, value):
        return [tree.Print(_print_form(self.rng, self.style), [value], True)]

    def with_result(self, body):
        at_bottom = tree.Binary("n", "<", 1)
        again = tree.Call(self.name, [tree.Binary("n", "-", 1), *list(self.parameters)[1:]])
        chance = self.rng.random()
        if self.has("short_circuit") and self.result == "Bool" and chance < 0.2:
            return [*body, tree.Return(tree.Logic(at_bottom, "||", again))]
        if self.has("early_return") and chance < 0.3:
            value = tree.Binary("n", "+", again) if self.result == "Int" else tree.Not(again)
            return [tree.If(at_bottom, [self.returned()], []), *body, tree.Return(value)]
        if self.has("early_return") and chance < 0.5:
            return [*body, tree.If(self.make.condition(), [self.returned()], [self.returned()])]
        return [*body, self.returned()]

    def returned(self):
        return tree.Return(None if self.result == "Unit" else self.make.of_type(self.result))

    def statements(self, depth, count):
        return [each for _ in range(count) for each in self.statement(depth)]

    def statement(self, depth):
        kinds = [self.assignment, self.update, self.output]
        if depth > 0:
            kinds += [self.conditional] * 2 + [self.loop] * 3
        if self.exits():
            kinds += [self.conditional_exit] * 2
        return self.rng.choice(kinds)(depth)

    def assignable(self, kind):
        return [name for name in self.make.names(kind) if name not in _COUNTERS]

    def assignment(self, _depth):
        name = self.rng.choice(self.assignable("Int") + self.assignable("Bool") * 2)
        return [tree.Assign(name, self.make.of_type(self.scope[name]))]

    def update(self, _depth):
        operator = self.rng.choice("++-*")
        if "v" in self.scope and self.has("index_calls") and self.rng.random() < 0.6:
            target = tree.Element("v", self.make.call("show", self.make.index()))
            return [tree.Update(target, operator, self.rng.choice((1, self.make.scalar())))]
        if "v" in self.scope and self.rng.random() < 0.3:
            target = tree.Element("v", self.make.index())
            return [self.changed(target, operator, self.make.integer(1, loud=False))]
        value = self.rng.choice((1, self.make.integer()))
        return [self.changed(self.rng.choice(self.assignable("Int")), operator, value)]

    def changed(self, target, operator, value):
        is_step = value == 1 and operator != "*"
        if self.has("compound_assignment") or (is_step and self.has("increments")):
            return tree.Update(target, operator, value)
        return tree.Assign(target, tree.Binary(target, operator, value))

    def output(self, _depth):
        form = _print_form(self.rng, self.style)
        count = 1 if form == "putNum" else self.rng.randint(1, 2)
        items = []
        # PSeInt does not say whether it prints one item before it evaluates the next.
        for value in self.make.operands(count, 2, loud=form != "Escribir"):
            if form != "putNum" and self.rng.random() < 0.6:
                items.append(tree.Text(self.rng.choice(_WORDS)))
            items.append(value)
        ends_line = self.rng.random() < 0.8 or form in ("print", "Escribir")
        return [tree.Print(form, items, ends_line)]

    def exits(self):
        exits = ["break", "continue"] if self.loop_depth and self.has("jumps") else []
        return exits + ["return"] * 2 * (self.has("early_return") and self.name != "main")

    def conditional_exit(self, _depth):
        keyword = self.rng.choice(self.exits())
        last = self.returned() if keyword == "return" else tree.Jump(keyword)
        before = self.output(0) if self.rng.random() < 0.3 else []
        else_body = self.statements(0, 1) if self.rng.random() < 0.2 else []
        return [tree.If(self.make.condition(), [*before, last], else_body)]

    def conditional(self, depth):
        else_body = self.statements(0, self.rng.randint(0, 1))
        if self.style.among("else_if", "elif") and self.rng.random() < 0.6:
            else_body = [tree.If(self.make.condition(), self.statements(0, 1), else_body)]
        return [tree.If(self.make.condition(), self.statements(depth - 1, 1), else_body)]

    def loop(self, depth):
        foreign = [
            each for each in self.style.among(*_LOOPS) if each != "for_each" or "v" in self.scope
        ]
        kind = self.rng.choice(["while_loop", *foreign * 3])
        return getattr(self, kind)(_COUNTERS[self.loop_depth], depth)

    def loop_body(self, counter, depth, bound=None):
        """Half of the time it changes `bound`, if that is a variable."""
        self.scope[counter] = "Int"
        self.loop_depth += 1
        body = self.statements(depth - 1, self.rng.randint(1, 2))
        if self.rng.random() < 0.6:
            body += self.printed(counter)
        if bound in self.assignable("Int") and self.rng.random() < 0.5:
            body.insert(self.rng.randint(0, len(body)), self.changed(bound, "-", 1))
        self.loop_depth -= 1
        del self.scope[counter]
        return body

    def bound(self):
        bounds = [self.rng.randint(2, 4), *self.assignable("Int")]
        if "v" in self.scope:
            bounds.append(tree.Length("v"))
        if self.rng.random() < 0.15:
            return self.make.call("show", self.rng.choice(bounds))
        return self.rng.choice(bounds)

    def loop_condition(self, counter):
        below = tree.Binary(counter, self.rng.choice(("<", "<", "<=")), self.bound())
        chance = self.rng.random()
        if self.has("short_circuit") and chance < 0.3 and "v" in self.scope:
            return self.make.guarded_read(counter, "&&")
        if self.has("short_circuit") and chance < 0.6:
            return tree.Logic(below, "&&", self.make.loud_condition(0))
        if chance > 0.85:
            return self.make.quiet_logic(below, self.make.condition(0, loud=False), "and")
        return below

    def while_loop(self, counter, depth):
        self.bare_counters.add(counter)
        condition, body = self.loop_condition(counter), self.stepping_body(counter, depth)
        if self.has("jumps") and self.rng.random() < 0.2:
            body.insert(0, tree.If(tree.Not(condition), [tree.Jump("break")], []))
            condition = True
        return [tree.Assign(counter, 0), tree.While(condition, body), *self.maybe_printed(counter)]

    def do_while(self, counter, depth):
        self.bare_counters.add(counter)
        loop = tree.DoWhile(self.stepping_body(counter, depth), self.loop_condition(counter))
        return [tree.Assign(counter, 0), loop, *self.maybe_printed(counter)]

    def stepping_body(self, counter, depth):
        body, step = self.loop_body(counter, depth), self.changed(counter, "+", 1)
        # A `continue` would skip a step that comes last.
        return [step, *body] if self.has("jumps") and self.rng.random() < 0.7 else [*body, step]

    def maybe_printed(self, counter):
        return self.printed(counter) if self.rng.random() < 0.5 else []

    def c_for(self, counter, depth):
        bound, step = self.bound(), self.rng.choice((1, 1, 1, 2))
        if self.rng.random() < 0.25:
            first, condition, operator = bound, tree.Binary(counter, ">", 0), "-"
        else:
            conditions = (tree.Binary(counter, "<", bound), self.loop_condition(counter))
            first, condition, operator = self.rng.randint(0, 1), self.rng.choice(conditions), "+"
        loop = tree.CFor(
            tree.Assign(counter, first),
            condition,
            tree.Update(counter, operator, step),
            self.loop_body(counter, depth, bound),
            declares=self.rng.random() < 0.5,
        )
        if loop.declares:
            return [loop]
        self.bare_counters.add(counter)
        return [loop, *self.maybe_printed(counter)]

    def range_for(self, counter, depth):
        bound, first = self.bound(), self.rng.randint(0, 2)
        arguments = self.rng.choice(
            ([bound], [first, bound], [first, bound, 2], [bound, self.rng.randint(-1, 0), -1])
        )
        body = self.loop_body(counter, depth, bound)
        if self.rng.random() < 0.15:  # Python's next turn takes no notice.
            body.append(self.changed(counter, "+", 1))
        return self.with_counter_read(tree.RangeFor(counter, arguments, body))

    def for_each(self, counter, depth):
        return self.with_counter_read(tree.ForEach(counter, "v", self.loop_body(counter, depth)))

    def with_counter_read(self, loop):
        """Python leaves the counter at its last value, or untouched if there was no turn."""
        if self.rng.random() < 0.6:
            return [loop]
        return [tree.Assign(loop.counter, 9), loop, *self.printed(loop.counter)]

    def pascal_for(self, counter, depth):
        self.bare_counters.add(counter)
        bound, low = self.bound(), self.rng.randint(0, 1)
        limits = self.rng.choice(((low, bound, 1), (low, bound, 1), (bound, low, -1)))
        return [tree.InclusiveFor("for", counter, *limits, self.loop_body(counter, depth, bound))]

    def para(self, counter, depth):
        """The limits are constants in order: PSeInt's settings decide what others would do."""
        self.bare_counters.add(counter)
        low, high = self.rng.randint(0, 1), self.rng.randint(1, 3)
        limits = self.rng.choice(((low, high, 1), (low, high, 1), (high, low, -1)))
        return [tree.InclusiveFor("Para", counter, *limits, self.loop_body(counter, depth))]
