"""What a finding tells later stages, besides its words. It is the finding's `details`.

None of it may be an offset for use after the trial run, since the editor then moves the findings.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.model.findings import Remark


class PrintingCall:
    """A call that is meant to print, but is not how Cucaracha does it."""


class BoolEquality:
    """Two Bools are compared, as in `b == True`."""


class HiddenDivisor:
    """A `//` that may be meant to divide."""

    def __init__(self, distance: int) -> None:
        # From the start of the finding to the `//`.
        self.distance = distance


class BadIndex:
    def __init__(
        self,
        *,
        is_past_end: bool,
        lengths: Mapping[Remark, int] | None = None,
        last_rounds: Sequence[Remark] = (),
    ) -> None:
        self.is_past_end = is_past_end
        # The flow analysis's notes that give the vector's length, each with that length.
        self.lengths = lengths or {}
        # Its notes that say what a counter reaches in the last round of its loop.
        self.last_rounds = last_rounds


class EagerGuard:
    def __init__(self, claim: Message) -> None:
        # What to say instead, if a run proves it.
        self.claim = claim
