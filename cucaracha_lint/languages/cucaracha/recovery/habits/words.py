"""Keywords, comments and semicolons."""

from cucaracha_lint.core.messages.spelling import near_miss
from cucaracha_lint.core.messages.wording import DID_YOU_MEAN
from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.recovery.wording import (
    COMMENT_HELP,
    DASH_COMMENT,
    HASH_COMMENT,
)
from cucaracha_lint.languages.cucaracha.scanning import vocabulary as words
from cucaracha_lint.languages.cucaracha.scanning.lexer import KEYWORDS, TYPES, is_foreign
from cucaracha_lint.languages.cucaracha.wording import CASE_MATTERS
from cucaracha_lint.parsing import wording as shared

from .wording import DIVISION_HELP, NO_OPERATOR, UNKNOWN_TYPE
from .wording import words as say

_BY_LOWER_CASE = {keyword.lower(): keyword for keyword in KEYWORDS}
_TOKENS_BACK = 6
# Too short to count as near misses.
_SWAPPED_LETTERS = {"fi": "if", "ro": "or"}
_LEADING_KEYWORDS = ("if", "else", "while", "return")
_LEADING_WORDS = {
    word: keyword
    for word, keyword in words.KEYWORD_TRANSLATIONS.items()
    if keyword in _LEADING_KEYWORDS
}


def preprocessor(context: ErrorContext) -> Repair | None:
    tokens, word = context.tokens, context.next
    if context.token.kind != "#" or word.text not in ("include", "define") or word.starts_line:
        return None
    line = range(context.index, tokens.next_line(context.index))
    advice, suggestion = say.PREPROCESSOR_HELP(), context.deletion(line)
    if word.text == "define":
        is_constant = [tokens[at].kind for at in line[2:]] == ["ID", "NUM"]
        name = tokens[line.start + 2]
        form = f"{name.text} := {tokens.code(line[3:])}"
        is_macro = len(line) < 4 or tokens[line[3]].start == name.end
        advice = say.MACRO_HELP() if is_macro else say.DEFINE_HELP(form=form)
        suggestion = context.layout.replace(line, [form]) if is_constant else []
    error = context.error(say.PREPROCESSOR(), advice, suggestion=suggestion)
    return Repair(error, context.index, (), line.stop)


def possible_comment(context: ErrorContext) -> Repair | None:
    """A `#` or a `--` before what may be code. The lexer knows those that come before prose."""
    token, tokens = context.token, context.tokens
    is_between = context.between_statements or context.between_functions
    opens_body = token.starts_line and context.required.symbol == "block"
    if token.kind not in ("#", "--") or not (is_between or opens_body):
        return None
    is_spaced = context.next.start > token.end
    line = range(context.index, tokens.next_line(context.index))
    if token.kind == "--":
        is_decrement = context.next.kind == "ID" and tokens[line[-1]].kind == ";"
        is_variable = bool(tokens.mentions(context.next.text, range(context.function, line.start)))
        if not token.starts_line or is_decrement or (is_variable and not is_spaced):
            return None
    elif not token.starts_line and (not is_spaced or tokens[line[-1]].kind in ("{", "}")):
        return None
    message = HASH_COMMENT() if token.kind == "#" else DASH_COMMENT()
    advice = COMMENT_HELP()
    if token.kind == "--" and len(line) == 2 and context.next.kind == "ID":
        advice = say.COMMENT_OR_DECREMENT_HELP(name=context.next.text)
    error = context.error(message, advice, suggestion=[(token.start, token.end, "//")])
    return Repair(error, context.index, (), line.stop)


def semicolon(context: ErrorContext) -> Repair | None:
    if context.token.kind != ";" or not (context.between_statements or context.between_functions):
        return None
    token, following, text = context.token, context.next, context.tokens.text
    fix = []
    # Without the `;`, anything else would become part of the statement before it.
    if following.kind in (
        "ID",
        "if",
        "while",
        "return",
        "else",
        "fun",
        "}",
        ";",
        "#",
        END,
        *TYPES,
    ) or (following.kind in ("++", "--") and following.starts_line):
        glued = text[token.start - 1 : token.start].strip() and following.start == token.end
        fix = [(token.start, token.end, " " if glued and following.kind not in (";", END) else "")]
    # It alone shows where a body without braces ends, so it stays until the body has them.
    is_followed = not following.starts_line and following.kind not in ("else", "}", END)
    if is_followed and context.index + 1 in context.parser.owed:
        return context.read_as(context.error(say.SEMICOLON(), say.SEMICOLON_AFTER_BODY_HELP()))
    return context.read_as(context.error(say.SEMICOLON(), say.SEMICOLON_HELP(), fix))


def _recent_names(context: ErrorContext) -> list[int]:
    """A misspelt keyword reads as a name, so the parse may stop only some tokens later."""
    floor, tokens = context.parser.floor, context.parser.tokens
    places = list(range(context.index, max(context.index - _TOKENS_BACK, floor - 1), -1))
    if context.statement is not None and context.statement >= floor:
        places.append(context.statement)
    return [place for place in places if tokens[place].kind == "ID"]


def _reads_on(context: ErrorContext, place: int, keyword: str) -> bool:
    """Whether the parse gets further with the keyword, or as far as another known mistake."""
    reach = context.reach(place, [keyword], place + 1)
    word = context.tokens.word(reach)
    is_marker = word in words.BODY_MARKERS or word in words.BODY_OPENERS
    return reach > context.index or (reach > place + 1 and is_marker)


