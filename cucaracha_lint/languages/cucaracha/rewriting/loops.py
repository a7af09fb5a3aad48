"""Other languages' loops, as `while` loops."""

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.scanning import vocabulary as words
from cucaracha_lint.languages.cucaracha.scanning.token_list import TokenList

from .bodies import Body, braces_around, lines_of
from .layout import Layout, Lines
from .variables import is_changed, is_read_after

_MOST_TOKENS = 5000


def for_as_while(tokens: TokenList, layout: Layout, first: int, body: Body) -> list[Replacement]:
    """Rewrites the `for` at the token `first`, in the style of C, Python, Java or Pascal."""
    if _must_wait(tokens, body):
        return _braces_only(tokens, layout, first, body)
    loop = _Loop(tokens, layout, range(first, body.closing.stop), body)
    header = tokens.unwrapped(range(first + 1, body.opening.start))
    clauses = tokens.split(header, (";",))
    each = tokens.split(header, ("in", "of", ":"))
    if len(clauses) == 3:
        lines = loop.with_clauses(*clauses)
    elif len(each) == 2 and all(each):
        lines = loop.over(*each)
    else:
        lines = loop.from_to(header)
    return layout.replace(loop.extent, lines) if lines else []


def body_first_as_while(
    tokens: TokenList, layout: Layout, whole: range, body: Body, condition: range, goes_on: bool
) -> list[Replacement]:
    """Rewrites `do ... while`, or with `goes_on` false, `repeat ... until`."""
    if _must_wait(tokens, body):
        return []
    again = tokens.fresh_name("again", tokens.function_around(whole.start))
    code = tokens.code(tokens.unwrapped(condition))
    test = [f"{again} := {code}"] if goes_on else layout.block(f"if {code}", [f"{again} := False"])
    rounds = lines_of(tokens, layout, body) + test
    return layout.replace(whole, [f"{again} := True", *layout.block(f"while {again}", rounds)])


def _must_wait(tokens: TokenList, body: Body) -> bool:
    """A `continue` would skip the step that goes at the body's end, so it is rewritten first."""
    return len(body.statements) > _MOST_TOKENS or bool(tokens.mentions("continue", body.statements))


def _braces_only(tokens: TokenList, layout: Layout, first: int, body: Body) -> list[Replacement]:
    is_braced = len(body.opening) == 1 and tokens[body.opening[0]].kind == "{"
    if tokens[body.statements.start - 1].kind == "{":
        return [] if is_braced else layout.replace(body.opening[:-1], [])
    return braces_around(tokens, layout, first, body)


