"""Lists, vectors and lengths as other languages write them."""

from .....parsing.wording import WRITE
from ..site import Repair, Site
from . import wording as say

_LENGTH_MEMBERS = ("length", "size", "len")


def trailing_comma(site: Site) -> Repair | None:
    closer = site.nearest(")", "]")
    if site.previous.kind != "," or closer is None or closer.symbol != site.token.kind:
        return None
    comma = site.index - 1
    fix = [(site.previous.start, site.previous.end, "")]
    message = say.TRAILING_COMMA(closer=site.token.kind)
    return Repair(
        site.error(message, say.TRAILING_COMMA_HELP(), fix, first=comma), comma, (), site.index
    )


def postfix_length(site: Site) -> Repair | None:
    name, token = site.previous, site.token
    is_glued = token.kind == "#" and name.kind == "ID" and name.end == token.start
    if not is_glued or (site.next.kind == "ID" and not site.next.starts_line):
        return None
    return site.read_as(site.error(say.POSTFIX_LENGTH(), WRITE(form=f"#{name.text}")))


def length_of_expression(site: Site) -> Repair | None:
    layout = site.layout
    if site.required.owner != "length" or site.token.kind not in ("(", "["):
        return None
    after = layout.after_brackets(site.index)
    if after is None:
        return None
    advice, fix = say.NAME_IT_HELP(use="#w"), []
    if site.token.kind == "(" and site.next.kind == "ID" and after == site.index + 3:
        advice = WRITE(form=f"#{site.next.text}")
        fix = [(site.token.start, layout[after - 1].end, site.next.text)]
    error = site.error(say.LENGTH_OF_EXPRESSION(), advice, fix, last=after - 1)
    return Repair(error, site.index, ["ID"], after)


def length_member(site: Site) -> Repair | None:
    """`v.length` and `v.size()`."""
    layout = site.layout
    if site.token.kind != "." or site.next.text not in _LENGTH_MEMBERS or "*" not in site.expected:
        return None
    if site.previous.kind != "ID" or layout[site.index - 2].kind == "#":
        return None
    last = site.index + 1
    last += 2 * ((layout[last + 1].kind, layout[last + 2].kind) == ("(", ")"))
    form = f"#{site.previous.text}"
    fix = [(site.previous.start, layout[last].end, form)]
    message = say.NO_MEMBERS(member=site.next.text)
    return Repair(site.error(message, WRITE(form=form), fix, last=last), site.index, (), last + 1)


def index_of_expression(site: Site) -> Repair | None:
    """`v[0][1]`, `[1, 2][0]` and `f()[0]`."""
    if site.token.kind != "[" or site.previous.kind not in ("]", ")") or site.token.starts_line:
        return None
    after = site.layout.after_brackets(site.index)
    opener = site.layout.partners.get(site.index - 1)
    if after is None or opener is None or not site.expected & {"*", ":="}:
        return None
    is_matrix = site.previous.kind == "]" and site.layout[opener - 1].kind == "ID"
    advice = say.MATRIX_HELP() if is_matrix else say.NAME_IT_HELP(use="w[i]")
    return Repair(
        site.error(say.INDEX_OF_EXPRESSION(), advice, last=after - 1), site.index, (), after
    )


def braced_vector(site: Site) -> Repair | None:
    layout = site.layout
    if site.token.kind != "{" or not site.wants_value or site.in_condition:
        return None
    after = layout.after_brackets(site.index)
    if after is None or site.unclosed_braces or site.previous.text not in (":=", "="):
        return None
    # No fix: in C, `int v[9] = {0}` has nine elements.
    error = site.error(say.BRACED_VECTOR(), WRITE(form="[1, 2, 3]"))
    return Repair(error, site.index, ("[", "]"), after)
