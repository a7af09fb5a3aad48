"""Completion and signature help."""

from itertools import pairwise

from cucaracha_lint.core.language.editor import CallInProgress, Completion
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.core.text.limits import room_to_recurse
from cucaracha_lint.languages.cucaracha.parser import parse_functions
from cucaracha_lint.languages.cucaracha.scanning.heads import head_end
from cucaracha_lint.languages.cucaracha.scanning.lexer import KEYWORDS, TYPES
from cucaracha_lint.languages.cucaracha.static_rules.signatures import FunctionTable
from cucaracha_lint.languages.cucaracha.static_rules.type_checker import check_function

from .draft import Draft

# No call goes on across one of these.
_OUTSIDE_CALLS = ("{", "}", ":=", "if", "while", "return")


def completions(draft: Draft, offset: int, table: FunctionTable) -> list[Completion]:
    if draft.is_in_comment(offset):
        return []
    start = draft.function_around(offset)[0]
    tokens = draft.tokens(start, offset)
    before = tokens[:-1]
    if before and before[-1].end == offset and before[-1].text.isidentifier():
        before.pop()
    kinds = [token.kind for token in before]
    if kinds[-1:] == [":"]:
        return [Completion(name, "Class") for name in TYPES]
    if kinds.count("{") <= kinds.count("}"):  # A header's names are new ones.
        return [Completion("fun", "Keyword")] if kinds[-1:] in ([], ["}"]) else []
    variables = _variables(draft, tokens, _types_without_line(draft, start, offset, table))
    if kinds[-1] == "#":
        return [each for each in variables if each.detail in ("Vec", "")]
    return [
        *variables,
        *(Completion(name, "Function", str(header)) for name, header in draft.headers.items()),
        *(Completion(word, "Keyword") for word in KEYWORDS if word not in TYPES),
    ]


def _variables(draft: Draft, tokens: list[Token], types: dict[str, str]) -> list[Completion]:
    """The parameters, and what is assigned in these tokens: no other name may be read next."""
    unfinished = _target_being_assigned(draft, tokens)
    names: dict[str, str] = {}
    for number, (token, following) in enumerate(pairwise(tokens)):
        if token.kind == "ID" and following.kind in (":", ":=") and token is not unfinished:
            declared = tokens[number + 2].text if following.kind == ":" else ""
            names.setdefault(token.text, declared or types.get(token.text, ""))
    return [Completion(name, "Variable", detail) for name, detail in names.items()]


def _target_being_assigned(draft: Draft, tokens: list[Token]) -> Token | None:
    offset = tokens[-1].start
    target = next((a for a, b in reversed(list(pairwise(tokens))) if b.kind == ":="), None)
    if target is None or target.start < draft.line_start(offset):
        return None
    return target if head_end(draft.code[:offset], target.start) == tokens[-2].end else None


def _types_without_line(
    draft: Draft, start: int, offset: int, table: FunctionTable
) -> dict[str, str]:
    """Of what comes before the line that is being typed, with its open blocks closed."""
    done = draft.code[start : max(draft.line_start(offset), start)]
    done += "}" * (done.count("{") - done.count("}"))
    with room_to_recurse:
        functions = parse_functions(done, 0, len(done))
        types = check_function(functions[0], table).types if functions else {}
    return {name: found for name, found in types.items() if found}


def call_at(draft: Draft, offset: int) -> CallInProgress | None:
    # For each open bracket, the function that it calls, if any, and the commas in it so far.
    callees: list[str | None] = []
    commas: list[int] = []
    tokens = draft.tokens(draft.function_around(offset)[0], offset)
    for number, token in enumerate(tokens):
        if token.kind in ("(", "["):
            is_call = token.kind == "(" and number > 2 and tokens[number - 1].kind == "ID"
            callees.append(tokens[number - 1].text if is_call else None)
            commas.append(0)
        elif token.kind in (")", "]", *_OUTSIDE_CALLS):
            kept = max(len(callees) - 1, 0) if token.kind in (")", "]") else 0
            del callees[kept:], commas[kept:]
        elif token.kind == "," and commas:
            commas[-1] += 1
    calls = [(name, count) for name, count in zip(callees, commas, strict=True) if name]
    if not calls or calls[-1][0] not in draft.headers or draft.is_in_comment(offset):
        return None
    header = draft.headers[calls[-1][0]]
    return CallInProgress(str(header), header.parameters, calls[-1][1])
