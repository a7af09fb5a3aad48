"""What a check reports: offsets into the text, and messages in no locale yet."""

from __future__ import annotations

from collections.abc import Sequence

from cucaracha_lint.core.messages.phrases import Message

# Start offset, end offset, and the text that takes their place.
Replacement = tuple[int, int, str]
# Start offset, end offset, and what to say about that place.
Remark = tuple[int, int, Message]


class Finding:
    """One mistake. `fix` is given only when the writer's intent is certain."""

    __slots__ = ("end", "fix", "help", "message", "notes", "rule", "start")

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
    ) -> None:
        self.rule = rule
        self.start = start
        self.end = end
        self.message = message
        self.notes = notes
        self.help = help
        self.fix = fix
