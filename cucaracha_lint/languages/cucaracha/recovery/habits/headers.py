"""Function headers as other languages write them."""

from cucaracha_lint.core.messages.spelling import near_miss
from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.rewriting.bodies import (
    braces_around,
    read_body,
)
from cucaracha_lint.languages.cucaracha.rewriting.types import likely_type
from cucaracha_lint.languages.cucaracha.scanning import vocabulary as words
from cucaracha_lint.languages.cucaracha.scanning.lexer import TYPES
from cucaracha_lint.languages.cucaracha.scanning.vocabulary import TYPE_WORDS
from cucaracha_lint.languages.cucaracha.wording import MAIN_HELP
from cucaracha_lint.parsing.wording import WRITE

from .blocks import imagined_block
from .wording import UNKNOWN_TYPE
from .wording import headers as say


def foreign_header(context: ErrorContext) -> Repair | None:
    tokens, first = context.tokens, context.index
    if not context.between_functions:
        return None
    named_by_word = tokens.word(first) in words.FUNCTION_WORDS and context.next.kind == "ID"
    name = first + 1 if named_by_word else tokens.header_name(first)
    if name is None or tokens.word(first) in (*words.COUNTING_LOOPS, *words.KEYWORD_TRANSLATIONS):
        return None
    function = tokens[name].text
    form = f"fun {function}(...)"
    if name == first:
        suggestion = [(context.token.start, context.token.start, "fun ")]
        error = context.error(say.MISSING_FUN(), WRITE(form=form), suggestion=suggestion)
        return Repair(error, first, ["fun"], name)
    word = tokens.word(name - 1)
    result = words.LIKELY_TYPES.get(word)
    edits = [(context.token.start, tokens[name - 1].end, "fun")]
    after = tokens.after_brackets(name + 1)
    is_certain = named_by_word or (name == first + 1 and word in TYPE_WORDS and function != "main")
    if function == "main" and after and not named_by_word:
        edits += _main_without_status(context, name, after)
    elif result in ("Int", "Bool") and after and tokens[after].kind == "{":
        form += f" : {result}"
        edits.append((tokens[after - 1].end, tokens[after - 1].end, f" : {result}"))
    elif word not in (*words.FUNCTION_WORDS, "fun") and not near_miss(word, ["fun", "func"]):
        edits = []
    message = say.FOREIGN_HEADER(word=tokens.source(first, name - 1))
    advice = MAIN_HELP() if function == "main" else WRITE(form=form)
    error = context.error(message, advice, edits * is_certain, last=name - 1, suggestion=edits)
    if function == "main" and after and not named_by_word:
        return Repair(error, first, ("fun", "ID", "(", ")"), after)
    return Repair(error, first, ["fun"], name)


def _main_without_status(context: ErrorContext, name: int, after: int) -> list[Replacement]:
    """Takes out the arguments of C's or Java's `main`, and its last `return 0`."""
    tokens = context.tokens
    edits = [(tokens[name + 1].end, tokens[after - 1].start, "")] * (after > name + 3)
    closer = tokens.partners.get(after, 0)
    stop = closer - (tokens[closer - 1].kind == ";")
    is_last = tokens.source(stop - 2, stop - 1) == "return 0" and tokens[stop - 2].starts_line
    if is_last and tokens.indentation(stop - 2) <= tokens.indentation(after + 1):
        edits += context.deletion(range(stop - 2, closer))
    return edits


def named_result(context: ErrorContext) -> Repair | None:
    """PSeInt's `Funcion r <- f(n)`."""
    tokens, first = context.tokens, context.index
    if not context.between_functions or tokens.word(first) not in words.FUNCTION_WORDS:
        return None
    name = first + (4 if tokens.source(first + 2, first + 3) == "<-" else 3)
    if tokens.source(first + 2, name - 1) not in ("<-", "=", ":=", "\u2190"):
        return None
    after = tokens.after_brackets(name + 1) if tokens[name + 1].kind == "(" else name + 1
    body = read_body(tokens, first, after) if after and tokens[name].kind == "ID" else None
    if body is None or tokens[body.statements.start - 1].kind == "{":
        return None
    ending = f"return {context.next.text}"
    suggestion = [
        (context.token.start, tokens[name].start, "fun "),
        *braces_around(tokens, context.layout, first, body, ending),
    ]
    message = say.FOREIGN_HEADER(word=tokens.source(first, name - 1))
    advice = say.NAMED_RESULT_HELP(name=tokens[name].text, ending=ending)
    error = context.error(message, advice, last=name - 1, suggestion=suggestion)
    return imagined_block(error, first, ("fun", "ID", "(", ")"), body)._replace(covers_all=True)


def missing_parameter_list(context: ErrorContext) -> Repair | None:
    """`fun main {`."""
    token = context.token
    if context.required.symbol != "parameters" or token.kind not in ("{", ":", ";", "ID"):
        return None
    if token.kind == "ID" and not token.starts_line:
        return None
    end = context.previous.end
    advice = WRITE(form=f"fun {context.previous.text}()")
    error = context.error_after_previous(say.NO_PARAMETER_LIST(), advice)
    if token.kind == "{" and context.previous.text == "main":
        error.fix = [(end, end, "()")]
    else:
        error.suggestion = [(end, end, "()")]
    return context.if_convincing(Repair(error, context.index, ("(", ")"), context.index))


