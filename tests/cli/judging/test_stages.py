"""Compilers that behave as students' do get a true score, or are told what to change."""

import json
import re
import sys

import pytest

from cucaracha_lint import dump_ast, parse
from cucaracha_lint.cli.judging import suite, toolchain
from cucaracha_lint.cli.testing.command import Command
from cucaracha_lint.core.testing.endings import CommandResult, Ending
from tests.conformance import cuca
from tests.conformance.reference import Rejected
from tests.support.samples import (
    CLEAN,
    ERROR,
    ROOT,
    needs_nasm,
    posix_only,
    windows_only,
)

REFERENCE = f'"{sys.executable}" -S "{ROOT / "tests" / "conformance" / "cuca.py"}"'
EXPECTS = "fun main() { putNum(True) } // cucaracha-lint: expect[argument-type]\n"
SAYS_SO = "try: show('-t')\nexcept Rejected as error: print('Compilation error:', error)"
BUILT_IN = "  (Function\\n    putChar\\n    Unit\\n    (Block\\n    )\\n  )\\n"


def run_the_reference_here(command, path, *_):
    [action] = set(command.arguments) & set(cuca.ACTIONS)
    with open(path, "rb") as file:
        text = file.read().decode()
    try:
        printed = cuca.printed_by(cuca.Unchanged(), action, text)
    except Rejected:
        return CommandResult(Ending.REJECTION, 1, b"", b"rejected", 0)
    return CommandResult(Ending.SUCCESS, 0, printed.encode(), b"", 0)


@needs_nasm
@pytest.mark.parametrize("process", ["ours", pytest.param("its own", marks=pytest.mark.exhaustive)])
def test_the_reference_passes_the_whole_suite(lint, monkeypatch, process):
    if process == "ours":
        monkeypatch.setattr(Command, "run_on", run_the_reference_here)
    stages = {"parser": "-a", "checker": "-t", "assembly": "-c"}
    commands = [f"--{stage}={REFERENCE} {flag}" for stage, flag in stages.items()]
    status, out, _ = lint("--judge", "--random=20", "--format=json", *commands)
    totals = [(each["passed"], each["total"]) for each in json.loads(out)["stages"]]
    assert (status, totals) == (0, [(167, 167), (188, 188), (101, 101)])


def test_only_the_tests_of_comments_have_any():
    for demand in ("parse", "be accepted", "run"):
        for trial in suite.suite_trials(demand, "es"):
            data = trial.data + (trial.twin.data if trial.twin else b"")
            assert (b"//" in data) == bool(re.match("parser/.*comment", trial.name)), trial.name


def test_each_test_is_described_in_spanish_too():
    for demand in ("parse", "be accepted", "run"):
        both = zip(*(suite.suite_trials(demand, each) for each in ("en", "es")), strict=True)
        assert [en.name for en, es in both if en.about and en.about == es.about] == []


@pytest.mark.parametrize(
    ("stage", "script", "passed", "total", "said"),
    [
        ("parser", "show('-a')", 9, 9, ""),
        ("parser", "print(printed('-a').replace('\\n', ' \\n'))", 9, 9, ""),
        ("parser", "print('== AST ==\\n' + printed('-a') + 'Done')", 4, 9, "inside a banner"),
        ("parser", f"print(printed('-a').replace('\\n', '\\n{BUILT_IN}', 1))", 4, 9, "built-in"),
        ("parser", "assert '//' not in text\nshow('-a')", 8, 9, "comment-holds-anything"),
        ("parser", SAYS_SO.replace("-t", "-a"), 5, 9, '--rejects-with "Compilation error"'),
        ("parser", "sys.exit('usage: cuca < program')", 0, 9, "takes no file name"),
        ("checker", "show('-t')\nprint('No errors found')", 9, 9, ""),
        ("checker", SAYS_SO, 4, 9, '--rejects-with "Compilation error"'),
        ("checker", "printed('-a')\nprint('No errors found')", 4, 9, "accepts every invalid"),
        ("checker", "sys.exit(1)", 0, 9, "this test expects no error"),
        ("checker", "assert '[' not in text\nshow('-t')", 6, 9, "rejected/static/index-read-bool"),
        ("checker", "try: show('-t')\nexcept Rejected: os._exit(139)", 4, 9, "not a rejection"),
        ("runner", "show('-r')", 5, 5, ""),
        ("runner", "show('-r')\nsys.exit(7)", 0, 5, "exit(0)"),
        ("runner", "assert 'while' not in text\nshow('-r')", 4, 5, "while False {}"),
    ],
)
def test_a_true_score(score, stage, script, passed, total, said):
    *counts, report = score(stage, script)
    assert (counts, said in report) == ([passed, total], True), report


