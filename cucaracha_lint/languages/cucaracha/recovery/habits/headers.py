"""Function headers as other languages write them."""

from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.recovery.lexer import TYPES
from cucaracha_lint.languages.cucaracha.wording import MAIN_HELP
from cucaracha_lint.parsing.wording import WRITE

from .wording import UNKNOWN_TYPE
from .wording import headers as say

FUNCTION_WORDS = ("def", "func", "function", "fn", "funcion", "proc", "procedure", "void")
UNIT_WORDS = ("unit", "void", "none")
TYPE_WORDS = {
    "int": "Int",
    "integer": "Int",
    "bool": "Bool",
    "boolean": "Bool",
    "vec": "Vec",
}


def foreign_header(context: ErrorContext) -> Repair | None:
    tokens, first = context.tokens, context.index
    if not context.between_functions:
        return None
    named_by_word = context.token.text in FUNCTION_WORDS and context.next.kind == "ID"
    name = first + 1 if named_by_word else tokens.header_name(first)
    if name is None:
        return None
    function = tokens[name].text
    form = f"fun {function}(...)"
    if name == first:
        return Repair(context.error(say.MISSING_FUN(), WRITE(form=form)), first, ["fun"], name)
    word = tokens[name - 1].text
    result = TYPE_WORDS.get(word.lower())
    fix = [context.respell(first, "fun")] if named_by_word else []
    # `int main` has no fix: its `return 0` would have to go.
    if function != "main" and result in ("Int", "Bool"):
        form += f" : {result}"
        body = tokens.after_brackets(name + 1)
        if name == first + 1 and body and tokens[body].kind == "{":
            end = tokens[body - 1].end
            fix = [context.respell(first, "fun"), (end, end, f" : {result}")]
    message = say.FOREIGN_HEADER(word=tokens.source(first, name - 1))
    advice = MAIN_HELP() if function == "main" else WRITE(form=form)
    return Repair(context.error(message, advice, fix, last=name - 1), first, ["fun"], name)


def unit_result(context: ErrorContext) -> Repair | None:
    after_colon = context.required.owner == "result"
    if not after_colon and not (context.token.kind == "->" and ":" in context.expected):
        return None
    marker = context.index - 1 if after_colon else context.index
    word = context.tokens[marker + 1]
    if word.text.lower() not in UNIT_WORDS or context.tokens[marker - 1].kind != ")":
        return None
    fix = [(context.tokens[marker - 1].end, word.end, "")]
    error = context.error(
        say.UNIT_RESULT(word=word.text), say.UNIT_RESULT_HELP(), fix, last=marker + 1
    )
    return Repair(error, marker, (), marker + 2)


def arrow(context: ErrorContext) -> Repair | None:
    if context.token.kind != "->" or ":" not in context.expected or context.previous.kind != ")":
        return None
    result = TYPE_WORDS.get(context.next.text.lower(), "Int")
    form = f"fun {context.tokens[context.function + 1].text}(...) : {result}"
    fix = [(context.token.start, context.token.end, ":")]
    return context.read_as(context.error(say.ARROW(), WRITE(form=form), fix), ":")


def type_first_parameter(context: ErrorContext) -> Repair | None:
    """`Int x`, `int x`, `int v[]` and `int[] v`."""
    tokens = context.tokens
    if context.token.kind in TYPES and context.required.owner in ("parameters", "more_parameters"):
        first = context.index
    elif (context.required.symbol, context.required.owner) == (":", "parameter"):
        first = context.index - 1
    else:
        return None
    declared = TYPE_WORDS.get(tokens[first].text.lower())
    name = first + 1
    brackets_first = (tokens[name].kind, tokens[name + 1].kind) == ("[", "]")
    name += 2 * brackets_first
    if tokens[name].kind != "ID" or (not declared and tokens[name].text.lower() in TYPE_WORDS):
        return None
    last = name + 2 * ((tokens[name + 1].kind, tokens[name + 2].kind) == ("[", "]"))
    if tokens[last + 1].kind not in (",", ")"):
        return None
    is_array = last > first + 1
    form = f"{tokens[name].text} : {'Vec' if is_array else declared or 'Int'}"
    certain = declared == "Int" if is_array else declared is not None
    fix = [(tokens[first].start, tokens[last].end, form)] if certain else []
    error = context.error(say.TYPE_FIRST(), WRITE(form=form), fix, first=first, last=last)
    return Repair(error, first, ("ID", ":", "Int"), last + 1)


def untyped_parameter(context: ErrorContext) -> Repair | None:
    wants_type = (context.required.symbol, context.required.owner) == (":", "parameter")
    if not wants_type or context.token.kind not in (",", ")"):
        return None
    name, place = context.previous, context.index - 1
    if name.text == "void" and context.tokens[place - 1].kind == "(" and context.token.kind == ")":
        fix = [(name.start, name.end, "")]
        error = context.error(say.VOID_PARAMETER(), WRITE(form="()"), fix, first=place)
        return Repair(error, place, (), context.index)
    message, advice = say.UNTYPED(name=name.text), say.UNTYPED_HELP(name=name.text)
    return Repair(
        context.error_after_previous(message, advice), context.index, (":", "Int"), context.index
    )


def unknown_type(context: ErrorContext) -> Repair | None:
    if context.required.symbol != "type" or context.token.kind != "ID" or context.next.kind == ":":
        return None
    word = context.token.text
    meant = TYPE_WORDS.get(word.lower())
    fix = [context.respell(context.index, meant)] if meant else []
    advice = WRITE(form=meant) if meant else say.TYPES_HELP()
    error = context.error(UNKNOWN_TYPE(word=word), advice, fix)
    after = context.tokens.after_brackets(context.index + 1) if context.next.kind == "[" else None
    return Repair(error, context.index, ["Int"], after or context.index + 1)