class _Loop:
    """Each way to rewrite it gives its new lines, or none."""

    def __init__(self, tokens: TokenList, layout: Layout, extent: range, body: Body) -> None:
        self._tokens, self._layout, self.extent, self._body = tokens, layout, extent, body

    def _fresh(self, name: str) -> str:
        return self._tokens.fresh_name(name, self._tokens.function_around(self.extent.start))

    def _while(self, condition: str, before: Lines, after: Lines) -> Lines:
        body = lines_of(self._tokens, self._layout, self._body)
        return self._layout.block(f"while {condition}", before + body + after)

    def _shadows(self, declarator: range) -> bool:
        """Whether it declares a variable that would be merged with one still in use."""
        tokens = self._tokens
        name = tokens[declarator.start].text
        above = range(tokens.function_around(declarator.start).start, self.extent.start)
        return bool(tokens.mentions(name, above)) and is_read_after(tokens, name, self.extent)

    def _undeclared(self, extent: range) -> range:
        word = self._tokens.word(extent.start)
        declares = word in words.LIKELY_TYPES or word in words.DECLARING_WORDS
        return extent[1:] if declares and len(extent) > 1 else extent

    def with_clauses(self, start: range, condition: range, step: range) -> Lines:
        tokens = self._tokens
        starts = list(filter(None, tokens.split(self._undeclared(start), (",",))))
        if self._undeclared(start) != start and any(map(self._shadows, starts)):
            return []
        steps = [self._statement(each) for each in tokens.split(step, (",",)) if each]
        loop = self._while(tokens.code(condition) or "True", [], steps)
        return [*map(self._statement, starts), *loop]

    def _statement(self, extent: range) -> str:
        """The usual clauses in Cucaracha, and any other as it is."""
        tokens = self._tokens
        kinds = [tokens[at].kind for at in extent]
        name = tokens[extent[kinds[0] != "ID" and len(extent) > 1]].text
        match kinds:
            case ["ID", "++" | "--" as operator] | ["++" | "--" as operator, "ID"]:
                return f"{name} := {name} {operator[0]} 1"
            case ["ID", "=", _, *_]:
                return f"{name} := {tokens.code(extent[2:])}"
            case ["ID", "+=" | "-=" | "*=" as operator, _, *_]:
                return f"{name} := {name} {operator[0]} {tokens.as_operand(extent[2:])}"
        return tokens.code(extent)

    def over(self, target: range, source: range) -> Lines:
        tokens = self._tokens
        variable = self._undeclared(target)
        if len(variable) != 1 or (variable != target and self._shadows(variable)):
            return []
        # JavaScript's `for (let i in v)` gives the indices.
        if variable != target and tokens[target.stop].text == "in":
            return []
        name = tokens.code(variable)
        if tokens[source.start].text == "range":
            return self._over_range(name, source)
        if tokens.operand_end(source.start) != source.stop or tokens.calls(source[:1]):
            return []
        vector, index, setup = tokens.code(source), self._fresh("index"), []
        if len(source) > 1 or vector == name or is_changed(tokens, vector, self._body.statements):
            setup, vector = [f"{self._fresh('items')} := {vector}"], self._fresh("items")
        loop = self._while(
            f"{index} < #{vector}", [f"{name} := {vector}[{index}]"], [f"{index} := {index} + 1"]
        )
        return [*setup, f"{index} := 0", *loop]

    def _over_range(self, name: str, call: range) -> Lines:
        tokens = self._tokens
        arguments = tokens.split(call[2:-1], (",",))
        if tokens.operand_end(call.start) != call.stop or len(arguments) > 3 or not all(arguments):
            return []
        first, limit, *rest = arguments if len(arguments) > 1 else (range(0), arguments[0])
        step = self._step(rest[0]) if rest else 1
        # Python leaves the variable at its last value, whatever the body does to it.
        is_apart = is_changed(tokens, name, self._body.statements) or (
            is_read_after(tokens, name, self.extent)
        )
        return self._counting(name, first, limit, step, "", is_apart)

    def from_to(self, header: range) -> Lines:
        tokens = self._tokens
        header = self._undeclared(header)
        bounds = tokens.split(header, words.COUNTING_WORDS)
        if len(bounds) != 2 or tokens[header.start].kind != "ID" or not tokens.word(bounds[0].stop):
            return []
        assigns = tokens[header.start + 1].text
        arrow = assigns + tokens[header.start + 2].text == "<-"
        first = bounds[0][2 + arrow :]
        limit, *steps = tokens.split(bounds[1], words.STEP_WORDS)
        if not (arrow or assigns in (":=", "=", "desde", "from")) or not first or not limit:
            return []
        step = words.COUNTING_WORDS[tokens.word(bounds[0].stop)] * (
            self._step(steps[-1]) if steps else 1
        )
        ends = [tokens.code(each) for each in (first, limit)]
        is_written_out = all(each.isdecimal() and len(each) < 10 for each in ends)
        if tokens.word(bounds[0].stop) == "hasta" and not steps and is_written_out:
            step = -1 if int(ends[0]) > int(ends[1]) else 1  # PSeInt finds the direction.
        return self._counting(tokens[header.start].text, first, limit, step, "=", False)

    def _step(self, extent: range) -> int:
        """Its value, or 0 if that is not written out: the sign decides the loop's test."""
        code = "".join(self._tokens[at].text for at in self._tokens.unwrapped(extent))
        code = code[1:] if code.startswith("0-") else code
        digits = code.removeprefix("-")
        return int(code) if digits.isascii() and digits.isdigit() and len(digits) < 10 else 0

    def _counting(
        self, name: str, first: range, limit: range, step: int, or_equal: str, is_apart: bool
    ) -> Lines:
        """With `is_apart`, another variable counts. The limit is computed once."""
        tokens = self._tokens
        if not step:
            return []
        names = {tokens[at].text for at in limit if tokens[at].kind == "ID"}
        counter = self._fresh("next") if is_apart or name in names else name
        setup, bound = [f"{counter} := {tokens.code(first) or 0}"], tokens.code(limit)
        may_change = any(is_changed(tokens, each, self._body.statements) for each in names)
        if may_change or name in names or not tokens.is_inert(limit):
            setup.append(f"{self._fresh('limit')} := {bound}")
            bound = self._fresh("limit")
        return setup + self._while(
            f"{counter} {'<' if step > 0 else '>'}{or_equal} {bound}",
            [f"{name} := {counter}"] * (counter != name),
            [f"{counter} := {counter} {'+' if step > 0 else '-'} {abs(step)}"],
        )
