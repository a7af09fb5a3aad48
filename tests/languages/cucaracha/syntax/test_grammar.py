"""The grammar accepts exactly the language, and the AST is the definition's."""

import pytest
import tree_sitter_cucaracha
from hypothesis import given, settings
from hypothesis import strategies as st
from tree_sitter import Language, Parser, Query, QueryCursor

from cucaracha_lint import ParseError, ast, check, dump_ast, parse
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.recovery.sections import source_of
from tests.support.mutation import FOREIGN_TOKENS, OWN_TOKENS, mutate
from tests.support.printing import scattered, tidy
from tests.support.random_programs import random_program
from tests.support.reference_parser import KEYWORDS, first_impossible_token

GRAMMAR = Language(tree_sitter_cucaracha.language())
randoms = st.randoms(use_true_random=True)


def tree_of(text):
    return Parser(GRAMMAR).parse(text.encode()).root_node


def value_of(expression):
    return parse(f"fun main() {{ x := {expression} }}").functions[0].body.statements[0].value


def assert_refused(text):
    assert tree_of(text).has_error
    assert "syntax-error" in [each.rule for each in check(text)]
    with pytest.raises(ParseError):
        parse(text)


@pytest.mark.parametrize(
    "body",
    [
        *("x := -2", "x := a == b == c", "x := 1 + not b", "x := a < not b", "x := v[0][1]"),
        *("x := [1, 2][0]", "x := #(v)", "x := 4 / 2", "x := 4 % 2", "x := [1,]", "f(1,)"),
        *("if a { } else if b { }", "return", "x := 1;", "{ }", "x :=\f1", "x :=\v1", "x := é"),
    ],
)
def test_refused_statement(body):
    assert_refused(f"fun main() {{ {body} }}")


@pytest.mark.parametrize("header", ["f() : Unit", "f(a : Int,)", "f(a : Unit)", "f"])
def test_refused_header(header):
    assert_refused(f"fun {header} {{ }}")


@pytest.mark.parametrize("keyword", KEYWORDS)
@pytest.mark.parametrize(
    "template",
    [
        "fun @() { }",
        "fun f(@ : Int) { }",
        "fun f() { @ := 1 }",
        "fun f() { @() }",
        "fun f() { x := #@ }",
        "fun f() { x := @[0] := 1 }",
    ],
)
def test_a_keyword_is_never_a_name(keyword, template):
    assert_refused(template.replace("@", keyword))


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("a or b and c", "(a or b) and c"),
        ("not 5 < 2 + 3 * 2 and p", "(not (5 < (2 + (3 * 2)))) and p"),
        ("a - b - c + d", "((a - b) - c) + d"),
        ("a * b * c", "(a * b) * c"),
        ("007", "7"),
        ("000", "0"),
    ],
)
def test_grouping(written, meant):
    assert dump_ast(value_of(written)) == dump_ast(value_of(meant))


def test_the_text_format():
    assert dump_ast(parse("")) == "(Program\n)\n"
    assert dump_ast(parse("fun f(b : Bool) {x:=1y:=b or [] }")).split("\n") == [
        *("(Program", "  (Function", "    f", "    Unit"),
        *("    (Parameter", "      b", "      Bool", "    )", "    (Block"),
        *("      (StmtAssign", "        x", "        (ExprConstNum", "          1", "        )"),
        *("      )", "      (StmtAssign", "        y", "        (ExprOr", "          (ExprVar"),
        *("            b", "          )", "          (ExprVecMake", "          )", "        )"),
        *("      )", "    )", "  )", ")", ""),
    ]


def test_a_number_of_any_length_has_a_value():
    assert value_of("1" + "0" * 6000).value == 10**6000


@given(randoms)
def test_a_printed_program_comes_back_with_no_error(rng):
    program = random_program(rng)
    text = scattered(program, rng)
    assert dump_ast(parse(text)) == dump_ast(program)
    assert check(text, ignore=["all"]) == []


@given(randoms)
def test_the_span_of_an_expression_holds_exactly_its_text(rng):
    text = scattered(random_program(rng, 2), rng)
    for node in list(walk(parse(text)))[1:]:
        source = text[node.start : node.end]
        assert source == source.strip()
        if isinstance(node, ast.Expr):
            assert dump_ast(value_of(source)) == dump_ast(node)


def with_spans(function):
    spans = [(node.start, node.end) for node in walk(function)]
    return dump_ast(function), spans, function.name_start, function.header_end


@settings(max_examples=1000)
@given(randoms, st.integers(0, 3))
def test_tree_sitter_and_error_recovery_accept_the_same_texts(rng, mutations):
    text = tidy(random_program(rng, 2))
    for _ in range(mutations):
        text = mutate(text, rng, OWN_TOKENS + FOREIGN_TOKENS)
    if rng.random() < 0.3:
        text = "".join(each for each in text if each != " " or rng.random() < 0.9)
    refused = tree_of(text).has_error
    recovered = source_of(text, "  ").whole
    assert bool(recovered.errors) == refused
    if not refused:
        assert list(map(with_spans, recovered.functions)) == list(
            map(with_spans, parse(text).functions)
        )
    assert (first_impossible_token(text) is not None) == refused


@pytest.mark.parametrize(
    ("query", "capture", "texts"),
    [
        ("highlights", "function.builtin", ["putNum"]),
        ("highlights", "keyword", ["fun", "return"]),
        ("locals", "local.definition", ["n", "v"]),
        ("locals", "local.reference", ["n", "v", "n", "n"]),
        ("tags", "name", ["f", "putNum", "g"]),
    ],
)
def test_queries(query, capture, texts):
    root = tree_of("fun f(n : Int) : Int { v := [n] putNum(#v + n) return g(n) }")
    nodes = QueryCursor(Query(GRAMMAR, tree_sitter_cucaracha.query(query))).captures(root)[capture]
    assert [node.text.decode() for node in sorted(set(nodes), key=lambda n: n.start_byte)] == texts
