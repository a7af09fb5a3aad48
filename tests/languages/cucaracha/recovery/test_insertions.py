"""What is put between any two tokens of a broken program is still there after the corrections."""

import random
import re

import pytest

from cucaracha_lint import parse
from cucaracha_lint.languages.cucaracha.syntax.lexer import read_tokens
from tests.support.cases import HABIT_CASES, RULE_CASES
from tests.support.fixed_programs import fixed, is_valid
from tests.support.interpreter import Run
from tests.support.samples import ROOT
from tests.support.sweeps import SEEDS

BEGINNERS = sorted((ROOT / "tests" / "corpus" / "beginners").glob("*.cuca"))
PROGRAMS = [path.read_text("utf-8") for path in BEGINNERS] + [
    case.text
    for case in HABIT_CASES + RULE_CASES
    if case.result(".fixed") or case.result(".suggested")
]


def with_insertion(seed, insertion):
    """A program, and the same with the insertion after one of its tokens."""
    rng = random.Random(seed)
    text = rng.choice(PROGRAMS)
    at = rng.choice(read_tokens(text, 0, len(text))[0][:-1]).end
    return text, text[:at] + insertion + text[at:]


def output_of(text):
    return Run(parse(text), fuel=10_000).output if is_valid(text) else None


@pytest.mark.parametrize("comment", [" /* my note */", " (* my note *)", " // my note\n"])
def test_a_comment_stays_a_comment_and_hides_no_code(comment):
    for seed in range(SEEDS):
        text, commented = with_insertion(seed, comment)
        after = fixed(commented, "suggested")
        assert re.search(r"(//|/\*|\(\*).*my note", after), f"{commented}\nfixed:\n{after}"
        # What was meant may change with a line end, or where a `//` no longer follows its value.
        means_the_same = "\n" not in comment and f"{comment} //" not in commented
        if means_the_same and (output := output_of(after)) is not None:
            assert output == output_of(fixed(text, "suggested")), f"{commented}\nfixed:\n{after}"


@pytest.mark.parametrize("character", "²ⁿ₁½√°\xad\u2062")
def test_a_character_that_may_mean_something_stays(character):
    for seed in range(SEEDS):
        _, text = with_insertion(seed, character)
        after = fixed(text, "suggested")
        assert character in after, f"{text}\nfixed:\n{after}"
