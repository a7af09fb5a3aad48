"""run/ fails each of some wrong back ends, with the real nasm and gcc."""

import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.samples import needs_nasm

from .planting import changes_in, planted
from .suite import PROGRAMS, SUITE

pytestmark = needs_nasm

CUCA = Path(__file__).with_name("cuca.py")
FOLDER = "mistakes_of_backend"
RUN = {program.name: program for program in PROGRAMS if program.folder == "run"}

# Trying every program on every mistake would take too long.
NOTICED_BY = {
    "A result is built in rax, which a product also uses": "result-of-arithmetic",
    "A comparison overwrites the first register": "logic-comparison-operands",
    "A returned Bool constant is written as its word": "result-bool-forms",
    "A variable is stored in an element from memory to memory": "vector-stored-forms",
    "A literal vector moves the stack between the arguments": "argument-literal-vector",
    "A product is made in a frame slot": "deep-products",
    "The table of variables inherits names, as a JavaScript object does": (
        "variable-names-of-the-host"
    ),
}


def assembly_by(compiler, program):
    tree = compiler.parser.parse(compiler.lexer.tokens_of(program.text))
    return compiler.backend.assembly_of(tree)


def output_of(assembly, folder):
    """None if it does not assemble, link or end well."""
    (folder / "program.asm").write_text(assembly, "utf-8")
    for command in (
        ["nasm", "-felf64", "program.asm"],
        ["gcc", "-no-pie", "-z", "noexecstack", "program.o", "-o", "program"],
        [folder / "program"],
    ):
        done = subprocess.run(command, cwd=folder, capture_output=True, timeout=60)
        if done.returncode != 0:
            return None
    return done.stdout.decode("latin-1")


@pytest.mark.parametrize("mistake", changes_in(FOLDER), ids=str)
def test_a_planted_mistake_is_noticed(mistake, tmp_path):
    compiler = planted(mistake)
    program = RUN[NOTICED_BY[mistake.title]]
    assert output_of(assembly_by(compiler, program), tmp_path) != program.expected
    # A slip in planting that broke every program must not count as noticed.
    plain = RUN["recursion"]
    assert output_of(assembly_by(compiler, plain), tmp_path) == plain.expected


def test_the_script_plants_several_mistakes_at_once(tmp_path):
    plants = [word for title in NOTICED_BY for word in ("--plant", f"{FOLDER}:{title}")]
    for title, name in NOTICED_BY.items():
        command = [sys.executable, "-S", CUCA, *plants, "-c", SUITE / "run" / f"{name}.input"]
        assembly = subprocess.check_output(command, cwd=tmp_path, text=True)
        assert output_of(assembly, tmp_path) != RUN[name].expected, title
