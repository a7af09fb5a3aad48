"""From a program to its findings. Start reading here.

    text -> Program -> rules -> reconcile -> explain -> findings

Most files are clean, so each stage is imported only if there is something for it to do.
"""

from collections.abc import Set

from cucaracha_lint.core.language.front_end import Warnings
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha import rules

from .program import Program
from .rules.applying import findings_about, findings_in_functions, findings_in_program

_ARITHMETIC_RULES = ("syntax-error", "undefined-function", "comment-as-division")


def check(program: Program, warnings: Warnings, unfixed_text: str) -> list[Finding]:
    """`unfixed_text` is what the text was before any round of fixing."""
    findings = program.parsed.errors + findings_about(program.table.mistakes, program)
    findings += _function_findings(program, warnings)
    findings += findings_in_program(program, warnings.on)
    findings += _run_time_findings(program, warnings)

    fired = {each.rule for each in findings}
    if not fired.isdisjoint(rules.INTENT_WARNINGS):
        from .reconcile import surest_on_each_line

        findings = surest_on_each_line(findings, program.text, warnings.on)
    suggests = program.purpose != "fixes"
    if suggests and not fired.isdisjoint(rules.STATIC_ERRORS):
        from .explain.causes.choice import with_causes

        findings = with_causes(findings, program)
    if any(each.rule != "syntax-error" and each.may_edit() for each in findings):
        from .explain.corrections import with_rewrites, without_hazardous_edits

        findings = without_hazardous_edits(with_rewrites(findings, program), program)
    if suggests and not fired.isdisjoint(_ARITHMETIC_RULES):
        from .explain.arithmetic import add_arithmetic

        findings = add_arithmetic(findings, program, unfixed_text)
    if any(each.fix or each.suggestion for each in findings):
        from .explain.losses import without_lossy_edits

        findings = without_lossy_edits(findings, program.text)
    return findings


def _function_findings(program: Program, warnings: Warnings) -> list[Finding]:
    by_function = dict(findings_in_functions(program, warnings.on))
    if faulty := [checked for checked in by_function if checked.has_errors]:
        from .reconcile import beside_errors

        for each in faulty:
            by_function[each] = beside_errors(by_function[each], each, program.parsed.errors)
    return [finding for found in by_function.values() for finding in found]


def _run_time_findings(program: Program, warnings: Warnings) -> list[Finding]:
    """What the flow analysis foresees and what the trial run meets, as one list."""
    run = program.run
    if not run and rules.FLOW_WARNINGS.isdisjoint(warnings.on):
        return []
    # An ignore comment is in use even if the run disproves its warning, which must be known.
    has_directives = "cucaracha-lint" in program.text
    wants_more_than_faults = not (rules.FLOW_WARNINGS - rules.JUDGED_BY_RUN).isdisjoint(warnings.on)
    facts = program.flow_facts(trusts_the_run=not (has_directives or wants_more_than_faults))
    findings = findings_about(facts, program, warnings.on)
    if findings or (run and run.faults):
        from .reconcile import one_for_each_place, with_faults

        findings = one_for_each_place(findings)
        if run:
            findings = with_faults(findings, run, program, warnings)
    return findings + findings_about(run.oddities.values() if run else (), program)


def unexplored(program: Program) -> Set[str]:
    """The warnings that may have been missed, because no trial run got to the program's end."""
    if program.awaits_run:
        return rules.JUDGED_BY_RUN
    return frozenset() if program.run and program.run.has_finished else rules.RUN_WARNINGS
