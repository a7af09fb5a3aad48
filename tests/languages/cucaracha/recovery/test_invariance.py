"""What a fixed program prints does not depend on its names, its layout or its comments.

CUCARACHA_SEEDS sets how many variants of each kind are tried.
"""

import random
import re
from collections import Counter
from functools import cache
from itertools import count, islice
from typing import NamedTuple

import pytest

from tests.support import foreign_variants
from tests.support.fixed_programs import GRADES, fixed, is_valid, prints
from tests.support.foreign_programs import foreign_program
from tests.support.foreign_variants import Variant, vocabulary_words, words_of
from tests.support.sweeps import SEEDS

# The suggestions of these change the output on purpose, as by starting a product at 1.
CHANGING_THE_OUTPUT = ("no-effect", "comment-as-division")
# How many variants the suggestions must make valid, so that refusing them all is no way to pass.
# It is lower where a variant may rightly be refused, as `x = 5 // 2` is.
LEAST_SHARES = {
    foreign_variants.renamed_plainly: 0.7,
    foreign_variants.renamed_to_vocabulary: 0.5,
    foreign_variants.reindented: 0.7,
    foreign_variants.joined: 0.5,
    foreign_variants.commented: 0.4,
}

each_grade = pytest.mark.parametrize("grade", GRADES)
each_change = pytest.mark.parametrize("change", LEAST_SHARES)
program_of = cache(foreign_program)


class Trial(NamedTuple):
    seed: int
    variant: Variant
    after: str
    is_valid: bool


def trial(seed, variant, grade):
    after = fixed(variant.text, grade, ignoring=CHANGING_THE_OUTPUT)
    # Where `x = n // 2` is an error, it gets the suggestion of `comment-as-division` all the same.
    if "fun div(" in after and re.search(r"[\w)\]] +// ", variant.text):
        after = fixed(variant.text, "certain")
    return Trial(seed, variant, after, is_valid(after))


@cache
def trials(change, grade):
    variants = ((seed, change(program_of(seed), random.Random(seed))) for seed in count())
    suited = islice(((seed, variant) for seed, variant in variants if variant), SEEDS)
    return [trial(seed, variant, grade) for seed, variant in suited]


def require_none(failures):
    if failures:
        seeds = [each.seed for each in failures]
        _, variant, after, _ = shortest = min(failures, key=lambda each: len(each.variant.text))
        message = (
            f"seeds {seeds}; the shortest is {shortest.seed}:\n{variant.text}\nfixed:\n{after}"
        )
        pytest.fail(message, pytrace=False)


def loses_a_comment(trial):
    return any(
        len(re.findall(r"(?://|#|--|[/(]\*) *" + re.escape(comment), trial.after)) < times
        for comment, times in Counter(trial.variant.comments).items()
    )


def test_the_words_of_the_tables_are_found():
    assert {"numero", "fin", "y", "print", "length"} <= set(vocabulary_words())


@each_grade
@each_change
def test_a_variant_made_valid_prints_what_was_meant(change, grade):
    valid = [each for each in trials(change, grade) if each.is_valid]
    require_none([each for each in valid if not prints(each.after, program_of(each.seed).output)])


@each_grade
@each_change
def test_no_variable_or_function_is_lost(change, grade):
    require_none(
        [each for each in trials(change, grade) if each.variant.names - words_of(each.after)]
    )


@each_grade
@each_change
def test_no_comment_is_lost(change, grade):
    require_none([each for each in trials(change, grade) if loses_a_comment(each)])


@each_change
def test_enough_variants_are_made_valid(change):
    broken = [each for each in trials(change, "suggested") if not is_valid(each.variant.text)]
    made_valid = sum(each.is_valid for each in broken)
    assert made_valid >= LEAST_SHARES[change] * len(broken) > 0
