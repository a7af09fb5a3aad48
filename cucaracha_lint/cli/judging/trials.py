"""The stages of a compiler, and a test as one of them gets it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from cucaracha_lint import languages
from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.language.front_end import DEFAULT_RUN_STEPS
from cucaracha_lint.core.model.tree import dump_lines
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.pipeline.kinds_of_test import AST, OUTPUT
from cucaracha_lint.core.testing.case import DEFAULT_STEPS, Case, Expected
from cucaracha_lint.languages.cucaracha.random_programs.generator import RandomProgram
from cucaracha_lint.languages.cucaracha.random_programs.printing import PLAIN, text_of
from cucaracha_lint.languages.cucaracha.random_programs.shrinker import Demand, Specimen
from cucaracha_lint.settings.expected_files import COURSE_SUFFIX

Origin = Literal["suite", "random", "own"]


class Stage(NamedTuple):
    name: str
    demand: Demand

    @property
    def option(self) -> str:
        return f"--{self.name}"


PARSER, CHECKER = Stage("parser", "parse"), Stage("checker", "be accepted")
ASSEMBLY, RUNNER = Stage("assembly", "run"), Stage("runner", "run")
STAGES = (PARSER, CHECKER, ASSEMBLY, RUNNER)


@dataclass(frozen=True, eq=False)
class Trial:
    # Its path in reports.
    name: str
    origin: Origin
    # Its text is the one that the command gets, and `data` is that text as a file.
    case: Case
    data: bytes
    suffix: str = languages.DEFAULT.suffix
    # For one that must be rejected: the rule that it breaks, and the same program mended.
    rule: str | None = None
    twin: Trial | None = None
    # What it tests, in a sentence.
    about: str = ""
    # The file that `--test` would take, or which random program it is.
    source: str | int = ""
    specimen: Specimen | None = None


def plain_case(
    text: str, expected: Expected | None = None, language: Language = languages.DEFAULT
) -> Case:
    return Case(text, language, expected, DEFAULT_STEPS, DEFAULT_RUN_STEPS)


def own_ast(text: str, language: Language = languages.DEFAULT) -> Expected:
    tree, _ = checking.parse(text, language)
    return Expected(None, "".join(dump_lines(tree)).encode(), AST)


def case_of_specimen(specimen: Specimen, demand: Demand) -> Case:
    if specimen.run:
        return plain_case(specimen.text, Expected(None, bytes(specimen.run.output), OUTPUT))
    return plain_case(specimen.text, own_ast(specimen.text) if demand == "parse" else None)


def name_of_random(number: int) -> str:
    return f"random-{number:03}{COURSE_SUFFIX}"


def random_trials(programs: list[RandomProgram], demand: Demand) -> Iterator[Trial]:
    """Only the front end sees the odd layouts, so that a lexer's bug hides none of a back end's."""
    for number, (tree, odd_layout, run) in enumerate(programs, 1):
        layout = PLAIN if demand == "run" else odd_layout
        specimen = Specimen(tree, layout, text_of(tree, layout), run if demand == "run" else None)
        case = case_of_specimen(specimen, demand)
        yield Trial(
            name_of_random(number),
            "random",
            case,
            case.text.encode(),
            source=number,
            specimen=specimen,
        )