def test_the_advice_is_given_early_and_works(judged, lint, stand_in):
    result = judged("checker", SAYS_SO, "--random=3")
    [text] = re.findall(r'The first tests .* `--rejects-with "(.*?)"', result.err)
    assert result.out.count("[test-failed]") == 1
    assert judged("checker", SAYS_SO, "--rejects-with", text).status == 0


def test_a_crash_is_no_rejection_whatever_it_printed(score):
    script = "try: show('-t')\nexcept Rejected: print('Oops', flush=True); os._exit(139)"
    assert score("checker", script, "--rejects-with=Oops")[:2] == (4, 9)


def test_a_command_that_hangs_is_soon_given_up(judged):
    result = judged("checker", "import time\ntime.sleep(600)", "--timeout=1")
    assert "each of the first 2 tests" in result.out
    assert re.search(r"checker +0 +9\n", result.out)


def test_a_compiler_with_one_fixed_file_is_not_blamed_for_running_in_company(score):
    script = """
import time
try: os.mkdir("out.asm")
except OSError: sys.exit("out.asm is in use")
time.sleep(0.5)
os.rmdir("out.asm")
show("-r")
"""
    passed, total, report = score("runner", script, "--jobs=4")
    assert (passed, total, "one at a time" in report) == (5, 5, True)


@needs_nasm
@pytest.mark.parametrize(
    ("script", "after", "passed", "said"),
    [
        ("open(sys.argv[2], 'w').write(printed('-c'))", " {} {out}", 5, ""),
        ("open('out.asm', 'w').write(printed('-c'))", "", 0, "put `{out}` where"),
        ("show('-c')", " {} {out}", 0, "if it prints it"),
        ("sys.exit(f'no way {len(text)}')", "", 0, "the compiler failed"),
        ("print(printed('-c') + 'mov [rax], [rbx]')", "", 0, "of the assembly: mov [rax], [rbx]"),
        ("print(printed('-c').replace('exit', 'salir'))", "", 0, "the linker, gcc, refused"),
        ("print(printed('-c').replace('call exit', 'ud2'))", "", 0, "compiled program crashed"),
        ("print(printed('-c').replace('edi, 0', 'edi, 139'))", "", 0, "the output is right, but"),
    ],
)
def test_assembly_names_the_step(score, script, after, passed, said):
    *counts, report = score("assembly", script, after=after)
    assert (counts, said in report) == ([passed, 5], True), report


@needs_nasm
def test_a_missing_or_broken_tool_is_said_before_any_test(judged, write, monkeypatch):
    folder = write("bin/gcc", "#!/bin/sh\necho cannot find crt1.o >&2\nexit 1\n").parent
    (folder / "gcc").chmod(0o755)
    nasm = toolchain.on_the_path("nasm")
    monkeypatch.setenv("PATH", str(folder))
    status, out, err = judged("assembly", "")
    assert (status, out, "apt install nasm`" in err) == (2, b"", True)
    (folder / "nasm").symlink_to(nasm)
    status, out, err = judged("assembly", "")
    assert (status, out, "cannot find crt1.o" in err) == (2, b"", True)


@windows_only
def test_assembly_on_windows(judged):
    status, _, err = judged("assembly", "")
    assert (status, "WSL" in err, "--runner" in err) == (2, True, True)


@posix_only
def test_assembly_on_another_processor(judged, monkeypatch):
    monkeypatch.setattr(toolchain.platform, "machine", lambda: "arm64")
    status, _, err = judged("assembly", "")
    assert (status, "needs x86-64 Linux" in err) == (2, True)


def test_each_of_the_users_tests_goes_to_its_stages(lint, write):
    write("t/ast.input", ERROR).with_suffix(".expected").write_text(dump_ast(parse(ERROR)))
    write("t/output.input", CLEAN).with_suffix(".expected").write_text("1")
    write("t/plain.cuca", CLEAN)
    write("t/static.input", EXPECTS)
    write("t/syntax.input", "fun main() { x = 1 } // cucaracha-lint: expect[syntax-error]\n")
    stages = [
        f"--{stage}={REFERENCE} {flag}"
        for stage, flag in (("parser", "-a"), ("checker", "-t"), ("runner", "-r"))
    ]
    status, out, _ = lint("--test", "t", "--format=json", *stages)
    assert (status, [each["total"] for each in json.loads(out)["stages"]]) == (0, [3, 4, 2])
    assert "no command, were not used (2)" in lint("--test", "t", stages[0]).err


@pytest.mark.parametrize(("stage", "flag"), [("parser", "-a"), ("runner", "-r")])
def test_a_program_with_no_expected_is_compared_with_our_own(lint, write, stand_in, stage, flag):
    write("a.input", CLEAN)
    command = stand_in(f"print(printed('{flag}').replace('1', '2'), end='')")
    assert lint("--test", f"--{stage}", command).status == 1


