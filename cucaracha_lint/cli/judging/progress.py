"""A progress bar on the terminal, and messages that do not collide with it."""

from __future__ import annotations

import shutil
import sys
from time import monotonic

from cucaracha_lint.cli.io import console
from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.render.escaping import inert

_BAR = 20
_SECONDS_BETWEEN_UPDATES = 0.1


class Progress:
    def __init__(self, locale: str, *, is_quiet: bool) -> None:
        self._locale = locale
        self._is_shown = console.is_terminal(sys.stderr) and not is_quiet
        self._width = 0
        self._due = 0.0

    def show(self, done: int, total: int, label: Message) -> None:
        if not self._is_shown or monotonic() < self._due:
            return
        self._due = monotonic() + _SECONDS_BETWEEN_UPDATES
        bar = ("#" * (_BAR * done // max(total, 1))).ljust(_BAR, "-")
        # A line that wrapped could not be written over.
        line = f"[{bar}] {inert(label.word(self._locale))}"[
            : shutil.get_terminal_size().columns - 1
        ]
        console.tell(f"\r{line.ljust(self._width)}")
        self._width = len(line)

    def clear(self) -> None:
        if self._width:
            console.tell(f"\r{' ' * self._width}\r")
        self._width, self._due = 0, 0.0

    def say(self, message: Message) -> None:
        self.clear()
        console.notify(message, self._locale)
