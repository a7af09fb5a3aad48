"""What only git knows of a repository: its configuration, and which files it tracks."""

from __future__ import annotations

import os
import subprocess
from functools import cached_property

from .patterns import file_system_ignores_case

# A hook inherits these, and they would lead git to the wrong repository in a submodule.
_OF_ONE_REPOSITORY = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR")
# A partial clone fetches what it lacks, by a command that its own configuration may name.
_NO_FETCHING = {"GIT_ALLOW_PROTOCOL": "", "GIT_NO_LAZY_FETCH": "1"}
_MOST_SECONDS = 60


class Repository:
    """Where git cannot be asked, it has git's defaults, and tracks nothing."""

    def __init__(self, root: str) -> None:
        self.root = root
        answer = self._ask("config", "-z", "--get-regexp", r"^core\.(excludesfile|ignorecase)$")
        settings = dict(each.partition("\n")[::2] for each in answer or [])
        if answer is None:
            self.ignores_case = file_system_ignores_case(root)
        else:
            value = settings.get("core.ignorecase", "false")
            self.ignores_case = value.lower() not in ("false", "no", "off", "0")
        configurations = os.environ.get("XDG_CONFIG_HOME") or os.path.join("~", ".config")
        personal = settings.get("core.excludesfile", os.path.join(configurations, "git", "ignore"))
        # The later one has the last word.
        self.ignore_files = (
            os.path.join(root, _expanded(personal)),
            os.path.join(_common_folder(root), "info", "exclude"),
        )

    @property
    def can_be_asked(self) -> bool:
        return self._tracked is not None

    def tracks(self, path: str) -> bool:
        """Whether it tracks the path, or something inside it."""
        relative = path[len(os.path.join(self.root, "")) :].replace(os.sep, "/")
        return (relative.lower() if self.ignores_case else relative) in (self._tracked or ())

    @cached_property
    def _tracked(self) -> set[str] | None:
        # Not `--others`: git would read every ignore file itself, and hang on one that is a pipe.
        listed = self._ask("ls-files", "-z", "--cached")
        tracked: set[str] = set()
        for each in listed or ():
            path = each.lower() if self.ignores_case else each
            while path and path not in tracked:
                tracked.add(path)
                path = path.rpartition("/")[0]
        return None if listed is None else tracked

    def _ask(self, *arguments: str) -> list[str] | None:
        program = _find_git()
        if program is None:
            return None
        inherited = {k: v for k, v in os.environ.items() if k not in _OF_ONE_REPOSITORY}
        try:
            done = subprocess.run(
                # The repository's configuration could name a program for the monitor.
                [program, "-c", "core.fsmonitor=false", *arguments],
                cwd=self.root,
                env=inherited | _NO_FETCHING,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=_MOST_SECONDS,
                check=False,
            )
        except (OSError, subprocess.TimeoutExpired):
            return None
        # `git config` has status 1 when nothing is set.
        return os.fsdecode(done.stdout).split("\0")[:-1] if done.returncode in (0, 1) else None


def _find_git() -> str | None:
    """Left to itself, Windows would first try the folder that is being checked."""
    name = "git.exe" if os.name == "nt" else "git"
    places = (os.path.join(each, name) for each in os.get_exec_path() if os.path.isabs(each))
    return next(filter(os.path.isfile, places), None)


def _expanded(path: str) -> str:
    """Git goes by `HOME` on Windows too."""
    home = os.environ.get("HOME")
    return home + path[1:] if home and path[:2] in ("~/", "~\\") else os.path.expanduser(path)


def _common_folder(root: str) -> str:
    """In a submodule or a linked worktree, `.git` is a file that says where the folder is."""
    folder = os.path.join(root, ".git")
    if os.path.isfile(folder):
        folder = os.path.join(root, _first_line(folder).removeprefix("gitdir: "))
    return os.path.join(folder, _first_line(os.path.join(folder, "commondir")))


def _first_line(path: str) -> str:
    try:
        if not os.path.isfile(path):
            return ""
        with open(path, "rb") as file:
            return os.fsdecode(file.readline(1 << 16).rstrip(b"\r\n").partition(b"\0")[0])
    except (OSError, UnicodeError):
        return ""
