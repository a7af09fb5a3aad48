"""What a check reports: offsets into the text, and messages in no locale yet."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from cucaracha_lint.core.messages.phrases import Message

# Start offset, end offset, and the text that takes their place.
Replacement = tuple[int, int, str]
# Start offset, end offset, and what to say about that place.
Remark = tuple[int, int, Message]
# A finding's rule and start. By these a finding names another, or any later copy of that one.
Key = tuple[str, int]
# What an engine has found out, as an instance of a class that says so. A rule puts it into words.
Fact = object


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
        "rewrite",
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
        notes: Sequence[Remark] = (),
        help: Message | None = None,
        fix: Sequence[Replacement] = (),
        suggestion: Sequence[Replacement] = (),
        details: object = None,
        rewrite: Callable[[Finding], Finding] | None = None,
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
        self.details = details
        self.rewrite = rewrite
        self.hidden_by = hidden_by
        self.is_disproved = is_disproved
        self.also_answers_to = also_answers_to

    def may_edit(self) -> bool:
        return bool(self.fix or self.suggestion or self.rewrite)

    @property
    def key(self) -> Key:
        return self.rule, self.start

    def _replace(self, **changes: Any) -> Finding:
        return Finding(**{name: getattr(self, name) for name in self.__slots__} | changes)


def moved(finding: Finding, distance: int) -> Finding:
    """The same finding about code that is now that much further on in the text."""

    def edits(old: Sequence[Replacement]) -> list[Replacement]:
        return [(start + distance, end + distance, text) for start, end, text in old]

    return finding._replace(
        start=finding.start + distance,
        end=finding.end + distance,
        notes=[(start + distance, end + distance, text) for start, end, text in finding.notes],
        fix=edits(finding.fix),
        suggestion=edits(finding.suggestion),
        hidden_by=[(rule, start + distance) for rule, start in finding.hidden_by],
    )