def missing_colon(context: ErrorContext) -> Repair | None:
    """`fun f(n Int) Int {`, and Haskell's `::`."""
    tokens, token = context.tokens, context.token
    if (
        token.kind == ":"
        and context.required.symbol == "type"
        and context.previous.end == token.start
    ):
        fix = [(token.start, token.end, "")]
        return context.read_as(context.error(say.DOUBLE_COLON(), WRITE(form=":"), fix))
    in_header = context.required.owner in ("function", "parameter") and ":" in context.expected
    meant = TYPE_WORDS.get(token.text.lower())
    if not in_header or not meant or tokens[context.index + 1].kind not in (",", ")", "{"):
        return None
    if context.previous.text.lower() in TYPE_WORDS:
        return None
    fix = [(token.start, token.end, f": {meant}")]
    error = context.error(say.MISSING_COLON(), WRITE(form=f": {meant}"), fix)
    return context.read_as(error, ":", "Int")


def parameter_separator(context: ErrorContext) -> Repair | None:
    """Pascal's `(a : Int; b : Int)`."""
    is_between = context.required.owner == "parameters" and "," in context.expected
    if context.token.kind != ";" or not is_between or context.next.kind != "ID":
        return None
    fix = [(context.token.start, context.token.end, ",")]
    return context.read_as(context.error(say.PARAMETER_SEPARATOR(), WRITE(form=","), fix), ",")


def unit_result(context: ErrorContext) -> Repair | None:
    after_colon = context.required.owner == "result"
    if not after_colon and not (context.token.kind == "->" and ":" in context.expected):
        return None
    marker = context.index - 1 if after_colon else context.index
    word = context.tokens[marker + 1]
    if word.text.lower() not in words.UNIT_WORDS or context.tokens[marker - 1].kind != ")":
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
    likely = words.LIKELY_TYPES.get(tokens[first].text.lower())
    form = f"{tokens[name].text} : {'Vec' if is_array else likely or 'Int'}"
    certain = declared == "Int" if is_array else declared is not None
    edits = [(tokens[first].start, tokens[last].end, form)] if likely else []
    message, advice = say.TYPE_FIRST(), WRITE(form=form)
    error = context.error(
        message, advice, edits * certain, first=first, last=last, suggestion=edits
    )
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
    suggestion = [(name.end, name.end, f" : {likely_type(context.tokens, place)}")]
    error = context.error_after_previous(message, advice, suggestion=suggestion)
    return Repair(error, context.index, (":", "Int"), context.index)


def unknown_type(context: ErrorContext) -> Repair | None:
    if context.required.symbol != "type" or context.token.kind != "ID" or context.next.kind == ":":
        return None
    tokens, word = context.tokens, context.token.text
    after = tokens.after_brackets(context.index + 1) if context.next.kind == "[" else None
    stop = after or context.index + 1
    stop += 2 * (tokens.word(stop) == "of")
    meant = words.LIKELY_TYPES.get(word.lower()) or near_miss(word, TYPES)
    meant = "Vec" if meant and stop > context.index + 1 else meant
    edits = [(context.token.start, tokens[stop - 1].end, meant)] if meant else []
    is_certain = word.lower() in TYPE_WORDS and stop == context.index + 1
    advice = WRITE(form=meant) if meant else say.TYPES_HELP()
    error = context.error(UNKNOWN_TYPE(word=word), advice, edits * is_certain, suggestion=edits)
    return Repair(error, context.index, ["Int"], stop)


def list_type(context: ErrorContext) -> Repair | None:
    """Haskell's `[Int]`."""
    last = context.index + 2
    if context.required.symbol != "type" or context.tokens.source(context.index, last) != "[Int]":
        return None
    fix = [(context.token.start, context.tokens[last].end, "Vec")]
    error = context.error(UNKNOWN_TYPE(word="[Int]"), WRITE(form="Vec"), fix, last=last)
    return Repair(error, context.index, ["Vec"], last + 1)


def reference_parameter(context: ErrorContext) -> Repair | None:
    """Pascal's `var v : Vec`."""
    if context.required.owner != "parameter" or context.previous.text.lower() != "var":
        return None
    if context.token.kind != "ID":
        return None
    error = context.error(say.BY_REFERENCE(), say.BY_REFERENCE_HELP(), first=context.index - 1)
    if (
        context.next.kind == ":"
        and words.LIKELY_TYPES.get(context.tokens.word(context.index + 2)) == "Vec"
    ):
        error.suggestion = [(context.previous.start, context.token.start, "")]
    return Repair(error, context.index - 1, (), context.index)


def equation(context: ErrorContext) -> Repair | None:
    """`fun twice(n : Int) : Int = n + n`."""
    tokens, required = context.tokens, context.required
    if context.token.kind != "=" or (required.symbol, required.owner) != ("block", "function"):
        return None
    value = range(context.index + 1, tokens.function_around(context.index).stop)
    is_one_line = bool(value) and tokens.next_line(value.start) == value.stop
    error = context.error(say.EQUATION(), WRITE(form="{ return ... }"))
    if is_one_line and context.next.kind != "{":
        end, new_line = tokens[value[-1]].end, context.layout.newline
        opening = f"{{{new_line}{context.layout.step}return "
        error.suggestion = [
            (context.token.start, context.next.start, opening),
            (end, end, f"{new_line}}}"),
        ]
    return (
        Repair(error, context.index, ("{", "}"), value.stop, covers_all=True)
        if is_one_line
        else None
    )
