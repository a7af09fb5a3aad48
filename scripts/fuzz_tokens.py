"""Fuzzing by tokens: real programs with a few of them changed, checked against properties.

`python -m scripts.fuzz_tokens COUNT [FIRST]` tries the inputs with those numbers, on every core.
"""

import os
import random
import sys
import traceback
from collections import Counter
from collections.abc import Sequence
from functools import cache
from multiprocessing import Pool
from pathlib import Path
from unittest.mock import patch

from cucaracha_lint import format_source, languages
from cucaracha_lint.cli.batch.job import report_on
from cucaracha_lint.core.language import pages
from cucaracha_lint.core.language.front_end import RunBudget, Warnings
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.pipeline.fixing import fix
from cucaracha_lint.languages.cucaracha.run import machine, trial
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.render import pretty
from cucaracha_lint.render.run import Run
from tests.support.cases import HABIT_CASES
from tests.support.mutation import FOREIGN_TOKENS, OWN_TOKENS, mutate, slip
from tests.support.reference_parser import first_impossible_token, tokens_of
from tests.support.samples import ROOT

LANGUAGE = languages.DEFAULT
WARNINGS = frozenset(LANGUAGE.warnings)
FOUND = Path(".tools/fuzz")
CORPUS = ROOT / "tests" / "corpus"
STEPS = 300
# The budget is looked at only in each round and call, so the code between them can overrun it.
SLACK_PER_CHARACTER = 20
BATCH = 2000


@cache
def seeds() -> tuple[list[str], list[float]]:
    """The programs, and weights that give each the same share of the time."""
    texts = [path.read_text("utf-8") for path in sorted(CORPUS.glob("*/*.cuca"))]
    if shared := os.environ.get("CUCARACHA_SHARED"):
        texts += [
            each.read_text("latin-1") for each in sorted(Path(shared).glob("course/*/*.input"))
        ]
    texts += [case.text for case in HABIT_CASES]
    for rule in LANGUAGE.rules:
        page = pages.load(rule, LANGUAGE, "en")
        texts += [page.bad, page.good]
    return texts, [1 / max(len(each), 150) for each in texts]


def program(number: int) -> str:
    rng = random.Random(number)
    [text] = rng.choices(*seeds())
    # A slip keeps the syntax, and so reaches the later stages.
    only_slips = rng.random() < 0.4
    for _ in range(rng.choice((1, 1, 2, 3))):
        if only_slips and tokens_of(text):
            text = slip(text, rng)
        else:
            text = mutate(text, rng, rng.choice((OWN_TOKENS, FOREIGN_TOKENS)))
    return text


def checked_within_budget(text: str) -> list[Finding]:
    runs: list[trial.Trial] = []
    real = trial.Trial

    def watched(functions: Sequence[CheckedFunction], budget: RunBudget) -> trial.Trial:
        runs.append(real(functions, budget))
        return runs[-1]

    with patch.object(trial, "Trial", watched):
        findings = checking.check(text, LANGUAGE, Warnings(WARNINGS), RunBudget(STEPS))
    most = STEPS * machine.UNITS_PER_STEP + SLACK_PER_CHARACTER * len(text)
    assert all(run.work <= most for run in runs), "the trial run left its budget"
    return findings


def check_nesting(text: str) -> None:
    """A finding's node is looked for from the root down, by its offset."""
    for node in walk(checking.parse(text, LANGUAGE)[0]):
        children = [each for each in node.children() if isinstance(each, Node)]
        is_nested = all(node.start <= each.start <= each.end <= node.end for each in children)
        assert is_nested, "a node does not hold its children"


def check_properties(text: str, number: int) -> str:
    """Returns how far the input got."""
    findings = checked_within_budget(text)
    rules = {each.rule for each in findings}
    parses = first_impossible_token(text) is None
    assert parses == ("syntax-error" not in rules), "the reference parser disagrees"
    assert all(0 <= each.start <= each.end <= len(text) for each in findings)
    if not parses:
        check_nesting(text)
    locale = "es" if number % 2 else "en"
    run = Run([report_on("a", text, findings, LANGUAGE.name, locale)], [], locale, str)
    assert "".join(pretty.render(run)).replace("\n", "").isprintable()
    is_valid = rules.isdisjoint(LANGUAGE.errors)
    assert not (is_valid and any(each.fix for each in findings)), "a valid program has a fix"
    unsafe = number % 4 < 2
    if any(each.fix or (unsafe and each.suggestion) for each in findings):
        fixed = fix(text, LANGUAGE, unsafe=unsafe, warnings=WARNINGS)[0]
        again = fix(fixed, LANGUAGE, unsafe=unsafe, warnings=WARNINGS - {"mixed-and-or"})
        assert again == (fixed, 0), "the fixes do not converge"
    if parses and number % 8 == 0:
        formatted = format_source(text)
        assert format_source(formatted) == formatted, "formatting does not converge"
    return "valid" if is_valid else "other errors" if parses else "syntax errors"


def try_batch(numbers: range) -> Counter[str]:
    outcomes: Counter[str] = Counter()
    for number in numbers:
        text = program(number)
        try:
            outcomes[check_properties(text, number)] += 1
        except Exception:
            outcomes["failed"] += 1
            (FOUND / f"{number}.cuca").write_bytes(text.encode())
            print(number, *traceback.format_exc().splitlines()[-4:], sep="\n", flush=True)
    return outcomes


def main(count: int, first: int = 0) -> int:
    FOUND.mkdir(parents=True, exist_ok=True)
    numbers = range(first, first + count)
    with Pool() as pool:
        batches = (numbers[start : start + BATCH] for start in range(0, count, BATCH))
        outcomes = sum(pool.imap_unordered(try_batch, batches), Counter[str]())
    print(f"{count} inputs: {dict(outcomes)}")
    return int("failed" in outcomes)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
