"""A function's list of parameters, as other languages write it."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.recovery.reader import Reader
from cucaracha_lint.languages.cucaracha.recovery.wording import WANT_PARAMETER_END
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.rewrite.types import parameter_type
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words
from cucaracha_lint.languages.cucaracha.syntax.lexer import KEYWORDS, TYPES
from cucaracha_lint.parsing.errors import describe
from cucaracha_lint.parsing.wording import EXPECTED, WRITE

from .types import after_word
from .wording import OUT_OF_PLACE
from .words import keyword_as_name

NO_PARAMETER_LIST = Phrase(
    "a function's name needs parentheses after it, even with no parameters",
    "el nombre de una función lleva paréntesis después, aunque no tenga parámetros",
)
BY_REFERENCE_HELP = Phrase(
    "a Vec is always shared with the caller; an Int or a Bool is copied, so return its new value",
    "un Vec siempre se comparte con quien llama; un Int o un Bool se copia, así que hay que "
    "devolver su nuevo valor",
)
UNTYPED = Phrase("the parameter `{name}` needs a type", "el parámetro `{name}` necesita un tipo")
UNTYPED_HELP = Phrase(
    "write `{name} : Int`, `{name} : Bool` or `{name} : Vec`",
    "escribir `{name} : Int`, `{name} : Bool` o `{name} : Vec`",
)
TYPE_FIRST = Phrase(
    "a parameter's type comes after its name",
    "el tipo de un parámetro va después de su nombre",
)


def missing_list(reader: Reader) -> bool:
    """`fun main {`. Only `main` surely takes no parameters."""
    if not _is_past_parameters(reader):
        return False
    name, at = reader.previous.text, (reader.end, reader.end)
    edits = [(*at, "()")]
    fix = edits if name == "main" and reader.kind == "{" else []
    reader.report(NO_PARAMETER_LIST(), WRITE(form=f"fun {name}()"), fix, at=at, suggestion=edits)
    return True


def _is_past_parameters(reader: Reader) -> bool:
    """Whether the function's body or its result is next."""
    if reader.kind == "{":
        return reader.is_balanced  # Else it may be a slip for `(`.
    if reader.kind == ":":  # That of `: Int {`, or Python's.
        return reader.peek(2).kind in ("{", ";") or reader.peek().starts_line
    return reader.kind == ";" or (reader.kind == "ID" and reader.token.starts_line)


def void_list(reader: Reader) -> bool:
    """`f(void)`."""
    if reader.word != "void" or reader.peek().kind != ")":
        return False
    void = reader.take()
    fix = [(void.start, void.end, "")]
    reader.report(OUT_OF_PLACE(written=void.text), WRITE(form="()"), fix, at=void)
    return True


def separator(reader: Reader) -> None:
    """Pascal's `(a : Int; b : Int)`, and a missing comma."""
    if reader.kind == ";" and reader.peek().kind == "ID":
        reader.fix_to(",", OUT_OF_PLACE(written=";"))
    elif reader.kind == "ID" and reader.peek().kind == ":":
        message = EXPECTED(wanted=WANT_PARAMETER_END(), found=describe(reader.token, KEYWORDS))
        end = reader.end
        reader.report(message, at=(end, end), suggestion=[(end, end, ",")])
        reader.read_as(",", 0)


def foreign_parameter(reader: Reader, function: ast.Function) -> ast.Parameter | None:
    """Reads one, unless it is of the form `name : type`, which is left to the parser."""
    if reader.word == "var" and reader.peek().kind == "ID":
        _by_reference(reader)
    following = reader.peek()
    if following.kind == ":":
        keyword_as_name(reader)
        return None
    if reader.kind == "ID" and following.kind in (",", ")", ";"):
        return _untyped(reader, function)
    return _type_first(reader)


def _by_reference(reader: Reader) -> None:
    """Pascal's `var v : Vec`."""
    declared = reader.peek(3).text.lower() if reader.peek(2).kind == ":" else ""
    edits = []
    if words.LIKELY_TYPES.get(declared) == "Vec":  # It is shared anyway.
        edits = reader.replacement(reader.token.start, reader.peek().start, "")
    reader.report(OUT_OF_PLACE(written="var"), BY_REFERENCE_HELP(), suggestion=edits)
    reader.take()


def _untyped(reader: Reader, function: ast.Function) -> ast.Parameter:
    """`fun f(n)`, and Pascal's `a, b : integer`, where the type is for both."""
    tokens = reader.tokens
    last = tokens.last_name(reader.index, ",")
    shared = tokens[last + 2].text.lower() if tokens[last + 1].kind == ":" else ""
    name = reader.take()
    at = name.end, name.end
    error = reader.report(UNTYPED(name=name.text), UNTYPED_HELP(name=name.text), at=at)
    node = ast.Parameter(name.start, name.end, name.text, "Int")

    def with_type(scope: Scope) -> list[Replacement]:
        likely = parameter_type(scope, function, node) or words.LIKELY_TYPES.get(shared, "Int")
        return [(*at, f" : {likely}")]

    reader.suggest(error, node, with_type)
    return node


def _type_first(reader: Reader) -> ast.Parameter | None:
    """`Int x`, `int v[]` and `int[] v`."""
    tokens, word = reader.tokens, reader.token.text.lower()
    name_index = after_word(tokens, reader.index)
    name, after = tokens[name_index], after_word(tokens, name_index)
    is_two_words = reader.kind in ("ID", *TYPES) and name.kind == "ID"
    if not is_two_words or tokens[after].kind not in (",", ")"):
        return None
    if word not in words.TYPE_WORDS and name.text.lower() in words.TYPE_WORDS:
        return None  # `n int` lacks only its colon.
    meant = words.LIKELY_TYPES.get(word)
    has_brackets = after > reader.index + 2
    declared = "Vec" if has_brackets else meant or "Int"
    at, form = (reader.token.start, tokens[after - 1].end), f"{name.text} : {declared}"
    edits = reader.replacement(*at, form) if meant else []
    # `long n` may need more than an Int, and `bool v[]` is no Vec.
    is_certain = word in words.TYPE_WORDS and (meant == "Int" or not has_brackets)
    fix = edits if is_certain else []
    reader.report(TYPE_FIRST(), WRITE(form=form), fix, at=at, suggestion=edits)
    reader.move_to(after)
    return ast.Parameter(name.start, reader.end, name.text, declared)
