"""Other languages' ways to print, as calls of `putChar` and `putNum`.

print(a, b)     ->      putNum(a) putChar(32) putNum(b) putChar(10)
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.core.text.patterns import lazy_pattern
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words
from cucaracha_lint.languages.cucaracha.syntax.lexer import content_of
from cucaracha_lint.languages.cucaracha.syntax.recovered import Print, Quoted

from .characters import keeps_characters, may_be_character
from .exits import RefusedError
from .layout import Lines
from .scope import Scope
from .types import likely_type

_PLACEHOLDER = lazy_pattern(r"%[-0-9.l]*[a-z]|\{\d*\}")
_CALLS_A_LINE = 6
_LONGEST_TEXT = 2000


class Value(NamedTuple):
    printer: str
    code: str
    has_call: bool


# What is printed in turn: text, or a value.
Piece = str | Value


def as_own_calls(scope: Scope, statement: Print | ast.StmtCall) -> list[Replacement]:
    name = statement.name.lower()
    printer = words.PRINTERS.get(name, words.Printer(is_stream=True))
    arguments = [each for each in statement.children() if isinstance(each, ast.Expr)]
    try:
        pieces = _pieces(scope, name, printer, arguments)
    except RefusedError:
        return []
    lines = _lines(scope, _joined(pieces), printer.is_stream)
    is_possible = lines and scope.may_split(statement)
    return scope.layout.replace_statement(statement, lines) if is_possible else []


def _text(node: ast.Expr) -> str:
    content = content_of(node.literal) if isinstance(node, Quoted) else None
    if content is None or len(content) > _LONGEST_TEXT or "\0" in content:
        raise RefusedError
    return content


def _pieces(
    scope: Scope, name: str, printer: words.Printer, arguments: Sequence[ast.Expr]
) -> list[Piece]:
    if printer.has_format:
        return _formatted(scope, arguments)
    pieces: list[Piece] = []
    for each in arguments:
        if each is not arguments[0]:
            pieces.append(printer.separator)
        # `print("%d", n)` was meant as a format, and `"${n}"` as a template.
        is_plain_text = isinstance(each, Quoted) and not each.is_template
        if is_plain_text and _has_placeholder(scope, _text(each)):
            raise RefusedError
        if name != "putchar":
            pieces += _concatenated(scope, each)
        else:  # `"0" + d` is a sum there.
            pieces.append(_text(each) if is_plain_text else _value(scope, each, "putChar"))
    return [*pieces, printer.ending]


def _has_placeholder(scope: Scope, text: str) -> bool:
    names = re.findall(r"\{(\w+)\}", text)
    return bool(_PLACEHOLDER.search(text)) or any(map(scope.has_variable, names))


def _value(scope: Scope, node: ast.Expr, printer: str) -> Value:
    has_text = printer == "putNum" and any(isinstance(each, Quoted) for each in walk(node))
    if has_text or likely_type(scope, node) in ("Bool", "Vec"):
        raise RefusedError
    return Value(printer, scope.layout.code(node), bool(scope.calls_in(node)))


def _concatenated(scope: Scope, node: ast.Expr) -> list[Piece]:
    later: list[ast.Expr] = []
    # Until the first text, `+` adds.
    while isinstance(node, ast.ExprAdd) and any(isinstance(each, Quoted) for each in walk(node)):
        later.append(node.right)
        node = node.left
        if len(later) > _LONGEST_TEXT:
            raise RefusedError
    # Java adds in `'a' + 1`, where JavaScript joins.
    first_two = (each.literal for each in (node, *later[-1:]) if isinstance(each, Quoted))
    if later and re.fullmatch(r"('\w')+", "".join(first_two)):
        raise RefusedError
    return [piece for each in (node, *reversed(later)) for piece in _term(scope, each)]


def _term(scope: Scope, node: ast.Expr) -> list[Piece]:
    if isinstance(node, Quoted):
        return _interpolated(scope, _text(node)) if node.is_template else [_text(node)]
    if may_be_character(scope.source, node):
        raise RefusedError
    return [_value(scope, node, "putNum")]


def _interpolated(scope: Scope, template: str) -> list[Piece]:
    pieces: list[Piece] = []
    for number, part in enumerate(re.split(r"\{([^{}]*)\}", template)):
        is_code = number % 2 == 1
        if is_code and re.fullmatch(r"[\w\s()\[\],+*#-]+", part):
            if keeps_characters(scope.source):
                raise RefusedError
            pieces.append(Value("putNum", part.strip(), "(" in part))
        elif is_code or "{" in part or "}" in part:
            raise RefusedError
        else:
            pieces.append(part)
    return pieces


def _formatted(scope: Scope, arguments: Sequence[ast.Expr]) -> list[Piece]:
    if not arguments:
        raise RefusedError
    values = list(reversed(arguments[1:]))
    pieces: list[Piece] = []
    for part in re.findall(r"%l{0,2}.?|[^%]+", _text(arguments[0])):
        if part == "%%":
            pieces.append("%")
        elif part[0] != "%":
            pieces.append(part)
        elif not values or not re.fullmatch("%(l{0,2}[di]|c)", part):
            raise RefusedError
        else:
            pieces.append(_value(scope, values.pop(), "putChar" if part == "%c" else "putNum"))
    if values:
        raise RefusedError
    return pieces


def _joined(pieces: list[Piece]) -> list[Piece]:
    joined: list[Piece] = []
    for piece in filter(None, pieces):
        if isinstance(piece, str) and joined and isinstance(joined[-1], str):
            joined[-1] += piece
        else:
            joined.append(piece)
    return joined


def _lines(scope: Scope, pieces: list[Piece], is_stream: bool) -> Lines:
    lines: Lines = []
    # A call may print too, and then its output comes before all of this statement's.
    if not is_stream and any(isinstance(each, Value) and each.has_call for each in pieces[1:]):
        for at, piece in enumerate(pieces):
            if isinstance(piece, Value):
                name = scope.fresh_name("shown" + "_" * len(lines))
                lines.append(f"{name} := {piece.code}")
                pieces[at] = piece._replace(code=name)
    calls: list[str] = []
    for piece in pieces:
        if isinstance(piece, Value):
            calls.append(f"{piece.printer}({piece.code})")
            continue
        own = [f"putChar({code})" for code in piece.encode(errors="replace")]
        if len(piece.strip()) < 2:
            calls += own
            continue
        # Nobody reads codes, so a text gets lines of its own, under a comment that spells it.
        spelt = re.sub(r"[^ -~\xa1-\xff]|cucaracha-lint", " ", piece).strip()
        lines += [*_rows(calls), f'// "{spelt}"', *_rows(own)]
        calls = []
    return lines + _rows(calls)


def _rows(calls: list[str]) -> Lines:
    return [" ".join(calls[at : at + _CALLS_A_LINE]) for at in range(0, len(calls), _CALLS_A_LINE)]
