"""Function headers as other languages write them."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.messages.spelling import near_miss
from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.recovery.reader import ErrorIndex, Place, Reader
from cucaracha_lint.languages.cucaracha.rewrite.braces import with_braces
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words
from cucaracha_lint.languages.cucaracha.syntax.lexer import TYPES
from cucaracha_lint.languages.cucaracha.syntax.recovered import BrokenFunction, UnbracedBlock
from cucaracha_lint.languages.cucaracha.syntax.tokens import Tokens
from cucaracha_lint.languages.cucaracha.wording import MAIN_HELP
from cucaracha_lint.parsing.wording import WRITE

from .wording import OUT_OF_PLACE

MISSING_FUN = Phrase(
    "a function's definition starts with `fun`",
    "la definición de una función empieza con `fun`",
)
FOREIGN_HEADER = Phrase(
    "a function starts with `fun`, not `{word}`",
    "una función empieza con `fun`, no con `{word}`",
)
NAMED_RESULT_HELP = Phrase(
    "write `fun {name}(...) : Int {{ ... {ending} }}`",
    "escribir `fun {name}(...) : Int {{ ... {ending} }}`",
)
UNIT_RESULT_HELP = Phrase(
    "a function that returns nothing has no return type: `fun name(...) {{ ... }}`",
    "una función que no devuelve nada no lleva tipo de retorno: `fun nombre(...) {{ ... }}`",
)
MISSING_COLON = Phrase(
    "a `:` is missing before this type",
    "falta un `:` antes de este tipo",
)

_MOST_WORDS = 4
_TYPING_WORDS = words.MODIFIERS.union(words.LIKELY_TYPES)


def _name_in_header(tokens: Tokens, first: int) -> int | None:
    """The name's index, if `name(...) {` or `int name(...) {` or the like starts here."""
    for name in range(first, first + _MOST_WORDS):
        if tokens[name].kind not in ("ID", *TYPES) or (name > first and tokens[name].starts_line):
            return None
        if tokens[name].kind == "ID" and tokens[name + 1].kind == "(":
            after = tokens.after_brackets(name + 1)
            return name if after and tokens[after].kind in ("{", ":", "->") else None
    return None


def _is_named_by_word(tokens: Tokens, index: int) -> bool:
    """`def f`, and `Algoritmo uno`."""
    word, name = tokens[index].text.lower(), tokens[index + 1]
    is_header_word = word in words.FUNCTION_WORDS or word in words.MAIN_HEADERS
    return is_header_word and name.kind == "ID" and not name.starts_line


def starts_function(tokens: Tokens, index: int) -> bool:
    """Whether a header surely starts here, even inside a block that was left open."""
    token = tokens[index]
    if token.kind == "fun":
        return _name_in_header(tokens, index + 1) == index + 1
    if not token.starts_line or token.kind not in ("ID", *TYPES):
        return False
    name = _name_in_header(tokens, index) if token.text.lower() in _TYPING_WORDS else None
    return _is_named_by_word(tokens, index) or name not in (None, index)


def ends_function(tokens: Tokens, index: int) -> bool:
    """Whether the function that is being read can go no further than this token."""
    return tokens[index].kind == END or starts_function(tokens, index)


def starts_foreign_function(reader: Reader) -> bool:
    """Between functions, where less is needed to tell."""
    tokens, index, word = reader.tokens, reader.index, reader.word
    if word in words.BODY_OPENERS and reader.peek().kind != "(":
        return True
    if word in words.STATEMENT_WORDS and word not in _TYPING_WORDS:
        return False
    return _is_named_by_word(tokens, index) or _name_in_header(tokens, index) is not None


