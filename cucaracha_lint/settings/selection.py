"""Which warnings are on, and which of them fail the run."""

from collections.abc import Iterable, Sequence

from cucaracha_lint import languages
from cucaracha_lint.core.language.front_end import Warnings

from . import wording as say
from .problems import ProblemError

_ALL = "all"
_ERRORS = frozenset(rule for language in languages.ALL for rule in language.errors)
_WARNINGS = frozenset(rule for language in languages.ALL for rule in language.warnings)
_DEFAULTS = frozenset(rule for language in languages.ALL for rule in language.default_warnings)


class Selection:
    """One source's `select`, `ignore` and `fail-on`. Raises `ProblemError` for a wrong name."""

    def __init__(
        self, select: Sequence[str] = (), ignore: Sequence[str] = (), fail_on: Sequence[str] = ()
    ) -> None:
        for rule in (*select, *ignore, *fail_on):
            if rule != _ALL:
                require_rule(rule)
        for rule in ignore:
            if rule in _ERRORS:
                phrase = say.IGNORED_LIMIT if rule == "input-limit" else say.IGNORED_ERROR
                raise ProblemError(phrase(rule=rule))
        self.failing = _WARNINGS if _ALL in fail_on else _WARNINGS.intersection(fail_on)
        # A warning that is off could fail nothing.
        self._select = frozenset(select) | _WARNINGS.intersection(fail_on)
        self._ignore = frozenset(ignore)

    def applied_to(self, warnings: Warnings) -> Warnings:
        """A rule's own name beats `all`, and between equals `ignore` wins."""
        if _ALL in self._ignore:
            warnings = Warnings()
        elif _ALL in self._select:
            warnings = Warnings(_WARNINGS)
        return warnings.selecting(self._select & _WARNINGS).ignoring(self._ignore & _WARNINGS)


def require_rule(rule: str) -> None:
    if rule not in _ERRORS and rule not in _WARNINGS:
        from cucaracha_lint.core.messages.spelling import nearest

        guess = nearest(rule, sorted({*_ERRORS, *_WARNINGS, _ALL}))
        raise ProblemError(say.UNKNOWN_RULE(rule=rule, guess=guess))


def chosen_warnings(selections: Iterable[Selection]) -> Warnings:
    """The defaults, changed by each selection in turn."""
    warnings = Warnings(_DEFAULTS)
    for selection in selections:
        warnings = selection.applied_to(warnings)
    return warnings
