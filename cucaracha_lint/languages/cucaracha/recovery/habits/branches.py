"""Branches and jumps as other languages write them."""

from collections.abc import Callable

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.recovery.reader import ErrorIndex, Header, Place, Reader
from cucaracha_lint.languages.cucaracha.recovery.wording import STRAY_ELSE, STRAY_ELSE_HELP
from cucaracha_lint.languages.cucaracha.rewrite.early_returns import without_early_returns
from cucaracha_lint.languages.cucaracha.rewrite.jumps import target_of, without_jumps
from cucaracha_lint.languages.cucaracha.rewrite.loops import as_while
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.rewrite.switches import as_ifs
from cucaracha_lint.languages.cucaracha.syntax import ast, recovered
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words
from cucaracha_lint.languages.cucaracha.syntax.queries import blocks_of
from cucaracha_lint.languages.cucaracha.syntax.recovered import Jump, UnbracedBlock
from cucaracha_lint.languages.cucaracha.syntax.tokens import STATEMENT_KEYWORDS
from cucaracha_lint.languages.cucaracha.wording import EARLY_EXIT_HELP
from cucaracha_lint.parsing.wording import WRITE

from .assignments import is_next_statement
from .blocks import is_case_label
from .wording import NO_STATEMENT
from .words import is_plain_call, keyword_meant

ELSE_IF_HELP = Phrase(
    "put the `if` inside braces: `else {{ if ... {{ ... }} }}`",
    "poner el `if` entre llaves: `else {{ if ... {{ ... }} }}`",
)
ELSE_CONDITION = Phrase("`else` takes no condition", "`else` no lleva condición")
SWITCH_HELP = Phrase(
    "write an `if` for the first case, with the others in its `else`",
    "escribir un `if` para el primer caso, con los demás en su `else`",
)
BREAK_HELP = Phrase(
    "set a Bool that the loop's condition tests, and put the rest of the round in an `else`",
    "usar un Bool en la condición del bucle y poner el resto de la vuelta en un `else`",
)
CONTINUE_HELP = Phrase(
    "put the rest of the round in an `else`",
    "poner el resto de la vuelta en un `else`",
)
BARE_RETURN = Phrase("`return` needs a value", "`return` necesita un valor")
BARE_RETURN_VALUE_HELP = Phrase(
    "write what the function returns, as in `return result`",
    "escribir lo que devuelve la función, como en `return resultado`",
)
BARE_RETURN_HELP = Phrase(
    "remove it: a function that returns nothing ends by itself at its `}}`",
    "quitarlo: una función que no devuelve nada termina sola al llegar a su `}}`",
)
NO_RETURN_WORD = Phrase(
    "a value is not a statement; a function gives its result with `return`",
    "un valor no es una instrucción; una función devuelve su resultado con `return`",
)

LOOP_ELSE_HELP = Phrase(
    "a loop has no `else`; keep in a Bool whether it was stopped early, and test that after it",
    "un bucle no tiene `else`; guardar en un Bool si se detuvo antes, y consultarlo después",
)


def starts_else(reader: Reader, body: ast.Block) -> bool:
    """After the body of an `if`: `else`, `elif`, `Sino` or `esle`."""
    if reader.kind != "ID":
        return reader.kind == "else"
    if reader.word in words.ELIF_WORDS:
        return isinstance(body, UnbracedBlock) or not is_plain_call(reader)
    return not is_plain_call(reader) and keyword_meant(reader) == "else"


def has_condition(reader: Reader) -> bool:
    """`else (n < 0) {`, once the `else` has been read."""
    if reader.kind == "{" or reader.token.starts_line or reader.word in words.STATEMENT_WORDS:
        return False
    after = reader.after_expression(reader.index) if reader.word not in words.BODY_MARKERS else None
    return after is not None and after.kind == "{"


def else_if(reader: Reader, header: Header, read_if: Callable[[], ast.Stmt]) -> ast.Block:
    """`else if`, `elif`, and `else` with a condition."""
    token, start = reader.token, reader.token.start
    is_certain = reader.kind == "if" or reader.index == header.first
    if reader.index == header.first:
        error = reader.report(NO_STATEMENT(word=token.text), ELSE_IF_HELP())
        opening = (start, token.end, "else { if")
    elif reader.kind == "if" or reader.word == "si":
        error = reader.report(NO_STATEMENT(word="else if"), ELSE_IF_HELP())
        opening = (start, token.end, "{ if")
    else:
        error = reader.report(ELSE_CONDITION(), ELSE_IF_HELP())
        opening = (start, start, "{ if " if start > reader.end else " { if ")
    reader.read_as("if", 1 if opening[1] > start else 0)
    nested = read_if()
    block = UnbracedBlock(start, reader.end, [nested])
    # The `}` has a sure place only once the whole chain has its braces.
    is_braced = reader.tokens[header.first - 1].kind in ("}", ";") and reader.previous.kind == "}"
    block.is_braced_chain = all(
        type(each) is ast.Block or (isinstance(each, UnbracedBlock) and each.is_braced_chain)
        for each in blocks_of(nested)
    )
    if is_braced and block.is_braced_chain and reader.is_balanced and not reader.is_stuck:
        edits = [opening, (reader.end, reader.end, " }")]
        if is_certain:
            reader.amend(error, fix=edits)
        else:
            reader.amend(error, suggestion=edits)
    return block