def foreign_header(reader: Reader, function: BrokenFunction) -> ErrorIndex | None:
    """Reads the words before the function's name, or as `fun` leaves them to be taken.

    It gives its error if that accounts for the rest of the header, and for how the body is marked.
    """
    tokens, first, start = reader.tokens, reader.index, reader.token.start
    is_named_by_word = _is_named_by_word(tokens, first)
    name = first + 1 if is_named_by_word else _name_in_header(tokens, first)
    if name is None or reader.word in words.MAIN_HEADERS:
        return _main_block(reader, function)
    if is_named_by_word and (tokens[name + 1].kind in ("=", ":=") or tokens.arrow_length(name + 1)):
        return _named_result(reader, function)
    if name == first:
        advice = WRITE(form=f"fun {tokens[name].text}(...)")
        reader.report(MISSING_FUN(), advice, suggestion=[(start, start, "fun ")])
        reader.read_as("fun", 0)
    else:
        _words_before_name(reader, function, name)
    return None


def _words_before_name(reader: Reader, function: BrokenFunction, name: int) -> None:
    """`def f`, `static int f` and `int main`."""
    tokens, first = reader.tokens, reader.index
    is_named_by_word, is_main = _is_named_by_word(tokens, first), tokens[name].text == "main"
    word, at = tokens[name - 1].text.lower(), (reader.token.start, tokens[name - 1].end)
    message = FOREIGN_HEADER(word=tokens.source(first, name - 1))
    edits = reader.replacement(*at, "fun")
    after = tokens.after_brackets(name + 1) or name
    is_known = word in words.FUNCTION_WORDS or word == "fun" or near_miss(word, ["fun", "func"])
    result = words.LIKELY_TYPES.get(word)
    result = None if result == "Vec" else result
    if is_main and not is_named_by_word and (is_known or result):
        error = reader.report(message, MAIN_HELP(), at=at)
        function.name, function.name_start = "main", tokens[name].start
        reader.function.may_assign_anything = True  # Its parameters are not read.
        reader.move_to(after)
        reader.suggest(
            error, function, lambda scope: _plain_main(scope, function, edits, name + 1, reader)
        )
        return
    form = f"fun {tokens[name].text}(...)"
    advice = MAIN_HELP() if is_main else WRITE(form=form)
    if result and tokens[after].kind == "{":
        function.return_type = result
        advice = WRITE(form=f"{form} : {result}")
        edits.append((tokens[after - 1].end, tokens[after - 1].end, f" : {result}"))
    elif not is_known:
        edits = []
    is_certain = is_named_by_word or (name == first + 1 and word in words.TYPE_WORDS)
    reader.report(message, advice, edits if is_certain else [], at=at, suggestion=edits)
    reader.read_as("fun", name - first)


def _plain_main(
    scope: Scope, function: BrokenFunction, edits: list[Replacement], opener: int, reader: Reader
) -> list[Replacement]:
    """Takes out the arguments of C's or Java's `main`, and its last `return 0`."""
    tokens = reader.tokens
    closer = tokens.partners[opener]
    if any(each.text in scope.reads for each in tokens[opener:closer]):
        return []
    if closer > opener + 1:
        edits = [*edits, *reader.replacement(tokens[opener].end, tokens[closer].start, "")]
    for last in function.body.statements[-1:]:
        if scope.layout.code(last) == "return 0" and scope.may_remove(last):
            return edits + scope.layout.replace_statement(last, [])
    return edits


def _main_block(reader: Reader, function: BrokenFunction) -> ErrorIndex:
    """Pascal's last `begin ... end.`, and PSeInt's `Algoritmo name ... FinAlgoritmo`."""
    word = reader.token
    error = reader.report(FOREIGN_HEADER(word=word.text), MAIN_HELP())
    function.name = "main"
    if reader.word in words.MAIN_HEADERS:
        reader.move_to(reader.index + 2)
    heading = (word.start, reader.end if reader.token is not word else word.start, "fun main()")
    reader.suggest(error, function, lambda scope: _braced(scope, function, heading))
    return error