def test_no_compiler_is_held_to_our_order_of_evaluation(judged, write):
    write(
        "a.input", "fun f(n : Int) : Int { putNum(n) return n } fun main() { putNum(f(1) + f(2)) }"
    )
    result = judged("runner", "show('-r')", "a.input")
    assert (result.status, "order of evaluation" in result.err) == (0, True)


@pytest.mark.parametrize("script", ["sys.exit(1)", "assert 'putNum' not in text"])
def test_the_users_rejections_need_their_twins_too(lint, write, stand_in, script):
    write("a.input", "fun main() { putNum(1); } // cucaracha-lint: expect[syntax-error]\n")
    result = lint("--test", "--parser", stand_in(script))
    assert (result.status, "also fails on its twin" in result.out) == (1, True)


def test_a_twin_may_be_written_beside_the_test(lint, write, stand_in):
    write("a.input", EXPECTS)
    command = stand_in("assert '42' not in text and '//' not in text\nshow('-t')")
    assert lint("--test", "--checker", command).status == 0
    write("a.twin", "fun main() { putNum(42) }")
    assert lint("--test", "--checker", command).status == 1
    write("a.twin", ERROR)
    assert lint("--test", "--checker", command).status == 2


def test_a_wrong_test_is_not_held_against_the_compiler(judged, write):
    write("a.input", ERROR)
    result = judged("checker", "show('-t')", "a.input")
    assert (result.status, "wrong themselves" in result.out) == (1, True)
    assert re.search(r"checker +9 +9\n", result.out)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--judge", "needs a command for at least one stage"),
        ("--judge --compiler=x", "`--compiler` goes only with `--test`"),
        ("--parser=x", "`--parser` needs `--judge`"),
        ("--test --parser=x --compiler=x", "cannot be used together"),
        ("--test --parser=x --update", "cannot be used together"),
        ("--test --parser=x --random=3", "`--random` needs `--judge`"),
        ("--judge --parser=x --seed=-1", "needs a whole number"),
        ("--judge --parser=no-such-program", "no such program"),
        ("--judge --parser=x --scores=a.input", "would overwrite"),
        ("--judge --parser=x --class=.", "has no folders"),
    ],
)
def test_wrong_usage(lint, arguments, message):
    status, _, err = lint(*arguments.split())
    assert (status, message in err) == (2, True), err


def test_a_guessed_placeholder_is_refused(lint):
    status, _, err = lint("--judge", "--parser", f"{REFERENCE} {{file}}")
    assert (status, "does not know `{file}`" in err) == (2, True)


def test_having_no_test_is_no_pass(lint):
    status, _, err = lint("--test", "--parser", REFERENCE)
    assert (status, "no test to give" in err) == (2, True)


def test_a_lexer_that_fails_on_comments_gains_nothing_from_a_written_twin(lint, write, stand_in):
    write("a.input", f"// A comment of its own.\n{EXPECTS}")
    write("a.twin", CLEAN)
    assert lint("--test", "--checker", stand_in("assert '//' not in text")).status == 1


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_compiler_is_not_blamed_for_how_a_test_was_saved(lint, write, encoding):
    write("a.input", CLEAN.encode(encoding))
    assert lint("--test", "--checker", f"{REFERENCE} -t").status == 0


def test_nor_for_a_program_in_tiny(judged, write):
    write("a.tiny", "num a && a = 1")
    status, _, err = judged("checker", "show('-t')", "a.tiny")
    assert (status, "another language" in err) == (0, True)


def test_a_stage_with_no_test_is_no_pass(lint, write):
    write("a.input", CLEAN).with_suffix(".expected").write_text("1")
    status, _, err = lint("--test", f"--parser={REFERENCE} -a", f"--runner={REFERENCE} -r")
    assert (status, "command of `--parser`" in err) == (2, True)


@needs_nasm
def test_programs_that_all_hang_are_soon_given_up(score):
    # The system call `pause` hangs without taking a processor from other tests.
    script = r"print(printed('-c').replace('call exit', 'mov eax, 34\nsyscall'))"
    *counts, report = score("assembly", script, "--random=8", "--timeout=1")
    assert (counts, "each of the first 8 tests" in report) == ([0, 13], True)


@pytest.mark.parametrize("options", [["--keep=cuca.py"], ["--scores=a.csv", "--output=a.csv"]])
def test_what_cannot_be_saved_is_said_before_any_test(judged, tmp_path, options):
    assert judged("checker", "open('ran', 'w')", *options).status == 2
    assert not (tmp_path / "ran").exists()
