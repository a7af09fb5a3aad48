"""Declarations and multiple assignments of other languages, as plain assignments."""

from typing import NamedTuple

from cucaracha_lint.languages.cucaracha.scanning import vocabulary as words
from cucaracha_lint.languages.cucaracha.scanning.token_list import TokenList

from .layout import Lines

_MOST_ELEMENTS = 1000
_MOST_DECLARATORS = 100


class Declarator(NamedTuple):
    """One variable. `size` is None for a scalar, and empty where its value gives the length."""

    name: int
    size: range | None = None
    # The `=`, and what follows it, which is empty if its end is in doubt.
    assigns: int | None = None
    value: range = range(0)


class Declaration(NamedTuple):
    extent: range
    declarators: list[Declarator]
    # The words that declare, in lower case.
    words: list[str]


def _is_type(word: str) -> bool:
    return word in words.LIKELY_TYPES or word in words.MISSING_TYPES


def _declares(word: str) -> bool:
    return _is_type(word) or word in words.DECLARING_WORDS or word in words.MODIFIERS


def read_declaration(tokens: TokenList, first: int) -> Declaration | None:
    """The declaration that starts here, if one does."""
    index, size = first, None
    while _declares(tokens.word(index)) and (index == first or not tokens[index].starts_line):
        following = tokens[index + 1]
        if tokens.source(index + 1, index + 2) == "[]":
            index, size = index + 2, range(0)
        elif following.kind not in ("ID", "Int", "Bool", "Vec") or (
            following.starts_line and tokens.word(index) not in ("var", "const")
        ):
            break
        index += 1
    declaring = [tokens.word(at) for at in range(first, index)]
    declarators: list[Declarator] = []
    while tokens[index].kind == "ID" and len(declarators) < _MOST_DECLARATORS:
        declarator, index, type_word = _declarator(tokens, index, size)
        declarators.append(declarator)
        if type_word:
            declaring.append(type_word)
            if declarator.size:  # In Pascal, one type serves all the names before it.
                declarators = [each._replace(size=declarator.size) for each in declarators]
        if tokens[index].kind != "," or tokens[index + 1].kind != "ID":
            break
        index += 1
    if not declaring or not declarators or (tokens[index].kind == "(" and not declarator.assigns):
        return None
    return Declaration(range(first, index), declarators, declaring)


def _declarator(tokens: TokenList, name: int, size: range | None) -> tuple[Declarator, int, str]:
    index, type_word = name + 1, ""
    if tokens[index].kind == "[" and index in tokens.partners:
        size, index = range(index + 1, tokens.partners[index]), tokens.partners[index] + 1
    if tokens.word(index) in (":", "como") and _is_type(tokens[index + 1].text.lower()):
        type_word, index = tokens[index + 1].text.lower(), index + 2
        if tokens[index].kind == "[" and index in tokens.partners:
            size, index = range(index + 1, tokens.partners[index]), tokens.partners[index] + 1
            index += 2 * (tokens.word(index) == "of")
    if tokens.source(index, index + 1) == "<-":
        index += 1
    elif tokens[index].text not in (":=", "=", "\u2190"):
        return Declarator(name, size), index, type_word
    expression = tokens.expression(index + 1)
    stop = expression[1] if expression else index + 1
    if tokens[index + 1].kind == "{":
        stop = tokens.after_brackets(index + 1) or stop
    return Declarator(name, size, index, range(index + 1, stop)), stop, type_word


def as_assignments(tokens: TokenList, declaration: Declaration) -> Lines | None:
    """What does the same in Cucaracha: nothing, for a scalar without a value."""
    if any(word in words.MISSING_TYPES for word in declaration.words):
        return None
    lines = []
    for each in declaration.declarators:
        if each.size is None and each.assigns is None:
            continue
        value = _value(tokens, each, declaration.words[0].startswith("dimension"))
        if value is None:
            return None
        lines.append(f"{tokens[each.name].text} := {value}")
    return lines


def _value(tokens: TokenList, declarator: Declarator, counts_from_one: bool) -> str | None:
    size, value = declarator.size, declarator.value
    if declarator.assigns is not None and not value:
        return None
    is_list = bool(value) and tokens[value[0]].kind in ("{", "[")
    if not size:
        return f"[{tokens.code(value[1:-1])}]" if is_list else tokens.code(value) or None
    # With `[1..5]`, an unused element 0 lets the indices stay as they are.
    bounds = tokens.code(size).replace(" ", "").split("..")
    if not all(each.isascii() and each.isdigit() and len(each) < 5 for each in bounds):
        return None
    if value and (not is_list or len(bounds) > 1):
        return None
    given = [tokens.code(each) for each in tokens.split(value[1:-1], (",",)) if each]
    return zeros_after(given, int(bounds[-1]) + (len(bounds) > 1 or counts_from_one))


def zeros_after(given: list[str], length: int) -> str | None:
    """A vector of that length, filled up as C does."""
    elements = given + ["0"] * (min(length, _MOST_ELEMENTS + 1) - len(given))
    return f"[{', '.join(elements)}]" if len(elements) == length <= _MOST_ELEMENTS else None


def in_parallel(tokens: TokenList, targets: list[range], values: list[range]) -> Lines:
    """Python's `a, b = b, a`, which computes every value before it assigns any."""
    whole = range(values[0].start, values[-1].stop)
    later = range(values[0].stop, whole.stop)
    names, codes = [tokens[each.start].text for each in targets], []
    lines: Lines = []
    reads_targets = any(tokens.mentions(name, later) for name in names)
    needs_copies = reads_targets or bool(tokens.calls(later)) or bool(tokens.accesses(later))
    function = tokens.function_around(whole.start)
    for number, value in enumerate(values):
        code = tokens.code(value)
        if needs_copies and (number or tokens.calls(whole)):
            copy = tokens.fresh_name("kept" + "_" * len(lines), function)
            lines.append(f"{copy} := {code}")
            code = copy
        codes.append(code)
    return lines + [
        f"{tokens.code(each)} := {code}" for each, code in zip(targets, codes, strict=True)
    ]
