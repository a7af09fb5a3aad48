"""Parameters and types as other languages write them."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.messages.spelling import near_miss
from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.recovery.reader import Reader
from cucaracha_lint.languages.cucaracha.recovery.wording import WANT_PARAMETER_END
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.rewrite.types import parameter_type
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words
from cucaracha_lint.languages.cucaracha.syntax.lexer import KEYWORDS, TYPES
from cucaracha_lint.languages.cucaracha.wording import CASE_MATTERS
from cucaracha_lint.parsing.errors import describe
from cucaracha_lint.parsing.wording import EXPECTED, WRITE

from .wording import OUT_OF_PLACE, UNKNOWN_TYPE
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
TYPES_HELP = Phrase(
    "the types are `Int`, `Bool` and `Vec`, a vector of Ints",
    "los tipos son `Int`, `Bool` y `Vec`, un vector de Int",
)


def missing_list(reader: Reader) -> bool:
    """`fun main {`."""
    is_before_result = reader.peek(2).kind in ("{", ";") or reader.peek().starts_line
    ends_header = {
        "{": reader.is_balanced,  # Else it may stand for the `(`.
        ":": is_before_result,
        ";": True,
        "ID": reader.token.starts_line,
    }
    if not ends_header.get(reader.kind):
        return False
    name, edits = reader.previous.text, [(reader.end, reader.end, "()")]
    fix = edits if reader.kind == "{" and name == "main" else []
    at = reader.end, reader.end
    reader.report(NO_PARAMETER_LIST(), WRITE(form=f"fun {name}()"), fix, at=at, suggestion=edits)
    return True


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
    """`fun f(n)`."""
    tokens, last = reader.tokens, reader.tokens.last_name(reader.index, ",")
    name = reader.take()
    # In `a, b : Int`, the type is for both.
    shared = tokens[last + 2].text.lower() if tokens[last + 1].kind == ":" else ""
    node, at = ast.Parameter(name.start, name.end, name.text, "Int"), (name.end, name.end)
    error = reader.report(UNTYPED(name=name.text), UNTYPED_HELP(name=name.text), at=at)

    def with_type(scope: Scope) -> list[Replacement]:
        likely = parameter_type(scope, function, node) or words.LIKELY_TYPES.get(shared, "Int")
        return [(*at, f" : {likely}")]

    reader.suggest(error, node, with_type)
    return node


def _type_first(reader: Reader) -> ast.Parameter | None:
    """`Int x`, `int v[]` and `int[] v`."""
    tokens, first = reader.tokens, reader.index
    word = reader.token.text.lower()
    name = first + (3 if tokens.source(first + 1, first + 2) == "[]" else 1)
    last = name + (2 if tokens.source(name + 1, name + 2) == "[]" else 0)
    if reader.kind not in ("ID", *TYPES) or tokens[name].kind != "ID":
        return None
    is_name_first = word not in words.TYPE_WORDS and tokens[name].text.lower() in words.TYPE_WORDS
    if is_name_first or tokens[last + 1].kind not in (",", ")"):
        return None
    element = words.LIKELY_TYPES.get(word)
    is_array = last > first + 1
    declared = "Vec" if is_array else element or "Int"
    at, form = (reader.token.start, tokens[last].end), f"{tokens[name].text} : {declared}"
    edits = reader.replacement(*at, form) if element else []
    fix = edits if word in words.TYPE_WORDS and (element == "Int" or not is_array) else []
    reader.report(TYPE_FIRST(), WRITE(form=form), fix, at=at, suggestion=edits)
    reader.move_to(last + 1)
    return ast.Parameter(tokens[name].start, reader.end, tokens[name].text, declared)


def foreign_type(reader: Reader) -> None:
    """`int`, `Entero`, `array of integer`, `[Int]`, and the second `:` of Haskell's `::`."""
    tokens = reader.tokens
    if reader.kind == ":" and tokens.touches_previous(reader.index):
        fix = [(reader.token.start, reader.token.end, "")]
        reader.report(OUT_OF_PLACE(written="::"), WRITE(form=":"), fix)
        reader.take()
    start, first, word = reader.token.start, reader.index, reader.token.text
    if reader.kind == "[" and tokens.source(first, first + 2) == "[Int]":
        reader.fix_to("Vec", UNKNOWN_TYPE(word="[Int]"), 3)
    if reader.kind != "ID" or (reader.peek().kind == ":" and not reader.peek(2).starts_line):
        return
    stop = (tokens.after_brackets(first + 1) if reader.peek().kind == "[" else None) or first + 1
    has_bounds = any(each.kind in ("NUM", "decimal") for each in tokens[first:stop])
    if tokens.word(stop) == "of" and tokens[stop + 1].kind in ("ID", *TYPES):
        stop += 2
    meant = words.LIKELY_TYPES.get(word.lower()) or near_miss(word, TYPES)
    if meant and stop > first + 1:
        meant = "Vec"
    end = tokens[stop - 1].end
    edits = reader.replacement(start, end, meant) if meant and not has_bounds else []
    advice = WRITE(form=meant) if edits and meant else TYPES_HELP()
    if meant and meant.lower() == word.lower():
        advice = CASE_MATTERS(form=meant)
    is_certain = word.lower() in words.TYPE_WORDS and stop == first + 1
    reader.report(UNKNOWN_TYPE(word=word), advice, edits if is_certain else [], suggestion=edits)
    reader.read_as(meant or "Int", stop - first)
