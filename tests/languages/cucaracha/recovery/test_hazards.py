"""Model-written programs that tempt a fix to change what they mean.

`meant.json` has what each was meant to print, or null where only its writer could say.
"""

import json
import re
from collections import Counter

import pytest

from cucaracha_lint import check
from cucaracha_lint.core.language.front_end import DEFAULT_STYLE
from cucaracha_lint.languages.cucaracha.explain.arithmetic.functions import OPERATIONS
from tests.support.fixed_programs import GRADES, fixed, is_valid, prints
from tests.support.reference_parser import KEYWORDS
from tests.support.samples import ROOT

CORPUS = ROOT / "tests" / "corpus" / "hazards"
MEANT = json.loads((CORPUS / "meant.json").read_text("utf-8"))
MOST_GROWTH = 5

# Not taken from the linter's tables, which hold words that these programs use as names.
FOREIGN_WORDS = """
    program procedure def begin end var static for in range len length array of int integer void
    print printf sep write writeln Console WriteLine
"""
MAY_GO = {*KEYWORDS, *FOREIGN_WORDS.split()}
# Quoted text becomes character codes, and a Pascal program's title has nowhere to go.
NOT_CODE = re.compile(r"""//.*|"[^"\n]*"|'[^'\n]*'|^program \w+""")

each_grade = pytest.mark.parametrize("grade", GRADES)
each_program = pytest.mark.parametrize("name", MEANT)


def before_and_after(name, grade):
    text = (CORPUS / name).read_text("utf-8")
    return text, fixed(text, grade)


def without_added_functions(text):
    """Only one copy of each goes, so a second would still count."""
    for name, operation in OPERATIONS.items():
        text = text.replace("\n".join(operation.lines(name, DEFAULT_STYLE)), "", 1)
    return text


def names_and_numbers(text):
    words = re.findall(r"\w+", NOT_CODE.sub(" ", text))
    return Counter(word for word in words if word not in MAY_GO)


def comments(text):
    return Counter(comment.strip() for comment in re.findall(r"//(.*)", text))


def warns_of_division(text):
    return any(each.rule == "comment-as-division" for each in check(text, run_steps=0))


def test_every_program_has_its_meaning_written_down():
    assert {path.name for path in CORPUS.glob("*.cuca")} == MEANT.keys()


@each_grade
@each_program
def test_it_prints_what_was_meant_or_is_still_reported(name, grade):
    _, after = before_and_after(name, grade)
    assert not is_valid(after) or warns_of_division(after) or prints(after, MEANT[name]), after


@each_grade
@each_program
def test_no_name_number_or_comment_is_lost(name, grade):
    before, after = before_and_after(name, grade)
    if name.startswith("floor-division") and "fun div(" in after:
        before = before.replace("//", "/")  # What it hid is code now, and must all be there.
    after = without_added_functions(after)
    assert not names_and_numbers(before) - names_and_numbers(after), after
    assert not comments(before) - comments(after), after


@each_grade
@each_program
def test_fixes_do_not_pile_up(name, grade):
    before, after = before_and_after(name, grade)
    assert len(without_added_functions(after)) <= MOST_GROWTH * len(before)
