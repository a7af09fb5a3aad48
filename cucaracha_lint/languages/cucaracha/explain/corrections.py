"""The last word on the edits of the rules: the costly ones are added, and the harmful ones go."""

from operator import attrgetter

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.recovery.withheld import withhold_edits
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.parsing.errors import MOST_ERRORS

# A rewrite may read a whole function, so only the first findings get one in each round.
_MOST_REWRITES = 2 * MOST_ERRORS


def with_rewrites(findings: list[Finding], program: Program) -> list[Finding]:
    """A finding's own rewrite comes second to the small edit that `causes` may have found."""
    wanting = [each for each in findings if each.rewrite and not each.fix]
    rewritten = {}
    for finding in sorted(wanting, key=attrgetter("start"))[:_MOST_REWRITES]:
        if finding.rewrite and not finding.suggestion:
            rewritten[finding] = finding.rewrite(finding)
    return [rewritten.get(each, each) if each.rewrite else each for each in findings]


def without_hazardous_edits(findings: list[Finding], program: Program) -> list[Finding]:
    """Such as one that would make `h := n // 2` valid. Recovery has seen to the syntax errors."""
    if "//" not in program.text:
        return findings
    edited: dict[ast.Function, list[Finding]] = {}
    for each in findings:
        has_edits = each.rule != "syntax-error" and (each.fix or each.suggestion)
        if has_edits and (function := program.function_at(each.start)):
            edited.setdefault(function, []).append(each)
    safe: dict[Finding, Finding] = {}
    for function, inside in edited.items():
        safe.update(zip(inside, withhold_edits(inside, function, program.text), strict=True))
    return [safe.get(each, each) for each in findings]
