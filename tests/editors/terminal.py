"""A program at a terminal that tmux plays: keys go in, and the screen comes out."""

import re
import subprocess
import time

PATIENCE_SECONDS = 30
STYLE = re.compile(r"\x1b\[([\d;:]*)m")
SETTINGS = "set -g default-terminal tmux-256color\nset -g status off\nset -s escape-time 0\n"


class Terminal:
    def __init__(self, command, folder, environment):
        self._options = {"cwd": folder, "env": environment, "check": True, "encoding": "utf-8"}
        (folder / "tmux.conf").write_text(SETTINGS)
        self._tmux("-f", "tmux.conf", "new-session", "-d", "-x", "110", "-y", "30", *command)

    def _tmux(self, *arguments):
        # The socket's path is relative, since a whole one may be too long.
        command = ["tmux", "-u", "-S", "tmux.socket", *arguments]
        return subprocess.run(command, stdout=subprocess.PIPE, **self._options).stdout

    def close(self):
        self._tmux("kill-server")

    def type(self, keys):
        """Types text, in which a key such as `<Escape>` or `<C-c>` goes by tmux's name for it."""
        for index, part in enumerate(re.split(r"<([A-Z][\w-]+)>", keys)):
            if index % 2:
                self._tmux("send-keys", part)
                # An Escape and a key straight after it would be read as Alt with that key.
                time.sleep(0.2 if part == "Escape" else 0)
            elif part:
                # Bytes by number, since tmux takes a last `;` for the end of its command.
                self._tmux("send-keys", "-H", *part.encode().hex(" ").split())

    def screen(self, *flags):
        return self._tmux("capture-pane", "-p", *flags)

    def colours(self, text):
        """The colours, as `#rrggbb`, of the characters of `text` where the screen first has it."""
        characters, colours, colour = "", [], None
        for index, part in enumerate(STYLE.split(self.screen("-e"))):
            if index % 2 == 0:
                characters += part
                colours += [colour] * len(part)
            elif rgb := re.fullmatch(r"38;2;(\d+);(\d+);(\d+)", part):
                colour = "#" + bytes(map(int, rgb.groups())).hex()
            elif part == "39" or part.partition(";")[0] == "0":
                colour = None
        start = characters.find(text)
        return colours[start : start + len(text)] if start >= 0 else []

    def expect(self, observe, expected):
        """Waits until `observe()` gives what is expected."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while (seen := observe()) != expected and time.monotonic() < deadline:
            time.sleep(0.05)
        assert seen == expected, f"{seen!r} is not {expected!r}\n{self.screen()}"

    def expect_text(self, text):
        self.expect(lambda: text in self.screen(), True)
