"""Parsing in parts gives what parsing whole gives."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cucaracha_lint import parse
from cucaracha_lint.core.model.tree import dump_lines, walk
from cucaracha_lint.languages.cucaracha.syntax import in_parts, parser
from cucaracha_lint.languages.cucaracha.syntax.cst_to_ast import parse_whole
from cucaracha_lint.parsing.trees import one_byte_each
from tests.support.mutation import mutate
from tests.support.printing import scattered, tidy
from tests.support.random_programs import random_program

randoms = st.randoms(use_true_random=True)


def described(functions):
    return functions and [
        ([*dump_lines(function)], [(node.start, node.end) for node in walk(function)])
        for function in functions
    ]


def assert_same(text, part_size):
    data = one_byte_each(text)
    whole = described(parse_whole(text, 0, data))
    assert described(in_parts.parse_in_parts(text, 0, data, part_size)) == whole


@given(randoms, st.integers(1, 60))
def test_a_program_gets_the_same_tree(rng, part_size):
    assert_same(
        rng.choice((tidy, lambda each: scattered(each, rng)))(random_program(rng)), part_size
    )


@given(randoms, st.integers(1, 60))
def test_a_mutant_gets_the_same_verdict(rng, part_size):
    assert_same(mutate(tidy(random_program(rng)), rng), part_size)


@pytest.mark.parametrize(
    "body",
    [
        "x:=1y:=2z:=3if x<y{}else{}v[0]:=1v[1]:=2",
        "x := (1, 2, 3, 4)",
        "x := v[1, 2, 3, 4]",
        "x := [1, 2, 3, 4,]",
        "if p x := 1 y := 2 z := 3 { }",
        "x := 1 // , y := 2 }\n y := 2 z := 3",
    ],
)
def test_what_only_looks_like_a_list_is_not_taken_for_one(body):
    assert_same(f"fun f(a : Int, b : Int, c : Int) {{ {body} }}", 1)


def test_no_tree_holds_much_of_a_very_long_text(monkeypatch):
    sizes = []

    def watched(text, start, data):
        sizes.append(len(data.replace(b" ", b"")))
        return parse_whole(text, start, data)

    monkeypatch.setattr(parser, "_LONGEST_PARSED_WHOLE", 1000)
    monkeypatch.setattr(in_parts, "parse_whole", watched)
    [main] = parse(f"fun main() {{ v := [{'1,' * 100_000}1] }}").functions
    assert len(main.body.statements[0].value.elements) == 100_001
    assert max(sizes) < 60_000
