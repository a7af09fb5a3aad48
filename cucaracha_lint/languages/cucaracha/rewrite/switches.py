"""C's `switch`, where no case runs on into the next and `default` comes last.

switch (n) {                ->      if n == 1 or n == 2 {
  case 1: case 2:                     b := 1
    b := 1 break                    } else {
  default: b := 0                     b := 0
}                                   }
"""

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import Case, Jump, Switch

from .jumps import jumps_of
from .layout import Lines
from .scope import Scope

_MOST_CASES = 30


def as_ifs(scope: Scope, switch: Switch) -> list[Replacement]:
    layout, cases = scope.layout, switch.cases
    if not (scope.is_understood and scope.may_split(switch) and 0 < len(cases) <= _MOST_CASES):
        return []
    has_inner_break = not set(jumps_of(scope, switch, "break")) <= set(map(_final_break, cases))
    endings = (each.body.statements[-1] for each in cases[:-1] if each.body.statements)
    runs_on = not all(isinstance(each, ast.StmtReturn | Jump) for each in endings)
    if has_inner_break or runs_on or any(each.value is None for each in [cases[0], *cases[:-1]]):
        return []
    if scope.calls_in(switch.subject):  # Each test would call it again.
        return []
    subject = layout.operand(switch.subject)
    branches: list[tuple[list[str], Lines]] = []
    tests: list[str] = []
    for case in cases:
        if case.value is None and tests:  # Those labels would be lost.
            return []
        if case.value:
            tests.append(f"{subject} == {layout.code(case.value)}")
        if case.body.statements or case is cases[-1]:
            start, end = layout.inside(case.body)
            jump = _final_break(case)
            branches.append((tests, layout.lines(start, jump.start if jump else end)))
            tests = []
    chain: Lines = []
    for tests, lines in reversed(branches):
        chain = layout.block(f"if {' or '.join(tests)}", lines, chain) if tests else lines
    return layout.replace_statement(switch, chain)


def _final_break(case: Case) -> Jump | None:
    last = case.body.statements[-1] if case.body.statements else None
    return last if isinstance(last, Jump) and last.word == "break" else None
