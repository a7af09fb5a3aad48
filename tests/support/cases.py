"""The cases of habits and rules, which are files. `test_cases.py` says what each one asserts."""

import re

from .samples import ROOT, marked

TESTS = ROOT / "tests" / "languages" / "cucaracha"
HABIT_FOLDERS = [TESTS / "recovery" / "cases", TESTS / "rewrite" / "cases"]
RULES_FOLDER = TESTS / "rules"


class Case:
    def __init__(self, path):
        self.path = path
        self.name = path.relative_to(TESTS).with_suffix("").as_posix()
        written = path.read_bytes().decode()
        self.marks = marked(written)
        # A mark is a comment, and some rules read comments.
        self.text = re.sub(r" *//!.*", "", written)

    def __str__(self):
        return self.name

    def result(self, suffix):
        """The text of the file beside it, or None if there is none."""
        path = self.path.with_suffix(suffix)
        return path.read_bytes().decode() if path.exists() else None


def case_of(rule, name):
    return Case(_folder_of(rule) / f"{name}.cuca")


def cases_of(rule):
    return _cases_in([_folder_of(rule)])


def _folder_of(rule):
    return RULES_FOLDER / rule.replace("-", "_")


def _cases_in(folders):
    return [Case(path) for folder in folders for path in sorted(folder.glob("*.cuca"))]


HABIT_CASES = _cases_in(HABIT_FOLDERS)
RULE_CASES = _cases_in(sorted(each for each in RULES_FOLDER.iterdir() if each.is_dir()))
