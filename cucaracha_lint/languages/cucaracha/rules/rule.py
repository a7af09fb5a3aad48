"""What a rule declares about itself."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Literal

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.model.findings import Finding, Key, Remark, Replacement
from cucaracha_lint.core.model.tree import Node


class Rule:
    def __init__(
        self,
        name: str,
        default: Literal["error", "on", "off"] = "on",
        *,
        suggests: bool = False,
        guesses_intent: bool = False,
        tolerates_errors: bool = False,
        same_as: str | None = None,
        needs: str | None = None,
    ) -> None:
        self.name = name
        # Whether it is an error, or a warning that is on or off unless the settings say otherwise.
        self.default = default
        # Whether a warning may have a suggestion, for `--unsafe-fixes` to apply. Any error may.
        self.suggests = suggests
        # Whether it reports code that works, but is hardly what was meant. Tests are spared these.
        self.guesses_intent = guesses_intent
        # Whether a rule about a function also looks at one that has errors.
        self.tolerates_errors = tolerates_errors
        # An optional rule that may say the same thing.
        self.same_as = same_as
        # A part of the index, such as `loops`. A function without it is spared the rule.
        self.needs = needs

    def finding(
        self,
        at: Node | tuple[int, int],
        message: Message,
        help: Message | None = None,
        *,
        notes: Sequence[Remark] = (),
        fix: Sequence[Replacement] = (),
        suggestion: Sequence[Replacement] = (),
        rewrite: Callable[[Finding], Finding] | None = None,
        hidden_by: Sequence[Key] = (),
    ) -> Finding:
        start, end = at if isinstance(at, tuple) else (at.start, at.end)
        return Finding(
            self.name, start, end, message, notes, help, fix, suggestion, rewrite, hidden_by
        )
