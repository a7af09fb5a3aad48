"""Keywords in another spelling, and semicolons."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.messages.spelling import near_miss
from cucaracha_lint.core.messages.wording import DID_YOU_MEAN
from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.recovery.reader import NEGATION, Reader
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words
from cucaracha_lint.languages.cucaracha.syntax.lexer import KEYWORDS, TYPES
from cucaracha_lint.languages.cucaracha.syntax.tokens import OPERAND_STARTS
from cucaracha_lint.languages.cucaracha.wording import CASE_MATTERS
from cucaracha_lint.parsing import wording as shared

from .calls import is_function, starts_argument
from .wording import NO_OPERATOR

SEMICOLON = Phrase(
    "Cucaracha does not use `;`",
    "Cucaracha no usa `;`",
)
SEMICOLON_HELP = Phrase(
    "remove it: statements need nothing between them",
    "quitarlo: entre una instrucción y otra no va nada",
)
NOT_A_KEYWORD = Phrase("`{word}` is not a keyword", "`{word}` no es una palabra reservada")

_LEADING_KEYWORDS = ("if", "else", "while", "return")
_STATEMENT_STARTS = frozenset(("ID", "if", "while", "return", "else", "fun", "}", ";", END, *TYPES))


def semicolon(reader: Reader) -> None:
    token, following = reader.token, reader.peek()
    fix = []
    # Without the `;`, anything else would become part of the statement before it.
    starts_step = following.kind in ("++", "--") and following.starts_line
    if following.kind in _STATEMENT_STARTS or starts_step:
        is_between_words = reader.end == token.start and following.start == token.end
        gap = " " if is_between_words and following.kind not in (";", END) else ""
        fix = [(token.start, token.end, gap)]
    reader.report(SEMICOLON(), SEMICOLON_HELP(), fix)
    reader.take()


def is_plain_call(reader: Reader) -> bool:
    """Whether the name that is next starts a call as Cucaracha has it, whatever the name is."""
    tokens, word = reader.tokens, reader.token.text.lower()
    if reader.peek().kind != "(":
        return False
    after = tokens.after_brackets(reader.index + 1)
    if after is None:
        return word not in words.COUNTING_LOOPS
    following = tokens[after]
    is_marker = tokens.word(after) in words.BODY_MARKERS and not following.starts_line
    ends_statement = following.kind in _STATEMENT_STARTS or following.starts_line
    if not ends_statement or following.kind == "{" or is_marker:
        return False
    if word not in words.STATEMENT_WORDS or is_function(reader, reader.token.text):
        return True
    if word in words.COUNTING_LOOPS or tokens.word(after) == "sin":
        return False
    if any(tokens[at].kind in ("text", "=") for at in range(reader.index, after)):
        return False
    return reader.end_if_read(reader.index + 1, lambda: reader.items(")")) is not None


def keyword_meant(reader: Reader) -> str | None:
    """The keyword that starts a statement, for `While`, `mientras` or `whlie`."""
    word = reader.word
    if not word or reader.kind != "ID":
        return None
    keyword = word if word in _LEADING_KEYWORDS else words.KEYWORD_TRANSLATIONS.get(word)
    if keyword or reader.token.text in reader.function.variables:
        return keyword if keyword in _LEADING_KEYWORDS else None
    keyword = near_miss(word, _LEADING_KEYWORDS)
    if keyword == "else":
        return keyword if reader.peek().kind in ("{", "if", ":") else None
    has_value = keyword and not reader.peek().starts_line
    after = reader.after_expression(reader.index + 1) if has_value else None
    if after is None:
        return None
    opens_body = after.kind == "{" or after.text.lower() in words.BODY_MARKERS
    return keyword if after.starts_line or opens_body != (keyword == "return") else None


def report_keyword(reader: Reader, keyword: str) -> None:
    """Goes on as if the next word were that keyword. Only a change of letter case is certain."""
    word, edits = reader.token.text, reader.replace_token(keyword)
    if word.lower() == keyword:
        reader.report(NOT_A_KEYWORD(word=word), CASE_MATTERS(form=keyword), edits)
    else:
        reader.report(NOT_A_KEYWORD(word=word), DID_YOU_MEAN(name=keyword), suggestion=edits)
    reader.read_as(keyword)


def leading_keyword(reader: Reader) -> None:
    keyword = keyword_meant(reader)
    if keyword == "else":  # It follows no `if`, and the error for that says more.
        reader.read_as(keyword)
    elif keyword:
        report_keyword(reader, keyword)


def infix_word(reader: Reader, start: int, operand: ast.Expr) -> None:
    """`AND`, `y`, `o`, `mod` and `div`."""
    tokens, following, word = reader.tokens, reader.peek(), reader.token.text.lower()
    if reader.kind != "ID" or following.starts_line:
        return
    may_be_statement = following.kind in ("(", "[") and reader.place.may_end_statement
    if may_be_statement or following.kind not in (*OPERAND_STARTS, "not", "!"):
        return
    if following.kind == "ID" and tokens[reader.index + 2].kind == ":=":
        return
    keyword = word if word in ("and", "or") else words.KEYWORD_TRANSLATIONS.get(word)
    is_known = word in words.BETWEEN_VALUES or reader.token.text in reader.function.variables
    if keyword is None and not is_known and following.kind != "(":
        keyword = near_miss(word, ("and", "or"))
    if word in words.DIVISION_WORDS:
        reader.read_as("/" if word == "div" else "%")
    elif keyword in ("and", "or"):
        report_keyword(reader, keyword)


def prefix_word(reader: Reader, start: int, name: ast.Expr) -> ast.Expr | None:
    """`NOT p`, `no p` and Haskell's `length v`, once the word has been read."""
    if not isinstance(name, ast.ExprVar) or name.name in reader.function.variables:
        return None
    if name.start != start or not (starts_argument(reader) or reader.kind == "not"):
        return None
    word = name.name.lower()
    if word == "length" and reader.kind == "ID" and reader.peek().kind not in ("(", "["):
        vector = reader.take()
        edits = reader.replacement(start, vector.start, "#")
        advice = shared.WRITE(form=f"#{vector.text}")
        reader.report(NO_OPERATOR(operator=name.name), advice, at=name, suggestion=edits)
        return ast.ExprVecLength(start, vector.end, vector.text)
    if word not in ("not", "no") and near_miss(word, ["not"]) is None:
        return None
    reader.move_to(reader.index - 1)
    report_keyword(reader, "not")
    reader.take()
    operand = reader.operation(NEGATION)
    return ast.ExprNot(start, reader.end, operand)


def keyword_as_variable(reader: Reader) -> None:
    """`fun := 1`."""
    is_first = reader.token.starts_line or reader.previous.kind == "{"
    if reader.peek().kind == ":=" and is_first:
        keyword_as_name(reader)


def keyword_as_name(reader: Reader) -> None:
    if reader.kind in KEYWORDS:
        word = reader.token.text
        reader.report(shared.RESERVED(word=word), shared.RESERVED_HELP(word=word))
        reader.function.may_assign_anything = True
        reader.read_as("ID")
