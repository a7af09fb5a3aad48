"""How GitHub's runner reads a step's output."""

import re


def _unescape(text, escapes):
    for code, character in (*escapes, ("%0D", "\r"), ("%0A", "\n"), ("%25", "%")):
        text = text.replace(code, character)
    return text


def commands_in(output):
    """Each as its name, its properties and its message."""
    commands = []
    for line in re.split(r"\r\n|\r|\n", output):
        if new := re.match(r"\s*::([^ ]*?)(?: (.*?))?::(.*)", line):
            pairs = (each.split("=", 1) for each in (new[2] or "").split(",") if "=" in each)
            properties = {
                key: _unescape(value, [("%3A", ":"), ("%2C", ",")]) for key, value in pairs
            }
            commands.append((new[1], properties, _unescape(new[3], [])))
        elif old := re.search(r"##\[(.*?)\](.*)", line):
            commands.append((old[1], {}, old[2]))
    return commands
