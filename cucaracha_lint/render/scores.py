"""The CSV file of `--scores`."""

from __future__ import annotations

import csv
import io

from . import wording as say
from .escaping import visible
from .judgement import Judgement, score

# A spreadsheet takes a cell that starts with one of these for a formula.
_OPENS_A_FORMULA = ("=", "+", "-", "@")


def render(judgement: Judgement, own_name: str, locale: str) -> bytes:
    """Outside a class the one row goes by `own_name`."""
    students = judgement.by_student()
    header = [say.STUDENT().word(locale)]
    for stage in next(iter(students.values())):
        header += [
            f"{stage.name} {each().word(locale).lower()}" for each in (say.PASSED, say.TOTAL)
        ]
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow([*header, say.REASON().word(locale), say.SCORE().word(locale)])
    for student, stages in students.items():
        counts = [count for each in stages for count in (each.passed, len(each.tests))]
        reasons = "; ".join(reason for each in stages for reason in each.reasons(locale))
        writer.writerow([_cell(student or own_name), *counts, _cell(reasons), score(stages)])
    # Without the byte-order mark, Excel would read accents in the system's old code page.
    return text.getvalue().encode("utf-8-sig")


def _cell(text: str) -> str:
    shown = visible(text)
    return f"'{shown}" if shown.lstrip().startswith(_OPENS_A_FORMULA) else shown
