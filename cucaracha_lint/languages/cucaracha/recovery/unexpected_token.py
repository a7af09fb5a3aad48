"""The error for a token that no habit explains: what belongs there, and what was found."""

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.model.findings import Finding, Remark, Replacement
from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.scanning.lexer import KEYWORDS, LANGUAGE, is_foreign
from cucaracha_lint.parsing import wording as shared
from cucaracha_lint.parsing.errors import describe, name_character, opener_note

from . import wording as say
from .context import ErrorContext
from .resynchronise import Edit

_VALUES = ("expression", "negation", "sum", "product", "atom")
_OPERATORS = ("+", "-", "*", "and", "or", "not")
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


def unexpected_token(context: ErrorContext, edit: Edit | None) -> Finding:
    token = context.token
    if is_foreign(token) and len(token.text) == 1 and token.text not in "=;!/%":
        character = name_character(token.text)
        message = shared.STRAY_CHARACTER(character=character, language=LANGUAGE)
        may_go_on = context.between_statements and "+" in context.expected and not token.starts_line
        wanted = say.WANT_OPERATOR() if may_go_on else _wanted(context)
        return context.error(message, shared.HERE_BELONGS(wanted=wanted))
    notes = _brace_notes(context, edit)
    if token.kind == "}" and context.between_functions:
        return context.error(say.SPARE_BRACE(), say.SPARE_BRACE_HELP())
    if token.kind == "else" and context.between_statements and not notes:
        return context.error(say.STRAY_ELSE(), say.STRAY_ELSE_HELP())
    message = shared.EXPECTED(wanted=_wanted(context), found=_found(context))
    notes += _opener_notes(context)
    if context.between_functions:
        outside = context.tokens.starts_statement(context.index)
        return context.error(message, say.OUTSIDE_HELP() if outside else None, notes=notes)
    missing = (
        edit.resume == context.index if edit and edit.start == context.index else token.starts_line
    )
    if missing and not context.between_statements:
        return context.error_after_previous(message, None, notes, _insertion(context, edit))
    return context.error(message, notes=notes)


def _insertion(context: ErrorContext, edit: Edit | None) -> list[Replacement]:
    """The missing comma between parameters, or a closer that has only one place to go."""
    required, end = context.required, context.previous.end
    if edit is None or (edit.start, edit.resume) != (context.index, context.index):
        return []
    if edit.kind == "," and required.owner == "parameters":
        return [(end, end, ",")]
    opened = context.tokens.between(context.statement or required.origin, context.index)
    has_operator = any(token.kind in _OPERATORS for token in opened)
    return [(end, end, edit.kind)] if edit.kind in (")", "]") and not has_operator else []


def _wanted(context: ErrorContext) -> Message:
    symbol, owner = context.required.symbol, context.required.owner
    previous = context.previous
    if symbol in _VALUES:
        return _VALUE_AFTER.get(previous.kind, shared.VALUE_AFTER)(previous=previous.text)
    if owner in _WANTED_FIRST and context.required.origin == context.index - 1:
        return _WANTED_FIRST[owner]()
    return _WANTED[symbol, owner](previous=previous.text)


def _found(context: ErrorContext) -> Message:
    if context.token.kind == END and context.token.start < len(context.tokens.text):
        return say.FOUND_NEXT_FUNCTION()
    return describe(context.token, KEYWORDS)


def _opener_notes(context: ErrorContext) -> list[Remark]:
    closer = context.nearest(")", "]", "statements")
    if closer is None or closer.symbol == "statements":
        return []
    unclosed = closer.origin not in context.tokens.partners
    wanted_now = closer is context.required and context.token.kind in (
        "{",
        "}",
        ")",
        "]",
        ":=",
        END,
    )
    opener = context.tokens[closer.origin]
    return [opener_note(opener)] if opener.kind in ("(", "[") and (unclosed or wanted_now) else []


def _brace_notes(context: ErrorContext, edit: Edit | None) -> list[Remark]:
    if edit is None:
        return []
    if edit.kind == "}" and context.open_braces:
        return [opener_note(context.tokens[context.open_braces[0]])]
    brace = context.tokens[edit.start]
    if brace.kind == "}" and edit.start < edit.resume <= context.index:
        return [(brace.start, brace.end, say.EARLY_BRACE())]
    return []
