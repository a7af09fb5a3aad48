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


@pytest.mark.parametrize("statement", ["v[0] <- 2", "v[0]++", "v[0] += 1", "v[0] ← 2"])
@pytest.mark.parametrize("exit_line", ["if n > 1:\n    return", "if n > 1: return"])
def test_a_bare_return_does_not_take_the_next_statement_for_its_value(exit_line, statement):
    text = f"def f(n : Int):\n  v = [1]\n  {exit_line}\n  {statement}\n  print(v[0])\nf(1)\nf(2)\n"
    assert prints(fixed(text, "suggested"), "2\n")


def test_a_return_in_a_body_without_braces_may_have_its_value_on_the_next_line():
    text = "int f(int n) {\n  if (n > 1)\n    return\n      n + 1;\n  return 0;\n}\n"
    assert prints(fixed(text + "fun main() { putNum(f(2)) }\n", "suggested"), "3")


@each_grade
def test_an_unfinished_line_does_not_make_an_arrow_a_comparison(grade):
    text = "fun main() {\n  y := 1\n  p :=\n  y <- 2\n  putNum(y)\n}\n"
    assert fixed(text, grade) == text.replace("<-", ":=")


def test_on_a_line_that_continues_a_value_an_arrow_is_a_comparison():
    text = "fun main() {\n  y := 1\n  p := y > 0 or\n    y <-2\n  if p { putNum(y) }\n}\n"
    assert prints(fixed(text, "certain"), "1")
