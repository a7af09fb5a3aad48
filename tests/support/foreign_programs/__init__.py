"""Runnable programs written with other languages' habits, and what each is meant to print.

To see one: python -m tests.support.foreign_programs SEED
"""

import random
from typing import NamedTuple

from .evaluator import UndefinedError, output_of
from .generator import random_functions
from .statement_text import written
from .styles import Style, random_style


class ForeignProgram(NamedTuple):
    text: str
    output: str
    comments: list[str]
    style: Style


def foreign_program(seed):
    rng = random.Random(seed)
    style = random_style(rng)
    while True:
        functions = random_functions(rng, style)
        try:
            output = output_of(functions)
        except UndefinedError:
            continue  # Drawing again is simpler than a generator that can never go wrong.
        text, comments = written(functions, rng, style)
        return ForeignProgram(text, output, comments, style)
