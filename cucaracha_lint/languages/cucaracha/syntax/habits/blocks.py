"""Blocks and control flow as other languages write them."""

import re

from .....core.findings import Replacement
from .....parsing.errors import opener_note
from .....parsing.tokens import END
from .....parsing.wording import WRITE
from ..layout import ASSIGNMENTS, ELIF_WORDS, STATEMENT_KEYWORDS, Layout
from ..lexer import TYPES
from ..site import Repair, Site
from . import wording as say
from .assignments import assignment_target
from .headers import TYPE_WORDS, UNIT_WORDS

_BLOCK_OWNERS = {
    "function": "fun ...",
    "if_statement": "if ...",
    "while_statement": "while ...",
    "else_part": "else",
}


def statement_word(site: Site, *words: str) -> int | None:
    """Where the statement starts, if with one of these words and not as a variable."""
    first = site.statement
    if first is None or first < site.parser.floor or site.layout[first].text.lower() not in words:
        return None
    is_variable = site.layout[first + 1].kind in (*ASSIGNMENTS, "[", "++", "--")
    return None if is_variable else first


def for_loop(site: Site) -> Repair | None:
    first = statement_word(site, "for", "foreach")
    if first is None:
        return None
    layout = site.layout
    body = layout.after_brackets(first + 1) if layout[first + 1].kind == "(" else None
    if body is None:
        body = first + 1
        while not layout[body].starts_line and layout[body].kind not in ("{", "}", ":"):
            body += 1
    if body < site.index:
        return None
    error = site.error(say.FOR_LOOP(), say.FOR_LOOP_HELP(), first=first)
    return Repair(error, first, ("while", "NUM"), body, covers_resume=True)


def _wrap_chain(site: Site, first: int, opening: str) -> list[Replacement]:
    """Puts `opening` for the `if` at `first`, and a `}` after the last block of its chain."""
    last = site.layout.if_chain_end(first)
    if last is None or site.unclosed_braces:
        return []
    token, end = site.layout[first], site.layout[last].end
    return [(token.start, token.end, opening), (end, end, " }")]


def else_if(site: Site) -> Repair | None:
    if (site.previous.kind, site.token.kind) != ("else", "if") or site.unclosed_braces < 0:
        return None
    fix = _wrap_chain(site, site.index, "{ if")
    error = site.error(say.ELSE_IF(written="else if"), say.ELSE_IF_HELP(), fix)
    return Repair(error, site.index - 1, (), site.index)


def else_condition(site: Site) -> Repair | None:
    condition = site.layout.expression(site.index) if site.previous.kind == "else" else None
    if condition is None or site.layout[condition[1]].kind != "{":
        return None
    error = site.error(say.ELSE_CONDITION(), say.ELSE_IF_HELP(), last=condition[1] - 1)
    return Repair(error, site.index - 1, ["if"], site.index)


def elif_word(site: Site) -> Repair | None:
    first = statement_word(site, *ELIF_WORDS)
    if first is None:
        return None
    follows_if = site.layout[first - 1].kind == "}" and site.parser.repaired(first, ["else"])
    fix = _wrap_chain(site, first, "else { if") if follows_if else []
    message = say.ELSE_IF(written=site.layout[first].text)
    return Repair(
        site.error(message, say.ELSE_IF_HELP(), fix, first=first), first, ["if"], first + 1
    )


def bare_return(site: Site) -> Repair | None:
    layout = site.layout
    after = assignment_target(site) or site.index
    keyword = layout[after - 1]
    ends_statement = layout[after].kind in ("}", ";", END) or layout[after].starts_line
    if keyword.kind != "return" or not ends_statement or layout[after].kind in ("-", "!"):
        return None
    resume = layout.past_semicolon(after)
    advice, fix = say.BARE_RETURN_VALUE_HELP(), []
    if _returns_nothing(site):
        advice = say.EARLY_EXIT_HELP()
        if layout[resume].kind == "}" and len(site.open_braces) == 1 and not site.unclosed_braces:
            advice = say.BARE_RETURN_HELP()
            fix = [_deletion(layout, after - 1, resume - 1)]
    error = site.error(say.BARE_RETURN(), advice, fix, first=after - 1)
    return Repair(error, after - 1, (), resume)


def _returns_nothing(site: Site) -> bool:
    layout = site.layout
    last_in_header = layout[site.open_braces[-1] - 1] if site.open_braces else site.token
    has_result = (
        last_in_header.kind not in (")", ":") and last_in_header.text.lower() not in UNIT_WORDS
    )
    return not has_result and layout[site.function].text.lower() not in TYPE_WORDS


