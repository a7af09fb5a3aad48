"""`ignore[...]` and `ignore-file[...]` comments, and the warning for those that do nothing."""

import re
from collections.abc import Iterator, Set

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.messages import wording as say
from cucaracha_lint.core.messages.spelling import nearest
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.text.lines import Lines

_RULE = "unused-suppression"
_WHOLE_FILE = 0
_DIRECTIVE = r"[ \t]*cucaracha-lint[ \t]*:[ \t]*(?:ignore(-file)?[ \t]*\[([^\]\r\n]*)\])?"


class _Suppression:
    """One name in a comment's brackets. The rule is empty where the comment names none."""

    def __init__(self, rule: str, line: int, start: int, end: int) -> None:
        self.rule = rule
        self.line = line
        self.start = start
        self.end = end


def suppress(
    findings: list[Finding], text: str, language: Language, warnings: Set[str], unexplored: Set[str]
) -> list[Finding]:
    lines = Lines(text)
    suppressions = list(_read_comments(text, lines, language.comment_marker or ""))
    offered = {(each.rule, each.line) for each in suppressions}
    used: set[tuple[str, int]] = set()

    def silenced(finding: Finding) -> bool:
        places = (lines.number(finding.start), _WHOLE_FILE)
        matches = offered & {(rule, line) for rule in (finding.rule, "all") for line in places}
        if finding.rule == _RULE:
            # Else `ignore[all]` would always hide its own uselessness.
            matches = {match for match in matches if match[0] == _RULE}
        used.update(matches)
        return bool(matches)

    kept = [each for each in findings if each.rule in language.errors or not silenced(each)]
    if _RULE in warnings:
        # A warning that was not looked for may well be there: errors stop some analyses,
        # and a fault stops the trial run.
        has_errors = any(each.rule in language.errors for each in kept)
        looked_for = set() if has_errors else set(warnings) - {_RULE, *unexplored}
        if looked_for | {_RULE} >= set(language.default_warnings):
            looked_for.add("all")
        complaints = [
            _complaint(each, language, looked_for)
            for each in suppressions
            if (each.rule, each.line) not in used
        ]
        kept += [each for each in complaints if each and not silenced(each)]
    return kept


def _read_comments(text: str, lines: Lines, marker: str) -> Iterator[_Suppression]:
    next_code_line = 0
    for comment in re.finditer(re.escape(marker) + _DIRECTIVE, text):
        own_line = line = lines.number(comment.start())
        if comment[1]:
            line = _WHOLE_FILE
        elif lines.text(line).lstrip().startswith(marker):
            # It stands alone, perhaps above other comments.
            line = max(line + 1, next_code_line)
            while line <= len(lines) and lines.text(line).lstrip().startswith(marker):
                line += 1
            next_code_line = line
        names = list(re.finditer(r"[^,\s]+", comment[2] or ""))
        for name in names:
            start = comment.start(2) + name.start()
            yield _Suppression(name[0], line, start, start + len(name[0]))
        if not names:
            yield _Suppression("", own_line, *comment.span())


def _complaint(unused: _Suppression, language: Language, looked_for: Set[str]) -> Finding | None:
    rule = unused.rule
    advice = say.SUPPRESSION_REMOVE(rule=rule)
    if not rule:
        message, advice = say.SUPPRESSION_MALFORMED(), say.SUPPRESSION_FORM()
    elif rule in language.errors:
        message = say.SUPPRESSION_OF_ERROR(rule=rule)
    elif rule not in language.warnings and rule != "all":
        message = say.SUPPRESSION_UNKNOWN(rule=rule)
        advice = say.DID_YOU_MEAN(name=nearest(rule, language.warnings))
    elif rule in looked_for:
        message = say.SUPPRESSION_UNUSED(rule=rule)
    else:
        return None
    return Finding(_RULE, unused.start, unused.end, message, help=advice)
