"""Saving programs as tests: `--keep` and `--generate`. Neither overwrites a file."""

from __future__ import annotations

import os
from hashlib import sha256

from cucaracha_lint.cli.io import files
from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.languages.cucaracha.random_programs.generator import random_program
from cucaracha_lint.languages.cucaracha.random_programs.printing import text_of
from cucaracha_lint.settings.expected_files import COURSE_SUFFIX, SUFFIX, TWIN_SUFFIX, expected_path
from cucaracha_lint.settings.problems import ProblemError

from . import wording as say
from .trials import Stage, Trial, name_of_random

_DIGITS_OF_A_NAME = 8


def generate(folder: str, seed: int, count: int) -> None:
    paths = [os.path.join(folder, name_of_random(number)) for number in range(1, count + 1)]
    for path in (each for program in paths for each in (program, expected_path(program))):
        if os.path.lexists(path):
            raise ProblemError(say.WOULD_OVERWRITE(path=Whole(path)))
    files.make_folder(folder)
    for number, path in enumerate(paths, 1):
        program = random_program(seed, number)
        files.write_new(path, text_of(program.tree).encode())
        files.write_new(expected_path(path), bytes(program.run.output))


def keep(folder: str, stage: Stage, trial: Trial) -> str:
    """Returns the test's path. It is named after its content, so a second run adds no copy."""
    suffix = ".tiny" if trial.case.language.name == "tiny" else COURSE_SUFFIX
    contents = {suffix: trial.data}
    if trial.case.expected:
        contents[SUFFIX] = trial.case.expected.as_saved
    if trial.twin:
        comment = f"// cucaracha-lint: expect-file[{trial.rule}]\n"
        contents = {
            suffix: (comment + trial.case.text).encode(errors="replace"),
            TWIN_SUFFIX: trial.twin.data,
        }
    name = f"{stage.name}-{sha256(contents[suffix]).hexdigest()[:_DIGITS_OF_A_NAME]}"
    for ending, data in contents.items():
        path = os.path.join(folder, name + ending)
        if not os.path.lexists(path):
            files.write_new(path, data)
    return os.path.join(folder, name + suffix)
