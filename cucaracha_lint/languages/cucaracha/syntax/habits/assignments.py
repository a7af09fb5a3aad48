"""Assignments and declarations as other languages write them."""

from .....core.findings import Replacement
from .....parsing.wording import WRITE
from ..layout import ASSIGNMENTS, respell
from ..lexer import COMPARISONS, TYPES, is_foreign
from ..site import Repair, Site
from . import wording as say
from .headers import TYPE_WORDS

_DECLARING_WORDS = ("var", "let", "const", "val", "auto")
_FOREIGN_TYPES = ("float", "double", "char", "long", "string", "str")
_NEED_A_VALUE = ("+", "-", "*", "and", "or", "not", ":=", "=", "#", "if", "while", *COMPARISONS)


def declaration(site: Site) -> Repair | None:
    """`var x := 1`, `int x = 1`, `Int x` and `x : Int := 1`."""
    layout = site.layout
    first = site.index if site.between_statements and site.token.kind in TYPES else site.statement
    if first is None or (first < site.index and site.between_statements):
        return None
    word = layout[first].text.lower()
    is_type = word in TYPE_WORDS or word in _FOREIGN_TYPES
    name = first
    if is_type and (layout[first + 1].kind, layout[first + 2].kind) == ("[", "]"):
        name += 3
    elif (is_type or word in _DECLARING_WORDS) and layout[first + 1].kind == "ID":
        name += 1
    if layout[name].kind != "ID" or (name > first and layout[name].starts_line):
        return None
    after = name + 1
    if layout[after].kind == ":" and layout[after + 1].text.lower() in TYPE_WORDS:
        after += 2
    elif name == first or layout[after].kind == "(":
        return None
    sized = layout[after].kind == "["
    after = layout.after_brackets(after) or after if sized else after
    variable = layout[name].text
    advice = say.DECLARATION_HELP(form=f"{variable} := ...")
    if layout[after].kind not in (":=", "="):
        while layout[after].kind == "," and layout[after + 1].kind == "ID":
            after += 2
        if layout[after].kind in (":=", "=") or after < site.index:
            return None
        error = site.error(say.DECLARATION(), advice, first=first, last=after - 1)
        return Repair(error, first, (), after)
    # Declared again, it may be meant as a second variable, which Cucaracha would merge.
    is_new = layout.first_use(variable, site.function) == name
    certain = is_new and not sized and word not in _FOREIGN_TYPES
    fix = [(layout[first].start, layout[after].end, f"{variable} :=")] if certain else []
    error = site.error(say.DECLARATION(), advice, fix, first=first, last=after - 1)
    return Repair(error, first, ("ID", ":="), after + 1)


def assignment_target(site: Site) -> int | None:
    """Where `x` or `x[i]` starts, if it opens its line and the parse stopped at its `:=`."""
    layout, place = site.layout, site.index - 1
    if site.token.kind not in ASSIGNMENTS or ":=" in site.expected:
        return None
    if layout[place].kind == "]" and place in layout.partners:
        place = layout.partners[place] - 1
    return place if layout[place].kind == "ID" and layout[place].starts_line else None


def unfinished_line(site: Site) -> Repair | None:
    target = assignment_target(site)
    if target is None or not site.between_statements:
        return None
    last = site.layout[target - 1]
    if last.kind not in _NEED_A_VALUE:
        return None
    notes = [(last.start, last.end, say.NEEDS_VALUE(text=last.text))]
    message = say.UNFINISHED_LINE(operator=site.token.text, name=site.layout[target].text)
    return Repair(site.error(message, notes=notes), target, ["ID"], target)


def reversed_compound(site: Site) -> Repair | None:
    """`x =- 1` may mean `x -= 1` or `x = -1`."""
    sign, value = site.next, site.layout[site.index + 2]
    if site.token.kind != "=" or sign.kind not in ("+", "-", "*") or ":=" not in site.expected:
        return None
    if sign.start > site.token.end or (value.start == sign.end and sign.kind == "-"):
        return None
    advice = say.REVERSED_COMPOUND_HELP(target=_target(site), operator=sign.kind)
    error = site.error(say.NO_OPERATOR(operator=f"={sign.kind}"), advice, last=site.index + 1)
    return Repair(error, site.index, [":="], site.index + 2)


