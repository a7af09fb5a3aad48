"""Other languages' ways to print, as calls of `putChar` and `putNum`."""

import re
from typing import NamedTuple

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.scanning import vocabulary as words
from cucaracha_lint.languages.cucaracha.scanning.lexer import is_quoted
from cucaracha_lint.languages.cucaracha.scanning.token_list import TokenList

from .layout import Layout, Lines

_ESCAPES = {"n": "\n", "t": "\t", "r": "\r", "0": "\0", "\\": "\\", "'": "'", '"': '"'}
_CLOSING_QUOTES = {'"': '"', "'": "'"} | dict.fromkeys("\u201c\u201d", '\u201c\u201d"')
_CLOSING_QUOTES |= dict.fromkeys("\u2018\u2019", "\u2018\u2019'")
_OWN_PRINTERS = ("putchar", "putnum")
_CONVERSIONS = {"str": "putNum", "show": "putNum", "chr": "putChar"}
_GIVING = (":=", "=", ":")
_CALLS_A_LINE = 6
_LONGEST_TEXT = 2000


class Value(NamedTuple):
    printer: str
    code: str
    has_call: bool


# What is printed in turn: text, or a value.
Piece = str | Value


class Print(NamedTuple):
    """A statement that prints. `name` is in lower case, with its dots."""

    name: str
    extent: range
    arguments: list[range]


class _RefusedError(Exception):
    pass


def content_of(literal: str) -> str | None:
    """What a string or a character stands for, if it is closed and its escapes are known."""
    if len(literal) < 2 or literal[-1] not in _CLOSING_QUOTES[literal[0]] or literal[:3] == '"""':
        return None
    parts = re.findall(r"\\.?|[^\\]+", literal[1:-1])
    if any(each[0] == "\\" and each[1:] not in _ESCAPES for each in parts):
        return None
    return "".join(_ESCAPES[each[1]] if each[0] == "\\" else each for each in parts)


def read_print(tokens: TokenList, first: int) -> Print | None:
    """The statement that starts here, if it names a printer of ours or of another language."""
    start = first + 3 * (tokens.source(first, first + 2) == "std::")
    after = start + 1
    while (tokens[after].kind, tokens[after + 1].kind) == (".", "ID"):
        after += 2
    name = tokens.source(start, after - 1).lower()
    if (name not in words.PRINTERS and name not in _OWN_PRINTERS) or not tokens.word(after - 1):
        return None
    closed = tokens.after_brackets(after) if tokens[after].kind == "(" else None
    if closed and (tokens.ends_expression(closed) or tokens[closed].kind in ("ID", "else", "--")):
        inside = range(after + 1, closed - 1)
        return Print(name, range(first, closed), tokens.split(inside, (",",)) if inside else [])
    stop = after
    open_ifs = 0
    while not tokens[stop].starts_line or tokens[stop].kind == "<":
        open_ifs += tokens.is_value_if(stop) - (tokens[stop].kind == "else")
        if tokens[stop].kind in (";", "}") or open_ifs < 0:
            break
        stop = max(tokens.partners.get(stop, stop), stop) + 1
    if name == "cout":
        arguments = list(filter(None, tokens.split(range(after, stop), ("<",))))
    else:
        arguments = tokens.split(range(after, stop), (",",)) if stop > after else []
    return Print(name, range(first, stop), arguments)


def as_own_calls(tokens: TokenList, layout: Layout, statement: Print) -> list[Replacement]:
    try:
        printer, arguments = _options(tokens, statement)
        pieces = _pieces(tokens, statement.name, printer, arguments)
    except _RefusedError:
        return []
    extent = range(statement.extent.start, tokens.past_semicolon(statement.extent.stop))
    lines = _lines(tokens, extent, _joined(pieces), printer.is_stream)
    return layout.replace(extent, lines) if lines else []


def _text(tokens: TokenList, extent: range) -> str:
    is_literal = len(extent) == 1 and is_quoted(tokens[extent[0]])
    content = content_of(tokens[extent[0]].text) if is_literal else None
    if content is None or len(content) > _LONGEST_TEXT:
        raise _RefusedError
    return content


def _options(tokens: TokenList, statement: Print) -> tuple[words.Printer, list[range]]:
    """The printer as Python's `end=` and PSeInt's `Sin Saltar` set it, and the other arguments."""
    printer = words.PRINTERS.get(statement.name, words.Printer(is_stream=True))
    arguments = []
    for each in statement.arguments:
        if len(each) > 2 and tokens[each[1]].kind == "=" and tokens[each[0]].text in ("end", "sep"):
            text = _text(tokens, each[2:])
            is_end = tokens[each[0]].text == "end"
            printer = printer._replace(ending=text) if is_end else printer._replace(separator=text)
            continue
        for phrase, others in ((each[:2], each[2:]), (each[-2:], each[:-2])):
            if tokens.code(phrase).lower() in ("sin saltar", "sin bajar"):
                printer, each = printer._replace(ending=""), others
        if not each:
            raise _RefusedError
        arguments.append(each)
    return printer, arguments


def _pieces(
    tokens: TokenList, name: str, printer: words.Printer, arguments: list[range]
) -> list[Piece]:
    if printer.has_format:
        return _formatted(tokens, arguments)
    pieces: list[Piece] = []
    for each in arguments:
        pieces += [printer.separator] if pieces else []
        if name == "putchar":  # `"0" + d` is a sum there.
            is_text = len(each) == 1 and is_quoted(tokens[each[0]])
            pieces.append(_text(tokens, each) if is_text else _value(tokens, each, "putChar"))
        else:
            pieces += _concatenated(tokens, tokens.unwrapped(each))
    return [*pieces, printer.ending]


