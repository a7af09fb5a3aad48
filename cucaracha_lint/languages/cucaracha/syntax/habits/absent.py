"""Constructs that Cucaracha does not have at all. Each is skipped whole, as one mistake."""

import re

from .....parsing.tokens import END
from .....parsing.wording import WRITE
from ...checks.wording import PRINT_HELP
from ..site import Repair, Site
from . import wording as say
from .blocks import statement_word

_PRINTERS = ("print", "println", "printf", "log", "write")
_DIVISION = re.compile(r"[ \t]*(//)(?:=|[ \t]*\w+[ \t]*(?:[)\]]|[=!<>]=?|\{))")


def do_while(site: Site) -> Repair | None:
    layout, first = site.layout, statement_word(site, "do")
    after = layout.after_brackets(site.index) if site.token.kind == "{" else None
    if first != site.index - 1 or after is None:
        return None
    condition = layout.expression(after + 1) if layout[after].kind == "while" else None
    error = site.error(say.NO_STATEMENT(word="do ... while"), say.DO_WHILE_HELP(), first=first)
    return Repair(
        error, site.index - 1, (), layout.past_semicolon(condition[1] if condition else after)
    )


def switch(site: Site) -> Repair | None:
    layout = site.layout
    first = statement_word(site, "switch", "match")
    subject = None if first is None else layout.expression(first + 1)
    after = subject and layout[subject[1]].kind == "{" and layout.after_brackets(subject[1])
    if first is None or not after or after <= site.index:
        return None
    error = site.error(say.NO_STATEMENT(word=layout[first].text), say.SWITCH_HELP(), first=first)
    return Repair(error, first, (), after)


def several_targets(site: Site) -> Repair | None:
    """`x, y = y, x`."""
    layout, first = site.layout, site.statement
    if site.token.kind != "," or ":=" not in site.expected or first is None:
        return None
    end = layout.next_line(site.index)
    kinds = {token.kind for token in layout.tokens[site.index : end]}
    if not kinds & {"=", ":="} or kinds & {"{", "}"}:
        return None
    return Repair(site.error(say.SEVERAL_TARGETS(), say.SEVERAL_TARGETS_HELP()), first, (), end)


def member(site: Site) -> Repair | None:
    """`v.append(1)` and `System.out.println(1)`."""
    layout, end = site.layout, site.index
    while (layout[end].kind, layout[end + 1].kind) == (".", "ID") and not layout[
        end + 1
    ].starts_line:
        end += 2
    if end == site.index or site.previous.kind != "ID" or not site.expected & {"(", "*"}:
        return None
    advice = PRINT_HELP() if layout[end - 1].text in _PRINTERS else say.MEMBER_HELP()
    error = site.error(say.MEMBER(), advice, last=end - 1)
    if layout[end].kind == "(":
        end = layout.after_brackets(end) or end
    is_statement = ":=" in site.expected and layout[end].kind not in ("=", ":=")
    return Repair(error, site.index, ("(", ")") if is_statement else (), end)


def new_array(site: Site) -> Repair | None:
    """`new int[3]` reads as a name, and then as the start of a statement."""
    layout = site.layout
    for first in range(site.index - 1, max(site.parser.floor, site.index - 12) - 1, -1):
        if layout[first].text == "new" and layout[first + 2].kind == "[":
            end = layout.after_brackets(first + 2)
            if end is None or end < site.index or layout[first + 1].starts_line:
                return None
            if layout[end].kind == "{":
                end = layout.after_brackets(end) or end
            return Repair(
                site.error(say.NEW(), say.NEW_HELP(), first=first), first, ("[", "]"), end
            )
    return None


def conditional_value(site: Site) -> Repair | None:
    """`c ? a : b`."""
    layout = site.layout
    if site.token.kind != "?" or "and" not in site.expected:
        return None
    first = layout.expression(site.index + 1)
    second = first and layout[first[1]].kind == ":" and layout.expression(first[1] + 1)
    if not second:
        return None
    error = site.error(say.NO_OPERATOR(operator="? :"), say.CONDITIONAL_HELP())
    return Repair(error, site.index, (), second[1])


def implicit_product(site: Site) -> Repair | None:
    """`2x` reads as a number, and then as the start of a statement."""
    layout = site.layout
    for name in (site.index, site.index - 1):
        number, word = layout[name - 1], layout[name]
        is_glued = (number.kind, word.kind) == ("NUM", "ID") and number.end == word.start
        if is_glued and number.text.isdigit() and not layout.starts_statement(name):
            form = f"{number.text} * {word.text}"
            error = site.error(say.IMPLICIT_PRODUCT(), WRITE(form=form), first=name - 1, last=name)
            return Repair(error, name, ("*", "ID"), name + 1)
    return None


def floor_division(site: Site) -> Repair | None:
    """Python's `//` hides the rest of its line."""
    division = _DIVISION.match(site.layout.text, site.previous.end)
    if not division or site.between_statements or site.between_functions:
        return None
    error = site.error_after_previous(say.FLOOR_DIVISION(), say.DIVISION_HELP())
    error.start, error.end = division.span(1)
    opens_block = site.in_condition and "{" in site.layout.text[error.end : site.token.start]
    kinds = ("if", "NUM", "{") if opens_block else ()
    first = site.statement
    return None if first is None else Repair(error, first, kinds, site.index)


def class_or_prototype(site: Site) -> Repair | None:
    layout = site.layout
    if not site.between_functions:
        return None
    words = [layout[site.index + ahead].text for ahead in range(2)]
    if "class" in words:
        end = site.index
        while layout[end].kind not in ("{", END):
            end += 1
        error = site.error(say.CLASS(), say.CLASS_HELP())
        return Repair(error, site.index, (), layout.after_brackets(end) or end)
    after = layout.after_brackets(site.index + 2) if layout[site.index + 2].kind == "(" else None
    if after and site.next.kind == "ID" and layout[after].kind == ";":
        error = site.error(say.PROTOTYPE(), say.PROTOTYPE_HELP(), last=after)
        return Repair(error, site.index, (), after + 1)
    return None
