"""Parsing one function."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.lexer import TYPES
from cucaracha_lint.languages.cucaracha.syntax.recovered import BrokenFunction, Foreign
from cucaracha_lint.languages.cucaracha.syntax.vocabulary import TYPE_WORDS

from . import bodies, skipping
from . import wording as say
from .bodies.braced import report_unclosed
from .habits import blocks, headers, operands, parameters, types, words
from .reader import Header, Reader


def function(reader: Reader) -> BrokenFunction:
    """Its header starts here, in some language's way. Its name is empty if it has none."""
    first, errors = reader.index, len(reader.errors)
    start = reader.token.start
    reader.statement_start = first
    node = BrokenFunction(start, start, "", "Unit", [], ast.Block(start, start, []), start, start)
    foreign = None if reader.kind == "fun" else headers.foreign_header(reader, node)
    if foreign is not None and not node.name:
        with reader.covered_by(foreign):
            _signature(reader, node, is_list_optional=True)
    elif not node.name:  # A foreign `main` has been read whole.
        reader.take()
        _signature(reader, node)
    node.is_header_clear = all(each.fix for each in reader.errors[errors:])
    _note_result(reader, node)
    reader.function.owes_result = node.return_type != "Unit"
    header = Header(first, "fun", is_foreign=foreign is not None)
    node.body = headers.equation(reader) or bodies.body(reader, header)
    if reader.is_stuck:
        _after_broken_header(reader, node, first)
    report_unclosed(reader)
    _after_early_brace(reader, node)
    is_closed = reader.previous.kind == "}" and type(node.body) is ast.Block
    node.end = reader.end if is_closed else reader.token.start
    return node


def _signature(reader: Reader, node: BrokenFunction, *, is_list_optional: bool = False) -> None:
    if reader.peek().kind == "(":
        words.keyword_as_name(reader)
    if reader.token.kind == "ID":
        node.name, node.name_start = reader.token.text, reader.token.start
    reader.expect("ID", say.WANT_FUNCTION_NAME)
    if reader.kind == "(":
        _parameters(reader, node)
    elif not is_list_optional and not parameters.missing_list(reader):
        reader.fail(say.WANT_PARAMETERS)
    node.header_end = reader.end
    headers.before_result(reader)
    if reader.kind == ":" and not headers.is_body_marker(reader):
        reader.take()
        node.return_type = _type(reader, say.WANT_RESULT_TYPE)
        node.header_end = reader.end


def _parameters(reader: Reader, node: BrokenFunction) -> None:
    opener = reader.index
    reader.take()
    has_more = reader.kind != ")" and not parameters.void_list(reader)
    while has_more:
        start, errors = reader.token.start, len(reader.errors)
        found = parameters.foreign_parameter(reader, node)
        if found is None:
            name = reader.token.text
            wanted = say.WANT_PARAMETER if node.parameters else say.WANT_FIRST_PARAMETER
            reader.expect("ID", wanted, opener)
            headers.missing_colon(reader)
            reader.expect(":", say.WANT_PARAMETER_TYPE)
            declared = _type(reader, say.WANT_TYPE)
            found = ast.Parameter(start, reader.end, name, declared)
        if not reader.is_stuck:
            node.parameters.append(found)
            if not all(each.fix for each in reader.errors[errors:]):
                node.untyped = [*node.untyped, found.name]
            reader.function.variables.add(found.name)
        parameters.separator(reader)
        has_more = bool(reader.accept(",")) and not operands.trailing_comma(reader, ")")
    reader.expect(")", say.WANT_PARAMETER_END, opener)


def _type(reader: Reader, wanted: Phrase) -> ast.Type:
    if reader.kind not in TYPES:
        types.foreign_type(reader)
    if reader.kind in TYPES:
        found = TYPE_WORDS[reader.kind.lower()]
        reader.take()
        return found
    reader.fail(wanted)
    return "Int"


def _note_result(reader: Reader, node: BrokenFunction) -> None:
    """A header that ends in `) : Int {` has that result, whatever is wrong before it."""
    ending = [each.kind for each in reader.tokens[max(0, reader.index - 3) : reader.index + 1]]
    if ending in ([")", ":", "Int", "{"], [")", ":", "Bool", "{"]):
        node.return_type, node.header_end = TYPE_WORDS[ending[2].lower()], reader.end
        node.has_readable_result = True


def _after_broken_header(reader: Reader, node: BrokenFunction, first: int) -> None:
    """Its body is still worth reading."""
    tokens, index = reader.tokens, reader.index
    node.is_header_clear = False
    reader.function.has_skipped = True
    while not headers.ends_function(tokens, index):
        is_stray = skipping.is_stray_brace(reader, index)
        lacks_opener = reader.unclosed_braces < 0 and tokens[index].starts_line
        if index > first and ((tokens[index].kind == "{" and not is_stray) or lacks_opener):
            break
        index += 1
    reader.move_to(index)
    _gather_parameters(reader, node, range(first + 1, index))
    _note_result(reader, node)
    if not headers.ends_function(tokens, index):
        node.body = bodies.body(reader, Header(first, "fun", is_foreign=True))
        reader.move_to(reader.index)


def _gather_parameters(reader: Reader, node: BrokenFunction, header: range) -> None:
    """Any name in a broken header may be one."""
    tokens, known = reader.tokens, {each.start for each in node.parameters} | {node.name_start}
    for index in header:
        token, declared = tokens[index], tokens[index + 2].kind
        if token.kind == ":" and tokens[index - 1].kind not in ("ID", ")"):
            reader.function.may_assign_anything = True
        if token.kind == "ID" and token.start not in known:
            likely = TYPE_WORDS[declared.lower()] if declared in TYPES else "Int"
            node.parameters.append(ast.Parameter(token.start, token.end, token.text, likely))
            if tokens[index + 1].kind != ":" or declared not in TYPES:
                node.untyped = [*node.untyped, token.text]


def _after_early_brace(reader: Reader, node: BrokenFunction) -> None:
    """With a `}` too many, the function has ended too soon, and its statements go on."""
    while reader.unclosed_braces < 0 and not headers.ends_function(reader.tokens, reader.index):
        if not reader.function.has_skipped:
            blocks.early_brace(reader)
        reader.function.has_skipped = True
        if reader.kind != "}" and not reader.token.starts_line:  # The `}` cut a statement in two.
            reader.get_stuck()
            begun = Foreign(reader.end, reader.end)
            statements = node.body.statements
            statements.append(skipping.unknown_statement(reader, reader.index, begun, statements))
        while not blocks.is_over(reader):
            reader.statement(node.body.statements)
        if reader.kind == "}":
            reader.unclosed_braces += 1
            reader.take()
        node.body.end = reader.end