def _named_result(reader: Reader, function: BrokenFunction) -> ErrorIndex:
    """PSeInt's `Funcion r <- f(n)`."""
    tokens, start, variable = reader.tokens, reader.token.start, reader.peek().text
    name = reader.index + 2 + (tokens.arrow_length(reader.index + 2) or 1)
    ending, at = f"return {variable}", (start, tokens[name - 1].end)
    advice = NAMED_RESULT_HELP(name=tokens[name].text, ending=ending)
    error = reader.report(FOREIGN_HEADER(word=tokens.text[at[0] : at[1]]), advice, at=at)
    reader.move_to(name)
    heading = (start, tokens[name].start, "fun ")
    reader.suggest(error, function, lambda scope: _braced(scope, function, heading, ending))
    return error


def _braced(
    scope: Scope, function: BrokenFunction, heading: Replacement, last_line: str = ""
) -> list[Replacement]:
    body = function.body
    if not isinstance(body, UnbracedBlock) or not scope.is_structure_clear or not function.name:
        return []
    return [heading, *with_braces(scope.layout, heading[0], body, last_line)]


def before_result(reader: Reader) -> None:
    """After the parameters: `: Unit`, `-> Int`, and `Int` with no colon."""
    following = reader.peek()
    if reader.kind in (":", "->") and following.text.lower() in words.UNIT_WORDS:
        if not following.starts_line:
            fix = reader.replacement(reader.end, following.end, "")
            message = OUT_OF_PLACE(written=following.text)
            reader.report(message, UNIT_RESULT_HELP(), fix, at=following)
            reader.move_to(reader.index + 2)
    elif reader.kind == "->":
        result = words.TYPE_WORDS.get(following.text.lower(), "Int")
        name = reader.tokens[reader.statement_start + 1].text
        advice = WRITE(form=f"fun {name}(...) : {result}")
        reader.fix_to(":", OUT_OF_PLACE(written="->"), advice=advice)
    elif following.kind == "{":
        missing_colon(reader)


def missing_colon(reader: Reader) -> None:
    """`fun f(n Int) Int {`."""
    meant = words.TYPE_WORDS.get(reader.word)
    if meant and reader.peek().kind in (",", ")", "{"):
        start = reader.token.start
        reader.report(MISSING_COLON(), WRITE(form=f": {meant}"), [(start, start, ": ")])
        reader.read_as(":", 0)


def is_body_marker(reader: Reader) -> bool:
    """Whether the `:` that is next is Python's, and not that of a return type."""
    if reader.token.kind != ":":
        return False
    following, after = reader.peek(), reader.peek(2)
    if following.starts_line:
        return following.kind not in TYPES or after.kind != "{"
    is_named = reader.tokens.is_assigned(reader.index + 1) and after.kind in (":=", "+=", "<")
    is_statement = following.kind == "ID" and (is_named or after.kind == "(")
    is_assignment = after.kind == "=" and following.text.lower() not in words.LIKELY_TYPES
    return is_statement or is_assignment or following.text in ("if", "while", "return", "pass")


def equation(reader: Reader) -> ast.Block | None:
    """`fun twice(n : Int) : Int = n + n`."""
    if reader.kind != "=":
        return None
    error = reader.report(OUT_OF_PLACE(written="="), WRITE(form="{ return ... }"))
    sign = reader.take()
    if reader.kind == "{":
        return None
    start, layout = reader.token.start, reader.layout
    value = reader.expression(Place.RESULT)
    if reader.is_stuck:  # As with a statement, what was only half read stays out of the tree.
        return UnbracedBlock(sign.start, reader.end, [])
    opening = reader.replacement(sign.start, start, f"{{{layout.newline}{layout.step}return ")
    if opening and reader.token.starts_line:
        closing = layout.end_with_comment(reader.end)
        reader.amend(error, suggestion=[*opening, (closing, closing, f"{layout.newline}}}")])
    return UnbracedBlock(sign.start, reader.end, [ast.StmtReturn(sign.end, reader.end, value)])
