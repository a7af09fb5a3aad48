"""Completion and signature help."""

from __future__ import annotations

import re
from collections.abc import Iterator

from cucaracha_lint.core.language.editor import CallInProgress, Completion
from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.signatures import BUILTINS
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.lexer import KEYWORDS, TYPES
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, name_span
from cucaracha_lint.languages.cucaracha.syntax.quoting import header
from cucaracha_lint.languages.cucaracha.syntax.recovered import UnfinishedCall, UnknownStmt

from .names import function_around

_NO_BODY = ast.Block(0, 0, [])
_BUILTINS = [
    ast.Function(0, 0, name, "Unit", [ast.Parameter(0, 0, "n", "Int")], _NO_BODY, 0, 0)
    for name in BUILTINS
]
# What comes before the word that is being typed.
_BEFORE_WORD = re.compile(r"(\S?)\s*\w*\Z")
_LONGEST_LINE = 1000


def callable_functions(program: Program) -> dict[str, ast.Function]:
    """Of two with one name, the first."""
    return {
        each.name: each for each in reversed([*_BUILTINS, *program.parsed.functions]) if each.name
    }


def _line_before(program: Program, offset: int) -> str:
    return re.split(r"[\r\n]", program.text[max(offset - _LONGEST_LINE, 0) : offset])[-1]


def completions(program: Program, offset: int) -> list[Completion]:
    line = _line_before(program, offset)
    if "//" in line:
        return []
    before = _BEFORE_WORD.search(line)
    mark = before[1] if before else ""
    if mark == ":":
        return [Completion(name, "Class") for name in TYPES]
    function = function_around(program, offset)
    is_closed = function is not None and type(function.body) is ast.Block
    if (
        function is None
        or offset <= function.start
        or (is_closed and offset >= function.body.end > function.body.start)
    ):
        return [Completion("fun", "Keyword")]
    if offset <= function.body.start or function.body.end == function.body.start:
        return []  # A header's names are new ones.
    checked = program.checked_at(function.start)
    variables = [
        Completion(name, "Variable", checked.types[name] or "")
        for name, origin in checked.origins.items()
        if origin.end < offset  # No other may be read here.
    ]
    if mark == "#":
        return [each for each in variables if each.detail in ("Vec", "")]
    functions = callable_functions(program)
    return [
        *variables,
        *(Completion(name, "Function", header(each)) for name, each in functions.items()),
        *(Completion(word, "Keyword") for word in KEYWORDS if word not in TYPES),
    ]


def call_at(program: Program, offset: int) -> CallInProgress | None:
    function = function_around(program, offset)
    if function is None or "//" in _line_before(program, offset):
        return None
    around = [each for each in _calls_in(function) if _is_in_arguments(each, offset)]
    call = max(around, key=lambda each: each.start, default=None)
    callee = callable_functions(program).get(call.name) if call else None
    if call is None or callee is None:
        return None
    done = [each for each in call.arguments if each.start < each.end <= offset]
    # The last of them is still being typed, unless a comma has followed it.
    is_typing = bool(done) and "," not in program.text[done[-1].end : offset]
    parameters = [f"{each.name} : {each.type}" for each in callee.parameters]
    return CallInProgress(header(callee), parameters, len(done) - 1 if is_typing else len(done))


def _calls_in(root: Node) -> Iterator[Call]:
    for node in walk(root):
        if isinstance(node, UnknownStmt) and node.begun:
            yield from _calls_in(node.begun)
        elif isinstance(node, Call):
            yield node


def _is_in_arguments(call: Call, offset: int) -> bool:
    end = call.end + 1 if isinstance(call, UnfinishedCall) else call.end
    return name_span(call)[1] < offset < end
