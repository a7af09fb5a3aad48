"""Guessing types from tokens. A wrong guess is a type error, never silent."""

from cucaracha_lint.languages.cucaracha.scanning import vocabulary as words
from cucaracha_lint.languages.cucaracha.scanning.lexer import COMPARISONS
from cucaracha_lint.languages.cucaracha.scanning.token_list import TokenList

_MOST_MENTIONS = 50
_BEFORE_A_CONDITION = ("if", "while", "not", "!", "and", "or", "&&", "||")
_SIGNS_OF_BOOL = {*COMPARISONS, "true", "false", "not", "!", "and", "or", "&&", "||", "<>"}
_AFTER_A_CONDITION = ("{", ":", "and", "or", "&&", "||")


def looks_like_bool(tokens: TokenList, value: range) -> bool:
    value = tokens.unwrapped(value)
    is_conditional = len(tokens.split(value, ("?", "if"))) > 1
    return not is_conditional and len(tokens.split(value, _SIGNS_OF_BOOL)) > 1


def likely_type(tokens: TokenList, parameter: int) -> str:
    # In `a, b : Int`, the type is for both.
    index = parameter
    while tokens[index + 1].kind == "," and tokens[index + 2].kind == "ID":
        index += 2
    shared = (
        words.LIKELY_TYPES.get(tokens.word(index + 2)) if tokens[index + 1].kind == ":" else None
    )
    function = tokens.function_around(parameter)
    used_as = _type_by_use(tokens, tokens[parameter].text, range(parameter + 1, function.stop))
    return used_as or _type_by_calls(tokens, parameter) or shared or "Int"


def _type_by_use(tokens: TokenList, name: str, within: range) -> str | None:
    for at in tokens.mentions(name, within)[:_MOST_MENTIONS]:
        before, after = tokens[at - 1].text, tokens[at + 1].text
        is_measured = before == "#" or (before == "(" and tokens[at - 2].text in words.LENGTH_WORDS)
        is_given_a_list = after in (":=", "=") and tokens[at + 2].kind == "["
        if after in ("[", ".") or before in ("in", "of") or is_measured or is_given_a_list:
            return "Vec"
        if before in _BEFORE_A_CONDITION and after in _AFTER_A_CONDITION:
            return "Bool"
    return None


def _type_by_calls(section: TokenList, parameter: int) -> str | None:
    header = range(parameter, section.function_around(parameter).start, -1)
    opener = next((at for at in header if section[at].kind == "("), None)
    if opener is None:
        return None
    place = len(section.split(range(opener + 1, parameter), (",", ";"))) - 1
    tokens = section.of_whole_text or section
    for call in tokens.mentions(section[opener - 1].text, range(len(tokens)))[:_MOST_MENTIONS]:
        inside = range(call + 2, tokens.partners.get(call + 1, call))
        for argument in filter(None, tokens.split(inside, (",",))[place : place + 1]):
            first = tokens[argument.start]
            if first.kind == "[" or looks_like_bool(tokens, argument):
                return "Vec" if first.kind == "[" else "Bool"
            if len(argument) == 1 and (
                found := _type_by_use(tokens, first.text, tokens.function_around(call))
            ):
                return found
    return None
