import pytest
import tree_sitter_tiny
from hypothesis import given, settings
from hypothesis import strategies as st
from tree_sitter import Language, Parser, Query, QueryCursor

from cucaracha_lint import check, dump_ast
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.core.pipeline.fixing import fix
from cucaracha_lint.languages.tiny import LANGUAGE, bottom_up, top_down
from cucaracha_lint.languages.tiny.grammar import GRAMMAR

OPERATORS = ("+", "-", "and", "or", "<", ">", "<=", ">=", "==", "!=", "*", "/")
VALUES = ("a", "b_1", "e", "numb", "true", "false", "1", "-2", "+0.5", "3e-2", "1.0E+7")
NOISE = (
    *OPERATORS,
    *VALUES,
    "num",
    "bool",
    "not",
    "&&",
    "&",
    ";",
    "=",
    "(",
    ")",
    ".",
    "_",
    "\f",
    "é",
)


def top_down_only(text):
    parsed = top_down.parse(text)
    return None if parsed.errors else parsed.program


both_parsers = pytest.mark.parametrize("parse", [bottom_up.parse, top_down_only])


def shape(node):
    if isinstance(node, str) or node.label() in ("id", "real"):
        return node if isinstance(node, str) else node.text
    return f"{node.label()}({', '.join(map(shape, node.children()))})"


@both_parsers
@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("a + b - c + d", "suma(resta(suma(a, b), c), d)"),
        ("a * b / c * d", "mul(div(mul(a, b), c), d)"),
        ("a and b and c", "conj(a, conj(b, c))"),
        ("a and b or c", "conj(a, disy(b, c))"),
        ("a or b + c and d", "suma(disy(a, b), conj(c, d))"),
        ("a - b and c", "resta(a, conj(b, c))"),
        ("a < b + 1", "suma(menor(a, b), 1)"),
        ("a > b and c >= d", "conj(mayor(a, b), mayori(c, d))"),
        ("a <= b or c == d", "disy(menori(a, b), igual(c, d))"),
        ("a * b != c / d", "distinto(mul(a, b), div(c, d))"),
        ("- a * - - b", "mul(signo(a), signo(signo(b)))"),
        ("not a * - not b", "mul(neg(a), signo(neg(b)))"),
        ("(a + b) * not (true or false)", "mul(suma(a, b), neg(disy(true(), false())))"),
        ("a - -1 -\b1", "resta(resta(a, -1), 1)"),
        ("--1", "signo(-1)"),
        *((each, each) for each in ("7", "+7", "-004", "1.50", "1e5", "1E+5", "-0.5e-07")),
    ],
)
def test_priority_associativity_and_numbers(parse, expression, expected):
    assert shape(parse(f"num x && x = {expression}").assignments[0].value) == expected


@both_parsers
def test_the_lists(parse):
    assert shape(parse("num a; bool b; num c && a = 1; b = 2")) == (
        "programa(dnCompuesta(dbCompuesta(dnSimple(a), b), c), lis(liSimple(a, 1), b, 2))"
    )
    assert dump_ast(parse("bool a && a = true")) == (
        "(programa\n  (dbSimple\n    a\n  )\n  (liSimple\n    a\n    (true\n    )\n  )\n)\n"
    )


