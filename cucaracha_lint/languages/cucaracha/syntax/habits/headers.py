"""Function headers as other languages write them."""

from .....parsing.wording import WRITE
from ...checks.wording import MAIN_HELP
from ..lexer import TYPES
from ..site import Repair, Site
from . import wording as say

FUNCTION_WORDS = ("def", "func", "function", "fn", "funcion", "proc", "procedure", "void")
UNIT_WORDS = ("unit", "void", "none")
TYPE_WORDS = {
    "int": "Int",
    "integer": "Int",
    "bool": "Bool",
    "boolean": "Bool",
    "vec": "Vec",
}


def foreign_header(site: Site) -> Repair | None:
    layout, first = site.layout, site.index
    if not site.between_functions:
        return None
    named_by_word = site.token.text in FUNCTION_WORDS and site.next.kind == "ID"
    name = first + 1 if named_by_word else layout.header_name(first)
    if name is None:
        return None
    function = layout[name].text
    form = f"fun {function}(...)"
    if name == first:
        return Repair(site.error(say.MISSING_FUN(), WRITE(form=form)), first, ["fun"], name)
    word = layout[name - 1].text
    result = TYPE_WORDS.get(word.lower())
    fix = [site.respell(first, "fun")] if named_by_word else []
    # `int main` has no fix: its `return 0` would have to go.
    if function != "main" and result in ("Int", "Bool"):
        form += f" : {result}"
        body = layout.after_brackets(name + 1)
        if name == first + 1 and body and layout[body].kind == "{":
            end = layout[body - 1].end
            fix = [site.respell(first, "fun"), (end, end, f" : {result}")]
    message = say.FOREIGN_HEADER(word=layout.source(first, name - 1))
    advice = MAIN_HELP() if function == "main" else WRITE(form=form)
    return Repair(site.error(message, advice, fix, last=name - 1), first, ["fun"], name)


def unit_result(site: Site) -> Repair | None:
    after_colon = site.required.owner == "result"
    if not after_colon and not (site.token.kind == "->" and ":" in site.expected):
        return None
    marker = site.index - 1 if after_colon else site.index
    word = site.layout[marker + 1]
    if word.text.lower() not in UNIT_WORDS or site.layout[marker - 1].kind != ")":
        return None
    fix = [(site.layout[marker - 1].end, word.end, "")]
    error = site.error(
        say.UNIT_RESULT(word=word.text), say.UNIT_RESULT_HELP(), fix, last=marker + 1
    )
    return Repair(error, marker, (), marker + 2)


def arrow(site: Site) -> Repair | None:
    if site.token.kind != "->" or ":" not in site.expected or site.previous.kind != ")":
        return None
    result = TYPE_WORDS.get(site.next.text.lower(), "Int")
    form = f"fun {site.layout[site.function + 1].text}(...) : {result}"
    fix = [(site.token.start, site.token.end, ":")]
    return site.read_as(site.error(say.ARROW(), WRITE(form=form), fix), ":")


def type_first_parameter(site: Site) -> Repair | None:
    """`Int x`, `int x`, `int v[]` and `int[] v`."""
    layout = site.layout
    if site.token.kind in TYPES and site.required.owner in ("parameters", "more_parameters"):
        first = site.index
    elif (site.required.symbol, site.required.owner) == (":", "parameter"):
        first = site.index - 1
    else:
        return None
    declared = TYPE_WORDS.get(layout[first].text.lower())
    name = first + 1
    brackets_first = (layout[name].kind, layout[name + 1].kind) == ("[", "]")
    name += 2 * brackets_first
    if layout[name].kind != "ID" or (not declared and layout[name].text.lower() in TYPE_WORDS):
        return None
    last = name + 2 * ((layout[name + 1].kind, layout[name + 2].kind) == ("[", "]"))
    if layout[last + 1].kind not in (",", ")"):
        return None
    is_array = last > first + 1
    form = f"{layout[name].text} : {'Vec' if is_array else declared or 'Int'}"
    certain = declared == "Int" if is_array else declared is not None
    fix = [(layout[first].start, layout[last].end, form)] if certain else []
    error = site.error(say.TYPE_FIRST(), WRITE(form=form), fix, first=first, last=last)
    return Repair(error, first, ("ID", ":", "Int"), last + 1)


def untyped_parameter(site: Site) -> Repair | None:
    wants_type = (site.required.symbol, site.required.owner) == (":", "parameter")
    if not wants_type or site.token.kind not in (",", ")"):
        return None
    name, place = site.previous, site.index - 1
    if name.text == "void" and site.layout[place - 1].kind == "(" and site.token.kind == ")":
        fix = [(name.start, name.end, "")]
        error = site.error(say.VOID_PARAMETER(), WRITE(form="()"), fix, first=place)
        return Repair(error, place, (), site.index)
    message, advice = say.UNTYPED(name=name.text), say.UNTYPED_HELP(name=name.text)
    return Repair(site.error_after_previous(message, advice), site.index, (":", "Int"), site.index)


def unknown_type(site: Site) -> Repair | None:
    if site.required.symbol != "type" or site.token.kind != "ID" or site.next.kind == ":":
        return None
    word = site.token.text
    meant = TYPE_WORDS.get(word.lower())
    fix = [site.respell(site.index, meant)] if meant else []
    advice = WRITE(form=meant) if meant else say.TYPES_HELP()
    error = site.error(say.UNKNOWN_TYPE(word=word), advice, fix)
    after = site.layout.after_brackets(site.index + 1) if site.next.kind == "[" else None
    return Repair(error, site.index, ["Int"], after or site.index + 1)
