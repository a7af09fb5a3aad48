from contextlib import ExitStack, suppress

import pytest

from .terminal import Terminal


class Editor(Terminal):
    """Neovim or Helix, with one file open. Both write it with `:w`."""

    def __init__(self, command, path, environment):
        super().__init__([*command, path.name], path.parent, environment)
        self._path = path

    def expect_saved(self, text):
        # Forced, since a busy Helix may take its own last write for another program's.
        self.type(":w!<Enter>")
        self.expect(self._saved_text, text)

    def _saved_text(self):
        # An editor moves the file away for a moment while it writes.
        with suppress(FileNotFoundError):
            return self._path.read_text("utf-8")


@pytest.fixture
def edit(command, environment, write):
    """Opens a file in the editor that the test's module sets up."""
    with ExitStack() as stack:

        def edit(text, name="a.cuca"):
            editor = Editor(command, write(name, text), environment)
            stack.callback(editor.close)
            editor.expect_text(name)
            return editor

        yield edit
