"""What a check reports: offsets into the text, and messages in no locale yet."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from cucaracha_lint.core.messages.phrases import Message

# Start offset, end offset, and the text that takes their place.
Replacement = tuple[int, int, str]
# Start offset, end offset, and what to say about that place.
Remark = tuple[int, int, Message]
# A finding's rule and start. By these a finding names another, or any later copy of that one.
Key = tuple[str, int]


class Finding:
    """One mistake, with at most one of two grades of correction.

    A `fix` keeps the meaning under every plausible reading. A `suggestion` is the likely meaning,
    or a larger rewrite.
    """

    __slots__ = (
        "also_answers_to",
        "details",
        "end",
        "fix",
        "help",
        "hidden_by",
        "is_disproved",
        "message",
        "notes",
        "rule",
        "start",
        "suggestion",
    )

    def __init__(
        self,
        rule: str,
        start: int,
        end: int,
        message: Message,
        *,
        notes: Sequence[Remark] = (),
        help: Message | None = None,
        fix: Sequence[Replacement] = (),
        suggestion: Sequence[Replacement] = (),
        details: object = None,
        hidden_by: Sequence[Key] = (),
        is_disproved: bool = False,
        also_answers_to: str | None = None,
    ) -> None:
        self.rule = rule
        self.start = start
        self.end = end
        self.message = message
        self.notes = notes
        self.help = help
        self.fix = fix
        self.suggestion = () if fix else suggestion
        # What later stages need to know, as an instance of one of the language's own classes.
        self.details = details
        # Earlier findings that this one may follow from. It is shown only if none of them is.
        self.hidden_by = hidden_by
        # Such a finding is never shown, but an ignore comment for it still counts as used.
        self.is_disproved = is_disproved
        # A second rule, by which ignore comments and `fail-on` may name it.
        self.also_answers_to = also_answers_to

    @property
    def key(self) -> Key:
        return self.rule, self.start

    def _replace(self, **changes: Any) -> Finding:
        return Finding(**{name: getattr(self, name) for name in self.__slots__} | changes)


def moved(findings: Iterable[Finding], place: Callable[[int], int]) -> list[Finding]:
    """Copies of the findings, with each offset at its new place."""
    copies = {
        each: Finding(
            each.rule,
            place(each.start),
            place(each.end),
            each.message,
            notes=[(place(start), place(end), text) for start, end, text in each.notes],
            help=each.help,
            fix=[(place(start), place(end), text) for start, end, text in each.fix],
            suggestion=[(place(start), place(end), text) for start, end, text in each.suggestion],
            details=each.details,
        )
        for each in findings
    }
    for finding, copy in copies.items():
        copy.hidden_by = [(rule, place(start)) for rule, start in finding.hidden_by]
        copy.is_disproved = finding.is_disproved
        copy.also_answers_to = finding.also_answers_to
    return list(copies.values())