def stray_else(reader: Reader, before: list[ast.Stmt]) -> None:
    follows_loop = bool(before) and isinstance(before[-1], ast.StmtWhile | recovered.Loop)
    is_python = follows_loop and reader.peek().kind == ":"
    reader.report(STRAY_ELSE(), LOOP_ELSE_HELP() if is_python else STRAY_ELSE_HELP())
    reader.function.is_structure_clear = False
    reader.get_stuck()


def switch(reader: Reader) -> ast.Stmt | None:
    after = reader.after_expression(reader.index + 1)
    if after is None or after.kind not in ("{", ":"):
        return None
    error = reader.report(NO_STATEMENT(word=reader.token.text), SWITCH_HELP())
    node = recovered.Switch(reader.take().start, reader.end)
    node.subject, node.cases = reader.expression(Place.ARGUMENT), []
    closer = reader.tokens.partners.get(reader.index)
    if closer is None:
        reader.get_stuck()
        return node
    reader.take()
    while is_case_label(reader):
        node.cases.append(_case(reader, error))
    if reader.index != closer:
        reader.move_to(max(closer, reader.index) + 1)
        reader.get_stuck()
        return node
    node.end, node.parts = reader.take().end, [node.subject, *node.cases]
    reader.suggest(error, node, lambda scope: as_ifs(scope, node))
    return node


def _case(reader: Reader, error: ErrorIndex) -> recovered.Case:
    word = reader.take()
    case = recovered.Case(word.start, word.end)
    case.value = reader.expression(Place.ARGUMENT) if word.text == "case" else None
    start = reader.end
    body = case.body = UnbracedBlock(start, start, [])
    if reader.kind != ":":
        reader.get_stuck()
        return case
    body.openers = [(reader.token.start, reader.take().end)]
    while reader.kind not in ("}", END) and not is_case_label(reader):
        if reader.word == "break":  # It is part of the same habit.
            with reader.covered_by(error):
                reader.statement(body.statements)
        else:
            reader.statement(body.statements)
    body.end = case.end = reader.end
    case.parts = [*filter(None, [case.value]), body]
    return case


def jump(reader: Reader) -> ast.Stmt | None:
    """`break` and `continue`."""
    word = reader.word
    if reader.peek().kind in ("(", ".", ","):
        return None
    advice = BREAK_HELP() if word == "break" else CONTINUE_HELP()
    error = reader.report(NO_STATEMENT(word=reader.token.text), advice)
    node = _jump(reader, reader.take().start, word)

    def rewrite(scope: Scope) -> list[Replacement]:
        loop = target_of(scope, node)
        if word == "continue" and isinstance(loop, recovered.Loop):
            return as_while(scope, loop)
        return without_jumps(scope, node)

    reader.suggest(error, node, rewrite)
    return node


def _jump(reader: Reader, start: int, word: str) -> Jump:
    node = Jump(start, reader.end)
    node.word = word
    reader.accept(";")
    return node


def bare_return(reader: Reader) -> ast.Stmt | None:
    """`return` with no value, once that word has been read."""
    keyword, body = reader.previous, reader.function.open_body
    if body and reader.token.starts_line and reader.tokens.indentation(reader.index) <= body.margin:
        is_bare = True  # The next line is outside its body.
    elif reader.token.starts_line and reader.kind == "ID":
        # With braces, a call on the next line is its value.
        is_call = reader.peek().kind == "(" and body is not None
        is_variable = reader.token.text in reader.function.variables
        is_word = reader.word in words.STATEMENT_WORDS and not is_variable
        is_bare = is_call or is_word or is_next_statement(reader)
    else:
        is_keyword = reader.kind in (*STATEMENT_KEYWORDS, "else", "fun")
        is_bare = reader.kind in ("}", ";", END) or (reader.token.starts_line and is_keyword)
    if not is_bare:
        return None
    error = reader.report(BARE_RETURN(), BARE_RETURN_VALUE_HELP(), at=keyword)
    node = _jump(reader, keyword.start, "return")

    def correct(scope: Scope) -> None:
        function = scope.root
        if not isinstance(function, ast.Function) or function.return_type != "Unit":
            return
        if function.body.statements[-1] is node and scope.may_remove(node) and reader.is_balanced:
            deletion = scope.layout.replace_statement(node, [])
            reader.amend(error, help=BARE_RETURN_HELP(), fix=deletion)
        else:
            edits = without_early_returns(scope, function) if reader.may_suggest() else []
            reader.amend(error, help=EARLY_EXIT_HELP(), suggestion=edits)

    reader.later(node, correct)
    return node


def missing_return_word(reader: Reader) -> ast.Stmt | None:
    """A function whose last line is its result, with no `return`."""
    function, tokens, start = reader.function, reader.tokens, reader.token.start
    if not (function.owes_result and function.depth == 1 and reader.token.starts_line):
        return None
    if not reader.is_balanced or tokens.first_on_line(reader.index, ("=", ":=", "++", "--")):
        return None
    end = reader.end_if_read(reader.index, lambda: reader.expression(Place.RESULT))
    if end is None or tokens[end + (1 if tokens[end].kind == ";" else 0)].kind != "}":
        return None
    advice = WRITE(form=f"return {tokens.source(reader.index, end - 1)}")
    second = reader.peek() if reader.kind == "ID" and end > reader.index + 1 else reader.token
    reader.report(NO_RETURN_WORD(), advice, at=second, suggestion=[(start, start, "return ")])
    value = reader.expression(Place.RESULT)
    return ast.StmtReturn(start, reader.end, value)
