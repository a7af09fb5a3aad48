"""The completion scripts, in the shells themselves."""

import os
import re
import select
import shutil
import subprocess

import pytest

from cucaracha_lint.core.messages.phrases import LOCALES

CASES = [
    ("--stat", "--statistics"),
    ("--format ju", "junit"),
    ("--explain missing-m", "missing-main"),
    ("--fail-on index-", "index-out-of-range"),
    ("--select long-run,dead", "long-run,dead-store"),
]


def run(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def at_a_terminal(command, set_up, typed):
    """Presses Tab, and lets a function of the command's name show what the line became."""
    import pty

    ours, theirs = pty.openpty()
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), theirs)
    environment = os.environ | {"TERM": "dumb", "HISTFILE": os.devnull, "HOME": os.getcwd()}
    shell = subprocess.Popen(command, env=environment, start_new_session=True, **streams)
    stand_in = 'function cucaracha-lint { for last; do :; done; echo "<<""$last>>"; }'
    seen = ""
    try:
        for keys, awaited in (
            (f"{set_up}; {stand_in}; echo RE''ADY\n", "READY"),
            (f"cucaracha-lint {typed}\t\n", "<<(.*?),?>>"),
        ):
            os.write(ours, keys.encode())
            seen = ""
            while not (found := re.search(awaited, seen)):
                assert select.select([ours], [], [], 60)[0], seen
                seen += os.read(ours, 4096).decode(errors="replace")
        return found[1]
    finally:
        shell.kill()
        shell.wait()
        os.close(ours)
        os.close(theirs)


def bash(typed):
    return at_a_terminal(["bash", "--norc", "-i"], "source ./script.ps1", typed)


def zsh(typed):
    set_up = "autoload -U compinit; compinit -u -D; source ./script.ps1"
    return at_a_terminal(["zsh", "-f", "-i"], set_up, typed)


def fish(typed):
    asked = f"source script.ps1; complete -C 'cucaracha-lint {typed}'"
    return run("fish", "--no-config", "-c", asked).partition("\t")[0].strip()


def powershell(typed):
    line = f"'cucaracha-lint {typed}'"
    asked = f"(TabExpansion2 {line} {len(line) - 2}).CompletionMatches.CompletionText"
    completed = run("pwsh", "-NoProfile", "-Command", f". ./script.ps1; {asked}").strip()
    # It puts the completion in the place of the last item of a list.
    return typed.rpartition(" ")[2].rpartition(",")[0] + "," * ("," in typed) + completed


@pytest.mark.parametrize("locale", LOCALES)
@pytest.mark.parametrize("shell", [bash, zsh, fish, powershell])
def test_a_shell_completes_options_and_their_values(lint, write, shell, locale):
    program = "pwsh" if shell is powershell else shell.__name__
    if not shutil.which(program) or (os.name != "posix" and shell is not powershell):
        pytest.skip(f"needs {program}")
    # PowerShell insists on the extension, and the others do not mind it.
    write("script.ps1", lint("--completions", shell.__name__, "--locale", locale).raw)
    assert [shell(typed) for typed, _ in CASES] == [completed for _, completed in CASES]
