"""Running tree-sitter, without ever waiting for its error recovery."""

from __future__ import annotations

from tree_sitter import Language, Parser, Tree

_READ_SIZE = 1 << 16
# Logging is slow, so it is on for only one stretch of a parse in so many.
_LOGGED_EVERY = 499


def one_byte_each(text: str) -> bytes:
    """The text as tree-sitter gets it, so that its byte offsets are our code point offsets.

    A character beyond ASCII becomes `?`, which like it is valid only in a comment.
    """
    return text.encode("ascii", "replace")


class _Lookout:
    """Stops a parse at an error, and also wherever the log is to be turned on or off.

    Recovery can take minutes on text in another language, and we do not use it. Only the log shows
    an error that is mended by imagining a token, and many of those take quadratic time.
    """

    def __init__(self, size: int) -> None:
        self.has_error = False
        self.wants_log = False
        self._size = size
        self._stretches = 0

    def should_stop(self, offset: int, has_error: bool) -> bool:
        self.has_error |= has_error
        self._stretches += 1
        is_due = self.wants_log or self._stretches % _LOGGED_EVERY == 0
        return self.has_error or (is_due and offset < self._size)

    def log(self, _kind: object, message: str) -> None:
        self.has_error |= message.startswith("detect_error")


def parse(grammar: Language, data: bytes, old_tree: Tree | None = None) -> Tree | None:
    """The tree, or None for text that the grammar refuses."""
    parser, lookout = Parser(grammar), _Lookout(len(data))

    def read(offset: int, _point: object) -> bytes:
        return data[offset : offset + _READ_SIZE]

    while not lookout.has_error:
        try:
            if old_tree is None:
                tree = parser.parse(read, progress_callback=lookout.should_stop)
            else:
                tree = parser.parse(read, old_tree, progress_callback=lookout.should_stop)
        except ValueError:  # What a stopped parse raises. The next call resumes it.
            lookout.wants_log = not lookout.wants_log
            if lookout.wants_log:
                parser.logger = lookout.log
            else:
                del parser.logger
        else:
            return None if tree.root_node.has_error else tree
    return None