def keyword_case(context: ErrorContext) -> Repair | None:
    tokens = context.tokens
    leading = context.statement_word(_LEADING_KEYWORDS)
    for place in [*filter(None, [leading]), *_recent_names(context)]:
        word = tokens[place].text
        keyword = _BY_LOWER_CASE.get(word.lower())
        if not keyword or (tokens[place + 1].kind in (":=", "=") and keyword not in TYPES):
            continue  # A variable of that name.
        is_certain = _reads_on(context, place, keyword)
        if is_certain or (place == leading and context.parser.repaired(place, [keyword])):
            phrase = UNKNOWN_TYPE if keyword in TYPES else say.NOT_A_KEYWORD
            edits = [context.respell(place, keyword)]
            message, advice = phrase(word=word), CASE_MATTERS(form=keyword)
            error = context.error(
                message, advice, edits * is_certain, first=place, suggestion=edits
            )
            return context.read_keyword(error, place, keyword)
    return None


def _guessed_keyword(context: ErrorContext, place: int, keyword: str) -> Repair:
    message, advice = say.NOT_A_KEYWORD(word=context.tokens[place].text), DID_YOU_MEAN(name=keyword)
    error = context.error(
        message, advice, first=place, suggestion=[context.respell(place, keyword)]
    )
    return context.read_keyword(error, place, keyword)


def translated_keyword(context: ErrorContext) -> Repair | None:
    """`si`, `mientras` and the like."""
    place = context.statement_word(_LEADING_WORDS)
    if place is None:
        return None
    return _guessed_keyword(context, place, _LEADING_WORDS[context.tokens.word(place)])


def word_operator(context: ErrorContext) -> Repair | None:
    """`y`, `o`, `no`, `mod` and `div`, which may also be variables."""
    tokens = context.tokens
    for place in sorted(set(_recent_names(context))):
        word = tokens.word(place)
        keyword = "*" if word in words.DIVISION_WORDS else words.KEYWORD_TRANSLATIONS.get(word)
        if keyword not in ("*", "and", "or", "not") or tokens[place].starts_line:
            continue
        after = tokens.operand_end(place + 1)
        if after is None or tokens[place + 1].starts_line or tokens[after].kind == ":=":
            continue
        reach = context.reach(place, [keyword], place + 1)
        if tokens[place + 1].kind == "-" or (
            reach < after and not (is_foreign(tokens[reach]) or place == context.index)
        ):
            continue
        if reach < context.index or (after == context.index and tokens[place + 1].kind == "("):
            continue
        if keyword != "*":
            return _guessed_keyword(context, place, keyword)
        error = context.error(NO_OPERATOR(operator=word), DIVISION_HELP(), first=place)
        return Repair(error, place, [keyword], place + 1)
    return None


def misspelt_keyword(context: ErrorContext) -> Repair | None:
    tokens = context.tokens
    for place in _recent_names(context):
        word = tokens[place].text
        keyword = near_miss(word, KEYWORDS) or _SWAPPED_LETTERS.get(word)
        seen_before = (tokens.first_use(word, context.function) or place) < place
        if not keyword or (seen_before and tokens[place + 1].starts_line):
            continue
        reach = context.reach(place, [keyword], place + 1)
        meets_other_mistake = reach > context.index and is_foreign(tokens[reach])
        if reach >= tokens.next_line(context.index) or meets_other_mistake:
            return _guessed_keyword(context, place, keyword)
    return None


def keyword_as_name(context: ErrorContext) -> Repair | None:
    place = context.index
    if context.token.kind == ":=" and (
        context.previous.starts_line or context.tokens[place - 2].kind == "{"
    ):
        place -= 1  # `if := 1` gets as far as the `:=`.
    word, following = context.tokens[place], context.tokens[place + 1].kind
    if word.kind not in KEYWORDS:
        return None
    is_named = (
        following == ":="
        or (following == "(" and context.required.owner == "function")
        or (following == ":" and context.required.owner in ("parameters", "more_parameters"))
    )
    if not is_named:
        return None
    message, advice = shared.RESERVED(word=word.text), shared.RESERVED_HELP(word=word.text)
    return Repair(context.error(message, advice, first=place), place, ["ID"], place + 1)


def preamble(context: ErrorContext) -> Repair | None:
    """`program p;`, `import ...` and Haskell's `f :: Int -> Int`."""
    if not context.between_functions:
        return None
    tokens = context.tokens
    line = range(context.index, tokens.next_line(context.index))
    is_signature = tokens.source(context.index + 1, context.index + 2) == "::"
    is_known = tokens.word(context.index) in words.PREAMBLE_WORDS and context.next.kind == "ID"
    if not (is_known or is_signature):
        return None
    if any(tokens[at].kind in ("{", "}") or tokens.opens_body(at) for at in line):
        return None
    message = say.SIGNATURE() if is_signature else say.PREAMBLE(word=context.token.text)
    advice = say.SIGNATURE_HELP() if is_signature else say.PREPROCESSOR_HELP()
    error = context.error(message, advice, suggestion=context.deletion(line))
    return Repair(error, context.index, (), line.stop, covers_all=True)
