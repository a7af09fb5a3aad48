"""Follows an editor's section of the manual, in a new user's home folder."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.samples import ROOT

PROGRAMS = ROOT / ".tools" / "editors" / "bin"


def follow_recipe(editor, home):
    """Runs the section's commands and writes its settings. Gives the user's environment."""
    if sys.platform == "win32" or not PROGRAMS.exists():
        pytest.skip("needs the editors, which `make check-editors` installs")
    path = os.pathsep.join([str(PROGRAMS), str(Path(sys.executable).parent), os.environ["PATH"]])
    environment = {"HOME": str(home), "PATH": path, "LANG": "C.UTF-8", "COLORTERM": "truecolor"}

    page = (ROOT / "docs" / "editors.md").read_text("utf-8")
    section = page.partition(f"\n## {editor}\n")[2].partition("\n## ")[0]
    [commands] = re.findall(r"```sh\n(.*?)```", section, re.DOTALL)
    [(name, settings)] = re.findall(r"In `~/(\S+)`:\n\n```\w+\n(.*?)```", section, re.DOTALL)
    subprocess.run(["sh", "-eu", "-c", commands], cwd=ROOT, env=environment, check=True)
    (home / name).parent.mkdir(parents=True, exist_ok=True)
    (home / name).write_text(settings, "utf-8")
    return environment
