"""Random programs are well defined, the same everywhere, and reach what they aim at."""

from hashlib import sha256
from statistics import median

import pytest

from cucaracha_lint import format_source, parse
from cucaracha_lint.languages.cucaracha.random_programs import trees
from cucaracha_lint.languages.cucaracha.random_programs.generator import random_program
from cucaracha_lint.languages.cucaracha.random_programs.printing import PLAIN, text_of
from cucaracha_lint.languages.cucaracha.random_programs.shrinker import Specimen
from cucaracha_lint.languages.cucaracha.random_programs.strict_run import (
    NotWellDefinedError,
    StrictRun,
)
from cucaracha_lint.languages.cucaracha.random_programs.traits import traits_of
from tests.support.soundness import assert_sound

INTEGERS = ("ExprVar", "ExprVecLength", "ExprVecDeref", "ExprCall", "+", "-", "*")
BOOLEANS = ("ExprVar", "ExprCall", "ExprNot", "and", "or", "comparison")


@pytest.fixture(scope="module")
def programs():
    """Those of a run with no options."""
    return [random_program(1, number) for number in range(1, 201)]


@pytest.fixture(scope="module")
def traits(programs):
    specimens = (Specimen(tree, PLAIN, "", run) for tree, _, run in programs)
    return frozenset().union(*map(traits_of, specimens))


@pytest.mark.parametrize("seed", [1, 2, 2**64 - 1])
def test_they_are_sound(seed):
    for number in range(1, 201):
        assert_sound(seed, number)


def test_a_call_is_never_written_twice_to_make_equal_operands():
    """Were it one that prints, the order of the two would be open."""
    for seed in range(4, 9):
        for node in (
            each
            for number in range(1, 201)
            for each in trees.nodes(random_program(seed, number).tree)
        ):
            if node.kind in trees.COMPARISONS and node.parts[0].kind == "ExprCall":
                assert node.parts[0] is not node.parts[1]


def test_a_seed_gives_the_same_programs_on_every_system(programs):
    """A change to the generator changes this digest, and then the figures must be measured anew."""
    texts = "".join(text_of(tree, layout) for tree, layout, _ in programs)
    assert sha256(texts.encode()).hexdigest()[:16] == "b29f4b080c4ff111"


def test_they_are_formatted_start_small_and_can_be_read(programs):
    texts = [text_of(each.tree) for each in programs]
    assert [each for each in texts if format_source(each) != each] == []
    lines = [each.count("\n") for each in texts]
    assert median(lines[:10]) < 20 < median(lines) < 80
    assert all(0 < len(each.run.output) < 2000 for each in programs)


def test_each_leaves_something_out_so_that_an_unfinished_compiler_passes_some(programs):
    kinds = [{node.kind for node in trees.nodes(each.tree)} for each in programs]
    for kind in ("ExprVecMake", "StmtWhile", "StmtIfElse", "ExprCall", "*", "and", "StmtVecAssign"):
        assert 30 < sum(kind in each for each in kinds) < 170, kind


def test_every_form_stands_in_every_position(traits):
    operands = [(kind, side) for kind in ("+", "-", "*", "comparison") for side in (0, 1)]
    others = ["ExprVecMake", "ExprCall", "StmtCall", "putNum"]
    single = [(kind, 0) for kind in ("ExprVecDeref", "StmtVecAssign", "StmtAssign", "StmtReturn")]
    of_integers = [*operands, *((kind, None) for kind in others), *single, ("StmtVecAssign", 1)]
    conditions = ("StmtIf", "StmtIfElse", "StmtWhile", "ExprNot", "StmtAssign", "StmtReturn")
    of_booleans = [(kind, side) for kind in ("and", "or") for side in (0, 1)]
    of_booleans += [*((kind, 0) for kind in conditions), ("ExprCall", None), ("StmtCall", None)]
    wanted = {(*place, form) for place in of_integers for form in INTEGERS}
    wanted |= {(*place, form) for place in of_booleans for form in BOOLEANS}
    wanted |= {(kind, None, "ExprVecMake") for kind in ("ExprCall", "StmtCall")}
    assert wanted - traits == set()


def test_sizes_and_values_reach_the_edges(traits):
    sizes = {"results waiting": 25, "items of Function": 25, "variables": 35, "nesting": 12}
    wanted = {*sizes.items(), ("items of ExprVecMake", 40), ("ExprCall with results waiting", 15)}
    wanted |= {("value", each) for each in ("negative", "empty", "32 bits", "53 bits")}
    assert wanted - traits == set()


F = "fun f(v : Vec) : Int { v[0] := 5 return 1 } fun g() : Int { putNum(1) return 1 }"


def output_of(body):
    return StrictRun(trees.tree_of(parse(f"{F} fun main() {{ v := [1, 2] {body} }}")), 1000).output


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ("putNum(v[2])", "fault"),
        ("v[0 - 1] := 0", "fault"),
        ("if False { x := 1 } putNum(x)", "fault"),
        ("x := 2147483647 putNum(x * x * 4)", "overflow"),
        ("putNum(2147483648)", "literal"),
        ("putChar(128)", "character"),
        ("while True { }", "steps"),
        ("putNum(g() + g())", "order"),
        ("putNum(v[0] + f(v))", "order"),
        ("w := [f(v), 0, 2 * v[0]]", "order"),
        ("v[v[0]] := f(v)", "order"),
    ],
)
def test_a_strict_run_refuses_what_the_definition_leaves_open(body, reason):
    with pytest.raises(NotWellDefinedError, match=reason):
        output_of(body)


def test_and_no_more_than_that():
    assert output_of("putNum(v[1] + f(v) + g() + f([0])) putNum(v[0])") == b"155"
