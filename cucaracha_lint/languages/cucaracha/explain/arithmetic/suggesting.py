"""Giving each finding its call, the function if the file lacks it, and help that says so."""

from __future__ import annotations

from collections.abc import Sequence

from cucaracha_lint.core.language.front_end import Style
from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.text.edits import compatible
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.recovery.sections import source_of
from cucaracha_lint.languages.cucaracha.recovery.withheld import IF_IT_DIVIDES_HELP, hazardous
from cucaracha_lint.parsing.errors import MOST_ERRORS
from cucaracha_lint.parsing.wording import WRITE

from .comments import dividing, is_as_written, revealed, set_apart, without_comments_on_calls
from .functions import OPERATIONS, Operation
from .operands import WholeNumbers
from .signs import Signs
from .survey import Survey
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


def with_suggestions(
    symptoms: list[Finding], program: Program, unfixed_text: str
) -> dict[Finding, Finding]:
    """For each that we can help with, the finding that takes its place."""
    text, style = program.text, program.style
    source = source_of(text, style.indent)
    if not source.is_short:
        return {}
    # Each may read all of its function, so only the first ones get a suggestion in each round.
    chosen = sorted(symptoms, key=lambda each: each.start)[: 2 * MOST_ERRORS]
    improved, comments = {}, {}
    for finding in chosen:
        if (at := comment_of(finding, text)) is None:
            continue
        if is_as_written(at, text, unfixed_text):
            comments[finding] = at
        else:
            edits = set_apart(at, source.layout, unfixed_text)
            improved[finding] = finding._replace(suggestion=edits)
    divisions = dividing(comments, text)
    if divisions or program.purpose == "report":  # A report has only the first errors.
        program = Program(revealed(text, set(divisions.values())), "comparison")
    survey = Survey(program)
    if survey.is_understood:
        suggester = _Suggester(survey, text, style)
        for finding in chosen:
            if finding.rule == "undefined-function":
                improved[finding] = suggester.define(finding)
            elif finding not in improved:
                improved[finding] = suggester.call(finding, divisions.get(finding, finding.start))
    return improved


class _Suggester:
    def __init__(self, survey: Survey, written: str, style: Style) -> None:
        """`written` is the text with no comment revealed."""
        self._survey = survey
        self._signs = Signs(survey)
        self._whole_numbers = WholeNumbers(survey)
        self._written = written
        self._style = style
        self._added = {each: survey.name_of_added(each) for each in OPERATIONS.values()}
        self._wanted: dict[str, bool] = {}
        # A revealed comment is no hazard to its own rewrite, but still is to any other.
        comments = {at for at in survey.uses if written.startswith("//", at)}
        others = (survey.uses.keys() - comments) | survey.arithmetic_calls()
        self._hazardous = self._withheld(others, written) | self._withheld(comments, survey.text)

    def _withheld(self, offsets: set[int], text: str) -> set[int]:
        """Those in a statement that must stay invalid."""
        functions = self._survey.parsed.functions
        text = without_comments_on_calls(text, functions)
        found: set[int] = set()
        for function in functions:
            if inside := [at for at in offsets if function.start <= at < function.end]:
                found |= hazardous(inside, function, text)
        return found

    def define(self, finding: Finding) -> Finding:
        """For `abs(n)`, where no `abs` is defined."""
        name = self._written[finding.start : finding.end]
        operation = OPERATIONS[spelling(finding, self._written)]
        if not self._is_wanted(operation, name):
            return finding
        advice = ADD_FUNCTION_HELP(name=name, purpose=operation.purpose())
        return finding._replace(suggestion=[self._definition(operation, name)], help=advice)

    def call(self, finding: Finding, operator_start: int) -> Finding:
        """For `a / b`, and the other operators that Cucaracha lacks."""
        survey = self._survey
        use = survey.uses.get(operator_start)
        if not use or not use.is_clear() or operator_start in self._hazardous:
            return finding
        is_pythons = self._written.startswith("//", operator_start)
        is_slash = use.operator.startswith("/") and not is_pythons
        if is_slash and use.scope.root in survey.with_decimals:
            return finding
        if not self._whole_numbers.include(use.scope, use.node):
            return finding
        operation = OPERATIONS[OPERATORS[use.operator]]
        # Only Python has `//`, so its rounding is not in doubt.
        may_round_otherwise = operation.name != "pow" and not is_pythons
        if may_round_otherwise and (number := self._signs.negative_operand(use)):
            note = number.start, number.end, NEGATIVE_OPERAND()
            return finding._replace(notes=[*finding.notes, note])
        name = self._added[operation] or self._new_name(operation)
        edits = use.as_call(name)
        call = use.shown(edits)
        advice: Message = WRITE(form=call)
        if not self._added[operation]:
            advice = ADD_AND_CALL_HELP(purpose=operation.purpose(), call=call)
            definition = self._definition(operation, name)
            if definition[0] < use.node.end:  # The file ends in the middle of its function.
                return finding
            edits.append(definition)
        if finding.start != operator_start:
            advice = IF_IT_DIVIDES_HELP(division=advice)
            edits = compatible([edits, self._own_fix(finding)])[0]
        return finding._replace(suggestion=edits, help=advice)

    def _own_fix(self, finding: Finding) -> Sequence[Replacement]:
        """The one that was withheld because of the comment, such as `:=` for `=`."""
        errors = self._survey.parsed.errors
        return next((each.fix for each in errors if each.start == finding.start), ())

    def _new_name(self, operation: Operation) -> str:
        is_wanted = self._is_wanted(operation, operation.name)
        return operation.name if is_wanted else self._survey.free_name(operation)

    def _is_wanted(self, operation: Operation, name: str) -> bool:
        """One definition serves every call of the name, so all of them have to be clear."""
        if name not in self._wanted:
            calls = [] if name in self._survey.defined else self._survey.calls_of(name)
            self._wanted[name] = bool(calls) and all(
                each.start not in self._hazardous and self._whole_numbers.fit(each, operation)
                for each in calls
            )
        return self._wanted[name]

    def _definition(self, operation: Operation, name: str) -> Replacement:
        return self._survey.appending(operation.lines(name, self._style))
