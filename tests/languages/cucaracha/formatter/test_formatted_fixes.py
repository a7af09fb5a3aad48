"""What a fix or a suggestion writes is in the formatter's style, whatever the `indent` setting."""

import random
import re

import pytest

from cucaracha_lint import format_source
from cucaracha_lint.core.language.front_end import RunBudget, Style, Warnings
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.pipeline.fixing import fix
from cucaracha_lint.core.text.edits import applied
from cucaracha_lint.languages.cucaracha import LANGUAGE
from tests.support.cases import HABIT_CASES
from tests.support.reference_parser import first_impossible_token
from tests.support.samples import REALISTIC

LEVELS = {2: "  ", 3: "   ", 8: " " * 8, "tab": "\t"}
each_indent = pytest.mark.parametrize("indent", LEVELS)

# Each is a pattern of formatted code, and the slip that takes its place.
SLIPS = [
    (r" := ", " = "),
    (r"(?m)(:= [^{}/\n]*[\w)])$", r"\1;"),
    (r" and ", " && "),
    (r" or ", " || "),
    (r"\bTrue\b", "true"),
    (r" : Int\b", " : int"),
    (r"(?m)\b(\w+) := \1 \+ 1$", r"\1++"),
    (r"(?m)\b(\w+) := \1 ([-+*]) (\w+)$", r"\1 \2= \3"),
    (r"(?m)(:= \w+) \* (\w+)$", r"\1 % \2"),
    (r"(?m)(:= \w+) - (\w+)$", r"\1 / \2"),
    (r"#(\w+)", r"len(\1)"),
    (r"\bputNum\(", "print("),
    (r"\bputChar\(10\)", 'putChar("Hi")'),
    (r"(?m)^([ \t]+)\} else \{$", r"\1} else if 1 < 2 {"),
    (r"(?m)^([ \t]+)\} else \{$", r"\1} elif 1 < 2 {\n\1} elif 2 < 3 {\n\1} else {"),
    (r"(?m)^([ \t]+)while (\w+) < (#?\w+) \{$", r"\1for (k = 0; k < \3; k++) {"),
    (r"(?m)^([ \t]+)(if [^{\n]*) \{\n(.*)\n\1\}$", r"\1\2:\n\3"),
    (r"(?m)^([ \t]+)(\w+ := \w+)$", r"\1if 1 < 2 { break }\n\1\2"),
    (r"(?m)^(fun .* : Int \{\n)([ \t]+)", r"\1\2if 1 < 2 {\n\2\2return 0\n\2}\n\2"),
]


def fixed(text, indent):
    style = Style(indent=LEVELS[indent])
    return fix(text, LANGUAGE, unsafe=True, warnings=set(LANGUAGE.warnings), style=style)[0]


@pytest.mark.parametrize("seed", range(40))
@each_indent
def test_a_formatted_program_with_slips_is_formatted_once_fixed(indent, seed):
    rng = random.Random(f"{indent} {seed}")
    for _ in range(20):
        text = formatted = format_source(rng.choice(REALISTIC).read_text("utf-8"), indent=indent)
        for pattern, slip in rng.sample(SLIPS, 3):
            if places := list(re.finditer(pattern, text)):
                place = rng.choice(places)
                text = text[: place.start()] + place.expand(slip) + text[place.end() :]
        result = fixed(text, indent)
        # Not every slip has a correction.
        if text != formatted and first_impossible_token(result) is None:
            assert format_source(result, indent=indent) == result
            return
    pytest.fail("no slip was corrected")


@each_indent
def test_each_habit_is_corrected_in_the_style(indent):
    def restyled(text):
        text = text.replace("{ }", "{}")
        return re.sub(r"(?m)^(  )+", lambda margin: LEVELS[indent] * (len(margin[0]) // 2), text)

    def lines(text):
        """The cases have no blank line between their functions."""
        return [line for line in text.splitlines() if line]

    untidy = {}
    for case in HABIT_CASES:
        result = fixed(restyled(case.text), indent)
        parses = first_impossible_token(result) is None
        if parses and lines(format_source(result, indent=indent)) != lines(result):
            untidy[case.name] = result
    assert untidy == {}


def test_the_editors_suggestion_follows_a_change_of_the_setting():
    front_end, text = (
        LANGUAGE.editor().front_end,
        "fun main() {\nfor i in range(3) { putNum(i) }\n}\n",
    )
    for level in LEVELS.values():
        [finding], _ = checking.check_expecting(
            text, LANGUAGE, Warnings(), RunBudget(0), front_end, Style(indent=level)
        )
        assert f"\n{level}i := i + 1\n" in applied(text, finding.fix or finding.suggestion)