@pytest.mark.parametrize(
    ("text", "cause", "fixed"),
    [
        ("num a && a = a or a @or a", "`or` cannot be chained", None),
        ("num a && a = a or a @and a", "`or` cannot be chained", None),
        ("num a && a = a < a @< a", "comparisons cannot be chained", None),
        ("num a && a = not @not a", "`not` needs parentheses after `not`", None),
        ("num a && a = a @-1", "needs a space after it: `a - 1`", "num a && a = a - 1"),
        ("num a && a = (a)@+1", "one number with its sign", "num a && a = (a) + 1"),
        ("num a && a = 1@.", "a digit after its point", "num a && a = 1.0"),
        ("num a && a = @.5", "a digit before its point", "num a && a = 0.5"),
        ("num a@; && a = 1", "`;` cannot come before `&&`", "num a && a = 1"),
        ("num a && a = 1@;\n", "`;` cannot come at the end", "num a && a = 1\n"),
        ("num a@ a = 1; a = 2", "`&&` is missing", None),
        ("num a;@ a = 1", "`&&` is missing", None),
        ("num a@", "`&&` is missing", None),
        ("num a@ num b && a = b", "a `;` is missing", None),
        ("num a && a = 1@ a = 2", "a `;` is missing", None),
        ("num a && a = 1; @num b; b = 2", "must come before `&&`", None),
        ("num a && a = a @&& a", "`&&` comes only once", None),
        ("num @and; num a && a = 1", "`and` is a keyword", None),
        ("num a && a @:= 1", "not `:=`", "num a && a = 1"),
        ("num a && a = 1 @// one", "no comments", None),
        ("num a && a = (1 + 2@", "expected an operator or `)`", None),
        ("num a && a = 1 + @* 2", "expected a value after `+`", None),
        ("num a && a = @_b", "a name starts with a letter", None),
        ("num a && a = 1@,5", "`1.5`", None),
        ("num a@, b && a = b", "`num a; num b`", None),
        ("num a && a = 1 @% 2", "what belongs here is an operator", None),
        ("@", "expected a declaration", None),
        ("num a &&@", "expected an assignment", None),
    ],
)
def test_a_refusal_names_its_cause(text, cause, fixed):
    column, text = text.index("@") + 1, text.replace("@", "")
    assert bottom_up.parse(text) is None
    [error] = check(text, language="tiny", ignore=["all"])
    assert (error.rule, error.span.column) == ("syntax-error", column)
    assert cause in f"{error.message} {error.help}"
    assert fix(text, LANGUAGE)[0] == (fixed or text)


def test_each_fix_may_uncover_the_next():
    assert fix("num a && a = a" + " -1" * 80, LANGUAGE) == ("num a && a = a" + " - 1" * 80, 80)


def random_expression(rng, depth):
    choice = rng.randrange(6) if depth else 0
    if choice <= 1:
        return [rng.choice(VALUES)]
    inner = random_expression(rng, depth - 1)
    if choice == 2:
        return ["(", *inner, ")"]
    if choice == 3:
        return [rng.choice(("-", "not")), *inner]
    return [*inner, rng.choice(OPERATORS), *random_expression(rng, depth - 1)]


def random_text(rng):
    tokens = ["num", "a", *rng.choice(([], [";", "bool", "e"])), "&&"]
    for _ in range(rng.randint(1, 3)):
        tokens += ["a", "=", *random_expression(rng, 3), ";"]
    tokens.pop()
    for _ in range(rng.choice((0, 0, 1, 2))):
        place = rng.randrange(len(tokens))
        tokens[place : place + rng.randint(0, 1)] = rng.choices(NOISE, k=rng.randint(0, 1))
    gaps = rng.choice(((" ", "\n", "\b", "\t", "\r\n"), (" ", " ", " ", "")))
    return "".join(token + rng.choice(gaps) for token in tokens)


@settings(max_examples=2000)
@given(st.randoms(use_true_random=True))
def test_the_parsers_accept_the_same_texts_and_build_the_same_ast(rng):
    text = random_text(rng)
    one, other = bottom_up.parse(text), top_down_only(text)
    assert (one is None) == (other is None)
    if one:
        assert dump_ast(one) == dump_ast(other)
        spans = [[(node.start, node.end) for node in walk(each)] for each in (one, other)]
        assert spans[0] == spans[1]
    else:
        fixed = fix(text, LANGUAGE)[0]
        assert fix(fixed, LANGUAGE)[1] == 0


def test_the_director_sets_have_no_conflict():
    for name, choices in GRAMMAR.productions.items():
        directors = [kind for choice in choices for kind in GRAMMAR.director(name, choice)]
        assert len(directors) == len(set(directors)), name


def test_first_and_follow():
    assert GRAMMAR.first["e0"] == {"NUMR", "VAR", "true", "false", "(", "-", "not"}
    assert GRAMMAR.follow["e1"] == {"+", "-", ")", ";", "EOF"}
    assert GRAMMAR.director("more_declarations", ()) == {"&&"}


@pytest.mark.parametrize(
    ("query", "capture"),
    [("highlights", "number"), ("locals", "local.definition"), ("tags", "name")],
)
def test_queries(query, capture):
    grammar = Language(tree_sitter_tiny.language())
    root = Parser(grammar).parse(b"num a && a = 1").root_node
    assert (
        len(QueryCursor(Query(grammar, tree_sitter_tiny.query(query))).captures(root)[capture]) == 1
    )