def equals_sign(site: Site) -> Repair | None:
    kind, layout = site.token.kind, site.layout
    if kind == "=" and ":=" in site.expected:
        form = f"{_target(site)} := ..."
        fix = [(site.token.start, site.token.end, ":=")]
        return site.read_as(site.error(say.EQUALS_ASSIGNS(), WRITE(form=form), fix), ":=")
    if kind == "==" and ":=" in site.expected:
        value = layout.expression(site.index + 1)
        if value and layout[value[1]].kind != "{":
            advice = say.COMPARISON_STATEMENT_HELP(target=_target(site))
            return site.read_as(site.error(say.COMPARISON_STATEMENT(), advice), ":=")
    if "==" not in site.expected or assignment_target(site) is not None:
        return None
    if kind == ":=" and site.in_condition:
        return site.read_as(site.error(say.ASSIGNS_IN_CONDITION(), WRITE(form="==")), "==")
    if kind != "=":
        return None
    if _surely_compares(site):
        fix = [(site.token.start, site.token.end, "==")]
        return site.read_as(site.error(say.EQUALS_COMPARES(), WRITE(form="=="), fix), "==")
    return site.read_as(site.error(say.EQUALS_IN_VALUE(), say.EQUALS_IN_VALUE_HELP()), "==")


def _surely_compares(site: Site) -> bool:
    """Not so in `a := b = 0`, `f(n = 1)` or `while (c = next()) != 0`."""
    layout = site.layout
    returns = site.statement is not None and layout[site.statement].kind == "return"
    closer = site.nearest(")", "]", "statements")
    if not (site.in_condition or returns) or closer is None:
        return False
    if closer.symbol == "statements":
        return True
    after = layout.after_brackets(closer.origin)
    is_operand = after is None or layout[after].kind in (*COMPARISONS, "+", "-", "*")
    return closer.owner == "group" and not is_operand


def _target(site: Site) -> str:
    return site.layout.source(site.statement or 0, site.index - 1)


def _can_repeat(site: Site, first: int, last: int) -> bool:
    """Whether evaluating these tokens twice changes nothing."""
    layout = site.layout
    tokens = layout.tokens[first : last + 1]
    calls = any(layout[at].kind == "ID" and layout[at + 1].kind == "(" for at in range(first, last))
    source = layout.source(first, last)
    is_plain = source.isascii() and source.replace("\t", " ").isprintable() and "/" not in source
    is_negative = any(
        layout[at].kind == "[" and layout[at + 1].kind == "-" for at in range(first, last)
    )
    return is_plain and not calls and not is_negative and not any(map(is_foreign, tokens))


def compound_assignment(site: Site) -> Repair | None:
    written, layout = site.token.kind, site.layout
    if written not in ("+=", "-=", "*=", "/=", "%=") or ":=" not in site.expected:
        return None
    operator, target = written[0], _target(site)
    if operator in "/%":
        advice = say.DIVISION_HELP()
        return site.read_as(site.error(say.NO_OPERATOR(operator=written), advice), ":=")
    start = f":= {target} {operator}"
    value = layout.expression(site.index + 1)
    shown = "..."
    fix: list[Replacement] = []
    if value:
        operators, end = value
        binds_tighter = operator != "*" and all(layout[each].kind == "*" for each in operators)
        has_prefix = site.next.kind in ("-", "+", "!", "not")
        grouped = has_prefix or (bool(operators) and not binds_tighter)
        if layout.next_line(site.index) >= end:
            shown = layout.source(site.index + 1, end - 1)
            shown = f"({shown})" if grouped else shown
        assigns_again = any(layout[each].text == "=" for each in operators)
        if _can_repeat(site, site.statement or 0, site.index - 1) and not assigns_again:
            fix = [site.respell(site.index, start, spaced=True)]
            fix += site.parentheses(site.index + 1, end - 1) if grouped else []
    advice = WRITE(form=f"{target} {start} {shown}")
    return site.read_as(site.error(say.NO_OPERATOR(operator=written), advice, fix), ":=")


def increment(site: Site) -> Repair | None:
    token, layout = site.token, site.layout
    if token.kind not in ("++", "--"):
        return None
    message = say.NO_OPERATOR(operator=token.kind)
    if ":=" in site.expected:
        first, last, end = site.statement or 0, site.index - 1, site.index + 1
        kinds: tuple[str, ...] = (":=", "NUM")
    else:
        opens_statement = token.starts_line or site.previous.kind in ("{", "}", ";")
        after = layout.operand_end(site.index + 1) if site.next.kind == "ID" else None
        if not (site.between_statements and opens_statement and after):
            advice = say.INCREMENT_HELP(operator=token.kind[0])
            is_infix = "+" in site.expected and not layout.ends_expression(site.index + 1)
            is_infix = is_infix and site.next.kind in ("ID", "NUM", "(")
            return site.read_as(site.error(message, advice), *(["+"] if is_infix else []))
        first, last, end = site.index + 1, after - 1, after
        kinds = ("ID", ":=", "NUM")
    target = layout.source(first, last)
    form = f"{target} := {target} {token.kind[0]} 1"
    fix = []
    if _can_repeat(site, first, last) and layout.ends_expression(end):
        start = layout[min(first, site.index)].start
        fix = [respell(layout.text, start, layout[end - 1].end, form)]
    return Repair(site.error(message, WRITE(form=form), fix), site.index, kinds, end)
