"""Inputs of any size, made of the model-written programs in `tests/corpus/realistic`."""

import re
from itertools import cycle
from pathlib import Path

_FOLDER = Path(__file__).parent.parent / "tests" / "corpus" / "realistic"
PROGRAMS = [path.read_text("utf-8") for path in sorted(_FOLDER.glob("*.cuca"))]


def joined(lines: int) -> str:
    """Copies of them, with their functions renamed, under one `main` that calls them all."""
    copies: list[str] = []
    programs, length = cycle(PROGRAMS), 0
    while length < lines:
        copies.append(_renamed(next(programs), f"_{len(copies)}"))
        length += copies[-1].count("\n") + 2
    calls = "".join(f"  main_{number}()\n" for number in range(len(copies)))
    return "\n".join([*copies, f"fun main() {{\n{calls}}}\n"])


def _renamed(text: str, suffix: str) -> str:
    functions = "|".join(re.findall(r"\bfun\s+(\w+)", text))
    return re.sub(rf"\b(?:{functions})(?=\s*\()", lambda name: name[0] + suffix, text)
