"""Giving each finding its call, the function if the file lacks it, and help that says so."""

from __future__ import annotations

from collections.abc import Sequence

from cucaracha_lint.core.language.front_end import Style
from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.text.edits import compatible
from cucaracha_lint.languages.cucaracha.recovery.sections import source_of
from cucaracha_lint.languages.cucaracha.recovery.withheld import IF_IT_DIVIDES_HELP
from cucaracha_lint.parsing.errors import MOST_ERRORS
from cucaracha_lint.parsing.wording import WRITE

from .functions import OPERATIONS, Operation
from .hazards import hazardous
from .made_comments import set_made_comments_apart
from .program import Program, revealed
from .signs import negative_operand
from .symptoms import OPERATORS, comment_of, spelling

ADD_AND_CALL_HELP = Phrase(
    "add a function that {purpose}, and write `{call}`",
    "agregar una función que {purpose} y escribir `{call}`",
)
ADD_FUNCTION_HELP = Phrase(
    "Cucaracha does not come with `{name}`: add a function that {purpose}",
    "Cucaracha no incluye `{name}`: agregar una función que {purpose}",
)
NEGATIVE_OPERAND = Phrase(
    "this negative number may be divided, and languages differ: -7 by 2 is -3 in C and -4 in "
    "Python",
    "este número negativo puede llegar a dividirse, y los lenguajes difieren: -7 entre 2 da -3 en "
    "C y -4 en Python",
)


def add_arithmetic(symptoms: list[Finding], text: str, style: Style, unfixed_text: str) -> None:
    """`unfixed_text` is what the text was before any round of fixing."""
    source = source_of(text, style.indent)
    if not source.is_short:
        return
    # Each may read all of its function, so only the first ones get a suggestion in each round.
    chosen = sorted(symptoms, key=lambda each: each.start)[: 2 * MOST_ERRORS]
    chosen = set_made_comments_apart(chosen, source.layout, unfixed_text)
    comments = _dividing_comments(chosen, text)
    program = Program(revealed(text, set(comments.values())))
    if not program.is_understood:
        return
    suggester = _Suggester(program, text, style)
    for finding in chosen:
        if finding.rule == "undefined-function":
            suggester.define(finding)
        elif finding in comments:
            suggester.call(finding, comments[finding])
        else:
            suggester.call(finding, finding.start)


def _dividing_comments(findings: list[Finding], text: str) -> dict[Finding, int]:
    """A note only says that a comment may divide, as in `h = n // 2`, so that needs more."""
    comments = {each: at for each in findings if (at := comment_of(each)) is not None}
    is_only_noted = any(each.start != at for each, at in comments.items())
    likely = Program(text).likely_divisions() if is_only_noted else set()
    return {each: at for each, at in comments.items() if each.start == at or at in likely}


class _Suggester:
    def __init__(self, program: Program, written: str, style: Style) -> None:
        """`written` is the text with no comment revealed."""
        self._program = program
        self._written = written
        self._style = style
        self._added = {each: program.name_of_added(each) for each in OPERATIONS.values()}
        self._wanted: dict[str, bool] = {}
        # A revealed comment is no hazard to its own rewrite, but still is to any other.
        comments = {at for at in program.uses if written.startswith("//", at)}
        others = (program.uses.keys() - comments) | program.arithmetic_calls()
        functions = program.parsed.functions
        self._hazardous = hazardous(others, functions, written)
        self._hazardous |= hazardous(comments, functions, program.text)

    def define(self, finding: Finding) -> None:
        """For `abs(n)`, where no `abs` is defined."""
        name = self._written[finding.start : finding.end]
        operation = OPERATIONS[spelling(finding, self._written)]
        if self._is_wanted(operation, name):
            finding.suggestion = [self._definition(operation, name)]
            finding.help = ADD_FUNCTION_HELP(name=name, purpose=operation.purpose())

    def call(self, finding: Finding, operator_start: int) -> None:
        program = self._program
        use = program.uses.get(operator_start)
        if not use or not use.is_clear() or operator_start in self._hazardous:
            return
        is_pythons = self._written.startswith("//", operator_start)
        is_slash = use.operator.startswith("/") and not is_pythons
        if is_slash and use.scope.root in program.with_decimals:
            return
        if not program.whole_numbers(use.scope).include(use.node):
            return
        operation = OPERATIONS[OPERATORS[use.operator]]
        # Only Python has `//`, so its rounding is not in doubt.
        may_round_otherwise = operation.name != "pow" and not is_pythons
        if may_round_otherwise and (number := negative_operand(program, use)):
            finding.notes = [*finding.notes, (number.start, number.end, NEGATIVE_OPERAND())]
            return
        name = self._added[operation] or self._new_name(operation)
        edits = use.as_call(name)
        call = use.shown(edits)
        advice: Message = WRITE(form=call)
        if not self._added[operation]:
            advice = ADD_AND_CALL_HELP(purpose=operation.purpose(), call=call)
            definition = self._definition(operation, name)
            if definition[0] < use.node.end:  # The file ends in the middle of its function.
                return
            edits.append(definition)
        if finding.start != operator_start:
            advice = IF_IT_DIVIDES_HELP(division=advice)
            edits = compatible([edits, self._own_fix(finding)])[0]
        finding.suggestion, finding.help = edits, advice

    def _own_fix(self, finding: Finding) -> Sequence[Replacement]:
        """The one that was withheld because of the comment, such as `:=` for `=`."""
        errors = self._program.parsed.errors
        return next((each.fix for each in errors if each.start == finding.start), ())

    def _new_name(self, operation: Operation) -> str:
        is_wanted = self._is_wanted(operation, operation.name)
        return operation.name if is_wanted else self._program.free_name(operation)

    def _is_wanted(self, operation: Operation, name: str) -> bool:
        """One definition serves every call of the name, so all of them have to be clear."""
        if name not in self._wanted:
            program = self._program
            self._wanted[name] = program.is_wanted_as(operation, name) and not any(
                each.start in self._hazardous for each in program.calls_of(name)
            )
        return self._wanted[name]

    def _definition(self, operation: Operation, name: str) -> Replacement:
        return self._program.appending(operation.lines(name, self._style))
