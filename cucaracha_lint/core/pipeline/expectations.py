"""`expect` comments, by which a test says that a finding belongs in it."""

import re
from collections.abc import Iterable, Iterator, Sequence, Set

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.messages import wording as say
from cucaracha_lint.core.messages.spelling import MOST_GUESSES, nearest
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.text.lines import Lines

from .directives import EXPECT, MARKER, WHOLE_FILE, Coverage, Directive, read_directives

UNMET = "unmet-expectation"

EXPECT_COMMENT = MARKER + r"[ \t]*+cucaracha-lint[ \t]*+:[ \t]*+expect[^\r\n]*+"


def expectations_in(text: str, language: Language) -> list[Directive]:
    return read_directives(text, Lines(text), language, EXPECT)


def without_expect_comments(text: str) -> str:
    """Spaces take their place, so that no offset moves."""
    return re.sub(EXPECT_COMMENT, lambda comment: " " * len(comment[0]), text)


class Expectations:
    """Those of one text. It remembers which of them have been met."""

    def __init__(self, text: str, language: Language) -> None:
        lines = Lines(text)
        self._language = language
        self._all = read_directives(text, lines, language, EXPECT)
        self._coverage = Coverage(self._all, lines)

    def warnings(self) -> Set[str]:
        return {each.rule for each in self._all}.intersection(self._language.warnings)

    def are_met_by(self, finding: Finding) -> bool:
        return self._coverage.covers(finding.start, (finding.rule, finding.also_answers_to))

    def unmet(self, unexpected: Sequence[Finding], unjudged: Set[str]) -> Iterator[Finding]:
        """`unjudged` are the rules that this check could not look for."""
        yield from naming_no_rule(self._all, self._language)
        first_of = {each.rule: each for each in reversed(unexpected)}
        for each in self._all:
            can_be_judged = each.rule in self._language.rules and each.rule not in unjudged
            if can_be_judged and not self._coverage.is_used(each):
                yield _not_found(each, first_of.get(each.rule))


def _not_found(expectation: Directive, elsewhere: Finding | None) -> Finding:
    rule = expectation.rule
    phrase = say.NOT_IN_THE_FILE if expectation.scope == WHOLE_FILE else say.NOT_ON_THE_LINE
    notes, advice = [], say.MEND_THE_TEST()
    if elsewhere:
        notes = [(elsewhere.start, elsewhere.end, say.OCCURS_HERE(rule=rule))]
        advice = say.MOVE_EXPECTATION(rule=rule)
    return Finding(UNMET, expectation.start, expectation.end, phrase(rule=rule), notes, advice)


def naming_no_rule(expectations: Iterable[Directive], language: Language) -> Iterator[Finding]:
    wrong = (each for each in expectations if each.rule not in language.rules)
    for count, each in enumerate(wrong):
        message, help = say.EXPECTS_NO_RULE(), say.EXPECTATION_FORM()
        if each.rule not in ("", "all"):
            message = say.EXPECTS_UNKNOWN_RULE(rule=each.rule)
            if count < MOST_GUESSES:
                help = say.DID_YOU_MEAN(name=nearest(each.rule, language.rules))
        yield Finding(UNMET, each.start, each.end, message, help=help)
