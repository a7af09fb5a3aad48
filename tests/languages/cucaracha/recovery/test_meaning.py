"""Fixes keep what a program does, and all that its author wrote.

To see a seed's program: python -m tests.support.foreign_programs SEED
"""

import random
import re
from collections import Counter
from functools import cache

import pytest

from cucaracha_lint import check, languages, parse
from cucaracha_lint.core.pipeline.fixing import fix
from tests.support.foreign_programs import foreign_program
from tests.support.interpreter import Run
from tests.support.mutation import FOREIGN_TOKENS, OWN_TOKENS, mutate
from tests.support.reference_parser import KEYWORDS, tokens_of
from tests.support.samples import REALISTIC

SEEDS = range(150)
GRADES = {
    "certain": {},
    "suggested": {"unsafe": True, "warnings": frozenset(languages.DEFAULT.default_warnings)},
}

MUTANTS_OF_EACH_PROGRAM = 20
COMMENT_MARKERS = ("#", "--", "/*", "(*")
FOREIGN_WORDS = ("begin", "end", "then", "do", "mod", "break", "print", "si", "entonces")
FOREIGN_VOCABULARY = (*FOREIGN_TOKENS, *FOREIGN_WORDS, ",", "<-", "<>", "/=", "::", "?")
# Markers weigh more, since a fix that takes one for a comment is what hides code.
VOCABULARY = (*OWN_TOKENS, *FOREIGN_VOCABULARY, *COMMENT_MARKERS * 6)
TRANSLATABLE = set(re.findall(r"[a-z]+", " ".join(FOREIGN_VOCABULARY)))

each_grade = pytest.mark.parametrize("grade", GRADES)
program_of = cache(foreign_program)


@cache
def fixed(seed, grade):
    return fix(program_of(seed).text, languages.DEFAULT, **GRADES[grade])[0]


@cache
def is_valid(text):
    return not check(text, ignore=["all"], run_steps=0)


def valid_seeds(grade):
    return [seed for seed in SEEDS if is_valid(fixed(seed, grade))]


def prints_what_was_meant(seed, grade):
    run = Run(parse(fixed(seed, grade)), fuel=10_000)
    return run.stop is None and run.output == program_of(seed).output


def lost_comments(seed, grade):
    text = fixed(seed, grade)
    if is_valid(text):  # Otherwise, some may still have their foreign markers.
        text = "\n".join(re.findall(r"//.*", text))
    written = Counter(program_of(seed).comments)
    return [comment for comment, times in written.items() if text.count(comment) < times]


def before_and_after(seeds, grade):
    return f"seeds {seeds}; the first:\n{program_of(seeds[0]).text}\n{fixed(seeds[0], grade)}"


def names_and_numbers(text):
    words = (match[0] for match in tokens_of(text) if re.fullmatch(r"\w+", match[0], re.ASCII))
    return Counter(word for word in words if word not in KEYWORDS)


@each_grade
def test_a_program_made_valid_prints_what_was_meant(grade):
    changed = [seed for seed in valid_seeds(grade) if not prints_what_was_meant(seed, grade)]
    assert not changed, before_and_after(changed, grade)


@each_grade
def test_every_comment_survives(grade):
    damaged = [seed for seed in SEEDS if lost_comments(seed, grade)]
    assert not damaged, before_and_after(damaged, grade)


@pytest.mark.parametrize(("grade", "least_share"), [("certain", 0.05), ("suggested", 0.8)])
def test_enough_programs_are_made_valid(grade, least_share):
    invalid = [seed for seed in SEEDS if not is_valid(fixed(seed, grade))]
    made_valid = [seed for seed in valid_seeds(grade) if not is_valid(program_of(seed).text)]
    assert len(made_valid) >= least_share * len(SEEDS), before_and_after(invalid, grade)


@pytest.mark.parametrize("path", REALISTIC, ids=lambda path: path.stem)
def test_no_certain_fix_removes_code_or_makes_it_a_comment(path):
    text, rng = path.read_text(encoding="utf-8"), random.Random(path.stem)
    # A word that the program itself uses is code, even if another language has it too.
    translatable = TRANSLATABLE - names_and_numbers(text).keys()
    for _ in range(MUTANTS_OF_EACH_PROGRAM):
        mutant = mutate(text, rng, VOCABULARY)
        after, _ = fix(mutant, languages.DEFAULT)
        lost = (names_and_numbers(mutant) - names_and_numbers(after)).keys() - translatable
        assert not lost, set(mutant.splitlines()) ^ set(after.splitlines())