def _value(tokens: TokenList, extent: range, printer: str = "putNum") -> Value:
    if _is_converted(tokens, extent):
        printer, extent = _CONVERSIONS[tokens[extent.start].text], extent[1:]
    has_text = any(is_quoted(tokens[at]) for at in extent) and printer == "putNum"
    has_width = len(tokens.split(extent, (":",))) > len(tokens.split(extent, ("?",)))
    is_template = any(tokens[at].kind == "`" for at in extent)
    if not extent or has_text or has_width or is_template:
        raise _RefusedError
    return Value(printer, tokens.code(tokens.unwrapped(extent)), bool(tokens.calls(extent)))


def _concatenated(tokens: TokenList, extent: range) -> list[Piece]:
    if tokens.code(extent) in ("endl", "std::endl"):
        return ["\n"]
    terms = tokens.split(extent, ("+", "++"))
    texts = [at for at, each in enumerate(terms) if _is_text(tokens, each)]
    if not texts:
        return [_untyped_value(tokens, extent)]
    # Until the first text, `+` adds.
    sums = [range(extent.start, terms[texts[0] - 1].stop)] if texts[0] else []
    pieces: list[Piece] = []
    for each in sums + terms[texts[0] :]:
        if len(each) == 2 and tokens[each[0]].text == "f" and is_quoted(tokens[each[1]]):
            pieces += _interpolated(_text(tokens, each[1:]))
        elif len(each) == 1 and is_quoted(tokens[each[0]]):
            pieces.append(_text(tokens, each))
        else:
            pieces.append(_untyped_value(tokens, each))
    return pieces


def _untyped_value(tokens: TokenList, extent: range) -> Value:
    """What is printed for a variable depends on what the function first gives it."""
    if len(extent) == 1 and tokens[extent.start].kind == "ID":
        function = tokens.function_around(extent.start)
        first = tokens.mentions(tokens[extent.start].text, function)[:1]
        given = tokens[first[0] + 2] if first and tokens[first[0] + 1].kind in _GIVING else None
        if given and given.text.lower() in ("[", "vec", "true", "false", "bool"):
            raise _RefusedError
        if given and is_quoted(given):
            return _value(tokens, extent, "putChar")
    return _value(tokens, extent)


def _is_text(tokens: TokenList, term: range) -> bool:
    return _is_converted(tokens, term) or (0 < len(term) <= 2 and is_quoted(tokens[term[-1]]))


def _is_converted(tokens: TokenList, term: range) -> bool:
    name = tokens[term.start].text
    is_applied = name in _CONVERSIONS and tokens.operand_end(term.start + 1) == term.stop
    return is_applied and tokens[term.start + 1].kind not in "+-[" and not tokens.is_function(name)


def _interpolated(template: str) -> list[Piece]:
    pieces: list[Piece] = []
    for number, part in enumerate(re.split(r"\{([^{}]*)\}", template)):
        if number % 2 and re.fullmatch(r"[\w\s()\[\],+*#-]+", part):
            pieces.append(Value("putNum", part.strip(), "(" in part))
        elif number % 2 or "{" in part or "}" in part:
            raise _RefusedError
        else:
            pieces.append(part)
    return pieces


def _formatted(tokens: TokenList, arguments: list[range]) -> list[Piece]:
    if not arguments:
        raise _RefusedError
    values = arguments[:0:-1]
    pieces: list[Piece] = []
    for part in re.findall(r"%l{0,2}.?|[^%]+", _text(tokens, arguments[0])):
        kind = part[-1] if part[0] == "%" and len(part) > 1 else ""
        if part[0] != "%" or kind in ("%", "n"):
            pieces.append({"%%": "%", "%n": "\n"}.get(part, part))
        elif not values or kind not in ("d", "i", "u", "c", "s"):
            raise _RefusedError
        elif kind == "s":
            pieces.append(_text(tokens, values.pop()))
        else:
            pieces.append(_value(tokens, values.pop(), "putChar" if kind == "c" else "putNum"))
    if values:
        raise _RefusedError
    return pieces


def _joined(pieces: list[Piece]) -> list[Piece]:
    joined: list[Piece] = []
    for piece in filter(None, pieces):
        if isinstance(piece, str) and joined and isinstance(joined[-1], str):
            joined[-1] += piece
        else:
            joined.append(piece)
    return joined


def _lines(tokens: TokenList, extent: range, pieces: list[Piece], is_stream: bool) -> Lines:
    lines: Lines = []
    # A call may print too, and then its output comes before all of this statement's.
    if not is_stream and any(isinstance(each, Value) and each.has_call for each in pieces[1:]):
        function = tokens.function_around(extent.start)
        for at, piece in enumerate(pieces):
            if isinstance(piece, Value):
                name = tokens.fresh_name("shown" + "_" * len(lines), function)
                lines.append(f"{name} := {piece.code}")
                pieces[at] = piece._replace(code=name)
    calls: list[str] = []
    for piece in pieces:
        if isinstance(piece, Value):
            calls.append(f"{piece.printer}({piece.code})")
            continue
        data = piece.encode(errors="replace")
        own = [f"putChar({code})" for code in data]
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