def _deletion(layout: Layout, first: int, last: int) -> Replacement:
    """Deletes the tokens, and their line if they have it to themselves."""
    start, end = layout[first].start, layout[last].end
    line_end = re.compile(r"[ \t]*(?:\r\n|\r|\n)").match(layout.text, end)
    line_start = start
    while line_start and layout.text[line_start - 1] in " \t":
        line_start -= 1
    if line_end and layout.text[line_start - 1] in "\r\n":
        return line_start, line_end.end(), ""
    return start, end, ""


def jump(site: Site) -> Repair | None:
    first = statement_word(site, "break", "continue", "pass")
    if first is None or first != site.index - 1:
        return None
    word = site.previous.text
    advice = say.PASS_HELP() if word.lower() == "pass" else say.JUMP_HELP()
    return Repair(
        site.error(say.NO_STATEMENT(word=word), advice, first=first), first, (), site.index
    )


def missing_braces(site: Site) -> Repair | None:
    layout, token = site.layout, site.token
    # After a function's `)`, Python's colon reads as the start of a return type.
    took_colon = site.required.owner == "result" and (
        token.starts_line or layout.starts_statement(site.index)
    )
    block = site.nearest("block") if took_colon else site.required
    if block is None or block.symbol != "block" or site.unclosed_braces < 0:
        return None
    start = site.index - took_colon
    has_marker = layout[start].text in (":", "then", "do")
    body = start + has_marker
    if layout[body].kind == "{" or not (has_marker or _may_be_body(layout, body)):
        return None
    form = f"{_BLOCK_OWNERS[block.owner]} {{ ... }}"
    if has_marker:
        message = say.MARKER_FOR_BRACES(marker=layout[start].text)
        error = site.error(message, WRITE(form=form), first=start)
    else:
        error = site.error_after_previous(say.MISSING_BRACES(), WRITE(form=form))
    return Repair(error, start, ["{"], body, closes_at=_body_end(layout, block.origin, body))


def _may_be_body(layout: Layout, index: int) -> bool:
    token = layout[index]
    if token.kind in STATEMENT_KEYWORDS or token.starts_line:
        return token.kind in ("ID", "}", END, *STATEMENT_KEYWORDS, *TYPES)
    rest = layout.tokens[index : layout.next_line(index)]
    return layout.starts_statement(index) and all(each.kind != "{" for each in rest)


def _body_end(layout: Layout, header: int, body: int) -> int:
    """Where a body without braces ends, going by its indentation."""
    margin = layout.indentation(header)
    index = body
    while layout[index].kind not in ("}", END) and not layout.starts_function(index):
        token = layout[index]
        if index > body and token.starts_line and layout.indentation(index) <= margin:
            break
        if token.kind == "else" and not token.starts_line and layout[index - 1].kind != "}":
            break
        index = max(layout.partners.get(index, index), index) + 1
    return index


def lone_block(site: Site) -> Repair | None:
    if site.token.kind != "{" or not site.between_statements or site.unclosed_braces > 0:
        return None
    error = site.error(say.LONE_BLOCK(), say.LONE_BLOCK_HELP())
    return Repair(error, site.index, ("if", "NUM"), site.index)


def nested_function(site: Site) -> Repair | None:
    layout = site.layout
    if (
        not site.between_statements
        or site.unclosed_braces
        or not layout.starts_function(site.index)
    ):
        return None
    body = site.index
    while layout[body].kind not in ("{", "}", END):
        body += 1
    after = layout.after_brackets(body) if layout[body].kind == "{" else None
    if after is None or layout.next_line(site.index) < body:
        return None
    return Repair(
        site.error(say.NESTED_FUNCTION(), say.NESTED_FUNCTION_HELP()), site.index, (), after
    )


def unclosed_block(site: Site) -> Repair | None:
    at_next_function = site.layout.starts_function(site.index) and site.unclosed_braces > 0
    if not site.between_statements or not (site.token.kind == END or at_next_function):
        return None
    opener = site.layout[_unclosed_opener(site)]
    notes = [opener_note(opener)] if opener.kind == "{" else []
    at_end = site.token.kind == END and site.token.start == len(site.layout.text)
    message = say.UNCLOSED_AT_END() if at_end else say.UNCLOSED_AT_FUNCTION()
    error = site.error_after_previous(message, notes=notes)
    return Repair(error, site.index, "}" * len(site.open_braces), site.index)


def _unclosed_opener(site: Site) -> int:
    """The `{` that lacks its `}`: the first whose supposed partner is indented less than it."""
    layout = site.layout
    for index in range(site.function, site.index):
        opener = layout.partners.get(index)
        if layout[index].kind != "}" or not layout[index].starts_line or opener is None:
            continue
        if layout.indentation(index) < layout.indentation(opener):
            return opener
    return site.open_braces[0]
