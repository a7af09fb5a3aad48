"""The client's messages, read ahead by a thread, so that the server can see what is waiting."""

from __future__ import annotations

import json
import threading
from collections import deque
from typing import Any, BinaryIO

Message = dict[str, Any]

END_OF_INPUT: Message = {"method": "end of input"}


class Inbox:
    def __init__(self, stream: BinaryIO) -> None:
        self._messages: deque[Message] = deque()
        self._arrived = threading.Condition()
        threading.Thread(target=self._read_all, args=(stream,), daemon=True).start()

    def peek(self, seconds: float | None = 0) -> Message | None:
        """The next message, if one comes in that time. With None it waits for ever."""
        with self._arrived:
            self._arrived.wait_for(lambda: self._messages, seconds)
            return self._messages[0] if self._messages else None

    def take(self) -> Message:
        return self._messages.popleft()

    def _read_all(self, stream: BinaryIO) -> None:
        try:
            while body := _read_body(stream):
                self._put(_decoded(body))
        finally:
            self._put(END_OF_INPUT)

    def _put(self, message: Message) -> None:
        with self._arrived:
            self._messages.append(message)
            self._arrived.notify()


def _read_body(stream: BinaryIO) -> bytes:
    length = 0
    for line in stream:
        name, _, value = line.strip().partition(b":")
        if name.lower() == b"content-length" and value.strip().isdigit():
            length = int(value)
        elif not name and length:
            return stream.read(length)
    return b""


def _decoded(body: bytes) -> Message:
    """Empty for what is no JSON object."""
    try:
        message = json.loads(body)
    except (ValueError, RecursionError):
        return {}
    return message if isinstance(message, dict) else {}
