"""What a check reports: offsets into the text, and messages in no locale yet."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from cucaracha_lint.core.messages.phrases import Message

# Start offset, end offset, and the text that takes their place.
Replacement = tuple[int, int, str]
# Start offset, end offset, and what to say about that place.
Remark = tuple[int, int, Message]
# A finding's rule and start. By these a finding names another, or any later copy of that one.
Key = tuple[str, int]
# What an engine has found out, as an instance of a class that says so. A rule puts it into words.
Fact = object


class Finding(NamedTuple):
    """One mistake. It never changes, but a later stage may put a copy in its place."""

    rule: str
    start: int
    end: int
    message: Message
    notes: Sequence[Remark] = ()
    help: Message | None = None
    # A correction that keeps the meaning under every plausible reading.
    fix: Sequence[Replacement] = ()
    # Where there is no fix: the likely meaning, or a larger rewrite.
    suggestion: Sequence[Replacement] = ()
    # Gives a copy with a correction that is costly to work out. Only the first few are asked.
    rewrite: Callable[["Finding"], "Finding"] | None = None
    # It is shown only if those findings are silenced, since it may follow from them.
    hidden_by: Sequence[Key] = ()
    # The trial run has shown this warning to be false. Its ignore comment still counts as used.
    is_disproved: bool = False
    # Another rule, whose ignore comments silence this finding too.
    also_answers_to: str | None = None

    def __eq__(self, other: object) -> bool:
        """Two findings are two mistakes, even if they read alike."""
        return self is other

    def __hash__(self) -> int:
        return id(self)

    @property
    def key(self) -> Key:
        return self.rule, self.start

    def may_edit(self) -> bool:
        return bool(self.fix or self.suggestion or self.rewrite)

    def without_edits(self) -> "Finding":
        return self._replace(fix=(), suggestion=())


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
