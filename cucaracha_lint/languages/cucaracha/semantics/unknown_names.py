"""Names that are not defined, and what the writer probably meant by each."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from cucaracha_lint.core.messages.spelling import MOST_GUESSES, is_typing_slip, near_miss
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, VariableUse

from .checked_function import CheckedFunction
from .mistakes import Mistake
from .signatures import BUILTINS, FunctionTable

_LITERALS = {"true": "True", "false": "False"}
_BUILTINS = {name.lower(): name for name in BUILTINS}
_CALL_LIKE_KEYWORDS = ("not", "and", "or", "return")

Meaning = Literal[
    "unknown",
    "letter case",  # `true` for `True`
    "slip",  # `totl` for `total`
    "similar",  # `nota1` beside `nota2`, which may well be another name
    "call",  # `f` for `f(...)`
    "element",  # `v(0)` for `v[0]`
    "product",  # `n(a + b)` for `n * (a + b)`
    "length",  # `len(v)`
    "printing",  # `print(n)`
    "reading",  # `input()`
]


class Guess(NamedTuple):
    meaning: Meaning
    # For a misspelt name, the right one.
    name: str = ""


class UnknownVariable(Mistake):
    """One for all the uses of a name in a function. Its node is the first of them."""

    node: VariableUse

    def __init__(self, uses: list[VariableUse], guess: Guess) -> None:
        super().__init__(uses[0])
        self.uses = uses
        self.guess = guess

    def variable_meant(self) -> str | None:
        return self.guess.name if self.guess.meaning == "slip" else None

    def function_meant(self) -> str | None:
        return self.node.name if self.guess.meaning == "call" else None


class UnknownFunction(Mistake):
    """One for all the calls of a name in a function. Its node is the first of them."""

    node: Call

    def __init__(self, calls: list[Call], guess: Guess) -> None:
        super().__init__(calls[0])
        self.calls = calls
        self.guess = guess

    def variable_meant(self) -> str | None:
        return self.node.name if self.guess.meaning in ("element", "product") else None

    def function_meant(self) -> str | None:
        return self.guess.name if self.guess.meaning == "slip" else None


def unknown_names(
    checked: CheckedFunction, table: FunctionTable
) -> Iterator[UnknownVariable | UnknownFunction]:
    for count, (name, uses) in enumerate(checked.unknown_variables.items()):
        if name in table.global_names:
            continue  # The error is at its assignment, outside every function.
        # One that is assigned further down is only read too early.
        needs_guess = count < MOST_GUESSES and name not in checked.origins
        guess = _guess_variable(uses, checked, table) if needs_guess else Guess("unknown")
        yield UnknownVariable(uses, guess)
    for count, calls in enumerate(checked.unknown_functions.values()):
        guess = _guess_function(calls, checked, table) if count < MOST_GUESSES else Guess("unknown")
        yield UnknownFunction(calls, guess)


def _guess_variable(
    uses: list[VariableUse], checked: CheckedFunction, table: FunctionTable
) -> Guess:
    name = uses[0].name
    similar = table.speller.near_miss(name, checked.types)
    is_plain_value = all(isinstance(use, ast.ExprVar) for use in uses)
    is_variables_case = similar is not None and similar.lower() == name.lower()
    if name.lower() in _LITERALS and is_plain_value and not is_variables_case:
        return Guess("letter case", _LITERALS[name.lower()])
    if similar:
        return Guess("slip" if is_typing_slip(name, similar) else "similar", similar)
    if name in table.signatures:
        return Guess("call")
    literal = words.LITERAL_TRANSLATIONS.get(name.lower()) or near_miss(name, _LITERALS.values())
    return Guess("slip", literal) if literal else Guess("unknown")


def _has_one_factor(call: Call) -> bool:
    return isinstance(call, ast.ExprCall) and len(call.arguments) == 1


def _guess_function(calls: list[Call], checked: CheckedFunction, table: FunctionTable) -> Guess:
    name = calls[0].name
    word = name.lower()
    similar = table.speller.near_miss(name, (each for each in table.signatures if each != "main"))
    if word in _BUILTINS or word in _CALL_LIKE_KEYWORDS:
        return Guess("letter case", _BUILTINS.get(word, word))
    if words.KEYWORD_TRANSLATIONS.get(word) in _CALL_LIKE_KEYWORDS:
        return Guess("slip", words.KEYWORD_TRANSLATIONS[word])
    if word in words.LENGTH_FUNCTIONS and not similar:
        return Guess("length")
    if checked.types.get(name) == "Vec":
        return Guess("element")
    if checked.types.get(name) == "Int" and all(map(_has_one_factor, calls)) and not similar:
        return Guess("product")
    if word in words.PRINTERS and (not similar or similar in BUILTINS):
        return Guess("printing")
    if word in words.READERS and not similar:
        return Guess("reading")
    if similar:
        return Guess("slip" if is_typing_slip(name, similar) else "similar", similar)
    return Guess("unknown")
