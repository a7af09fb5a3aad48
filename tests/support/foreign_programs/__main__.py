"""Shows one seed's program. The rest goes to standard error, so the program can be piped."""

import sys

from . import foreign_program

program = foreign_program(int(sys.argv[1]))
print(program.text, end="", flush=True)
print(f"\n{program.style.name}:", *sorted(program.style.habits), file=sys.stderr)
print(f"expected output: {program.output!r}", file=sys.stderr)
