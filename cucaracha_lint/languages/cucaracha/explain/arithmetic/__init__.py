"""The arithmetic that Cucaracha lacks: suggestions that add a function and call it.

    mid := (lo + hi) / 2     ->      mid := div(lo + hi, 2)

- `symptoms`: which findings may be about it. The other modules load only if there is one.
- `functions`: the functions that are added, and how to know one that is already there.
- `operands`: whether a value is surely a whole number.
- `signs`: whether a negative number may reach a division.
- `comments`: which `//` to read as a division.
- `calls`: the edits that turn an operator into a call.
- `survey`: the file's uses of it, its free names, and the place for a new function.
- `suggesting`: each finding's suggestion and help.
"""

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program

from .symptoms import is_symptom


def add_arithmetic(findings: list[Finding], program: Program, unfixed_text: str) -> list[Finding]:
    """All the findings, in order. `unfixed_text` is the text before any round of fixing."""
    symptoms = [each for each in findings if is_symptom(each, program.text)]
    if not symptoms:
        return findings
    from .suggesting import with_suggestions

    improved = with_suggestions(symptoms, program, unfixed_text)
    return [improved.get(each, each) for each in findings]
