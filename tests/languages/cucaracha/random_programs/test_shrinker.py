"""Shrinking, against stand-ins for a compiler that need no process."""

import pytest

from cucaracha_lint import check, format_source, parse
from cucaracha_lint.languages.cucaracha.random_programs.generator import random_program
from cucaracha_lint.languages.cucaracha.random_programs.printing import PLAIN
from cucaracha_lint.languages.cucaracha.random_programs.shrinker import Shrinker, specimen_of
from cucaracha_lint.languages.cucaracha.random_programs.trees import tree_of
from tests.conformance.planting import REFERENCE
from tests.support.samples import REALISTIC


def output_of(text):
    return REFERENCE.interpreter.output_of(REFERENCE.parser.parse(REFERENCE.lexer.tokens_of(text)))


def shrunk(tree, fails, demand="run"):
    tried = []

    def still_fails(specimen):
        tried.append(specimen.text)
        if demand == "run":
            assert check(specimen.text, ignore="all") == []
            assert output_of(specimen.text).encode() == specimen.run.output
        return fails(specimen.text)

    shrinker = Shrinker(specimen_of(tree, PLAIN, demand), demand, still_fails)
    shrinker.shrink()
    assert len(tried) == len(set(tried)) < 600
    assert format_source(shrinker.smallest.text) == shrinker.smallest.text
    return shrinker.smallest.text


def in_main(*lines):
    return "fun main() {\n" + "".join(f"  {line}\n" for line in lines) + "}\n"


@pytest.mark.parametrize("number", [40, 80, 120, 160])
def test_any_program_with_a_product_shrinks_to_one(number):
    tree = next(
        program.tree
        for program in (random_program(3, number + step) for step in range(40))
        if "*" in str(program.tree)
    )
    text = shrunk(tree, lambda text: "*" in text)
    assert ("0 * 0" in text, len(text.splitlines())) == (True, 3)


def test_a_written_program_shrinks_too():
    [path] = [each for each in REALISTIC if each.stem == "insertion-sort"]
    text = shrunk(tree_of(parse(path.read_text("utf-8"))), lambda text: "] :=" in text)
    assert ("v[0] := 0" in text, len(text.splitlines())) == (True, 4)


def test_only_the_name_that_matters_is_kept():
    text = "fun rbx(self : Int) : Int { rax := self return rax } fun main() { putNum(rbx(7)) }"
    assert shrunk(tree_of(parse(text)), lambda text: "rax :=" in text) == in_main("rax := 0")


def test_a_function_may_fail_without_being_called():
    text = "fun truth() : Bool { return 1 < 2 } fun main() { if truth() { putNum(1) } }"
    smallest = shrunk(tree_of(parse(text)), lambda text: "Bool" in text)
    assert smallest == f"fun f() : Bool {{ return True }}\n\n{in_main()}"


def test_a_parsers_test_need_not_stay_well_typed():
    tree = tree_of(parse("fun f(a : Vec) { x := g(1, not y) while x { h(#a) } }"))
    assert shrunk(tree, lambda text: "#" in text, "parse").count("\n") == 1
