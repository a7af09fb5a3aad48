"""The error for a token that no habit explains: what belongs there, and what was found."""

from ....core.findings import Finding, Remark
from ....core.phrases import Message
from ....parsing import wording as shared
from ....parsing.errors import describe, name_character, opener_note
from ....parsing.tokens import END
from . import wording as say
from .flaws import LANGUAGE
from .lexer import KEYWORDS, is_foreign
from .recovery import Edit
from .site import Site

_VALUES = ("expression", "negation", "sum", "product", "atom")
_VALUE_AFTER = {"if": say.CONDITION_AFTER, "while": say.CONDITION_AFTER, "[": say.INDEX_AFTER}

# By the symbol that cannot be left out, and the rule that asks for it.
_WANTED = {
    (END, ""): say.WANT_FUNCTION,
    ("ID", "function"): say.WANT_FUNCTION_NAME,
    ("parameters", "function"): say.WANT_PARAMETERS,
    (")", "parameters"): say.WANT_PARAMETER_END,
    ("parameter", "more_parameters"): say.WANT_PARAMETER,
    (":", "parameter"): say.WANT_PARAMETER_TYPE,
    ("type", "parameter"): say.WANT_TYPE,
    ("type", "result"): say.WANT_RESULT_TYPE,
    ("block", "function"): say.WANT_FUNCTION_BODY,
    ("block", "if_statement"): say.WANT_IF_BODY,
    ("block", "else_part"): say.WANT_ELSE_BODY,
    ("block", "while_statement"): say.WANT_WHILE_BODY,
    ("}", "block"): say.WANT_STATEMENT,
    ("after_name", "statement"): say.WANT_AFTER_NAME,
    ("assignment", "after_name"): say.WANT_ELEMENT_ASSIGNMENT,
    ("ID", "length"): say.WANT_VECTOR_NAME,
    (")", "arguments"): say.WANT_ARGUMENT_END,
    (")", "group"): say.WANT_GROUP_END,
    ("]", "index"): say.WANT_INDEX_END,
    ("]", "vector"): say.WANT_ELEMENT_END,
}
# Where a list has no item yet, a comma is not among the choices.
_WANTED_FIRST = {
    "parameters": say.WANT_FIRST_PARAMETER,
    "arguments": say.WANT_FIRST_ARGUMENT,
    "vector": say.WANT_FIRST_ELEMENT,
}


def unexpected_token(site: Site, edit: Edit | None) -> Finding:
    token = site.token
    if is_foreign(token) and len(token.text) == 1 and token.text not in "=;!/%":
        character = name_character(token.text)
        message = shared.STRAY_CHARACTER(character=character, language=LANGUAGE)
        may_go_on = site.between_statements and "+" in site.expected and not token.starts_line
        wanted = say.WANT_OPERATOR() if may_go_on else _wanted(site)
        return site.error(message, shared.HERE_BELONGS(wanted=wanted))
    notes = _brace_notes(site, edit)
    if token.kind == "}" and site.between_functions:
        return site.error(say.SPARE_BRACE(), say.SPARE_BRACE_HELP())
    if token.kind == "else" and site.between_statements and not notes:
        return site.error(say.STRAY_ELSE(), say.STRAY_ELSE_HELP())
    message = shared.EXPECTED(wanted=_wanted(site), found=_found(site))
    notes += _opener_notes(site)
    if site.between_functions:
        if any(site.layout[site.index + ahead].kind in (":=", "=") for ahead in (1, 2)):
            return site.error(say.GLOBAL(), say.GLOBAL_HELP(), notes=notes)
        outside = site.layout.starts_statement(site.index)
        return site.error(message, say.OUTSIDE_HELP() if outside else None, notes=notes)
    missing = edit.resume == site.index if edit and edit.start == site.index else token.starts_line
    if missing and not site.between_statements:
        return site.error_after_previous(message, notes=notes)
    return site.error(message, notes=notes)


def _wanted(site: Site) -> Message:
    symbol, owner = site.required.symbol, site.required.owner
    previous = site.previous
    if symbol in _VALUES:
        return _VALUE_AFTER.get(previous.kind, shared.VALUE_AFTER)(previous=previous.text)
    if owner in _WANTED_FIRST and site.required.origin == site.index - 1:
        return _WANTED_FIRST[owner]()
    return _WANTED[symbol, owner](previous=previous.text)


def _found(site: Site) -> Message:
    if site.token.kind == END and site.token.start < len(site.layout.text):
        return say.FOUND_NEXT_FUNCTION()
    return describe(site.token, KEYWORDS)


def _opener_notes(site: Site) -> list[Remark]:
    closer = site.nearest(")", "]", "statements")
    if closer is None or closer.symbol == "statements":
        return []
    unclosed = closer.origin not in site.layout.partners
    wanted_now = closer is site.required and site.token.kind in ("{", "}", ")", "]", ":=", END)
    opener = site.layout[closer.origin]
    return [opener_note(opener)] if opener.kind in ("(", "[") and (unclosed or wanted_now) else []


def _brace_notes(site: Site, edit: Edit | None) -> list[Remark]:
    if edit is None:
        return []
    if edit.kind == "}" and site.open_braces:
        return [opener_note(site.layout[site.open_braces[0]])]
    brace = site.layout[edit.start]
    if brace.kind == "}" and edit.start < edit.resume <= site.index:
        return [(brace.start, brace.end, say.EARLY_BRACE())]
    return []
