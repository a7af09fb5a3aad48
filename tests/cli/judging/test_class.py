"""`--class` and `--scores`."""

import csv
import json

import pytest

from tests.support.samples import CLEAN, ERROR, TIME_TO_START

STUDENTS = {
    "=1+1": "printed('-a')",
    "ana": "show('-t')",
    "cuelga": "import time\ntime.sleep(600)",
    "Muñoz, José": "sys.exit(1)",
    "rompe": "os._exit(139)",
}


@pytest.fixture
def scores(lint, small_suite, tmp_path):
    def scores(command, *options):
        result = lint(
            "--judge",
            "--random=8",
            "--class=class",
            "--checker",
            command,
            "--scores=notas.csv",
            *options,
        )
        data = (tmp_path / "notas.csv").read_bytes()
        assert data.startswith(b"\xef\xbb\xbf")
        return result, list(csv.reader(data.decode("utf-8-sig").splitlines()))

    return scores


def test_each_student_gets_a_row(scores, stand_in, write):
    for name, script in STUDENTS.items():
        command = stand_in(script, f"class/{name}/cuca.py")
    write("class/notes.txt", "")
    write("class/.git/config", "")
    result, (header, *rows) = scores(command, f"--timeout={TIME_TO_START}")
    assert header == ["Student", "checker passed", "checker total", "Reason", "Score"]
    assert [(name, passed, total, score) for name, passed, total, _, score in rows] == [
        ("'=1+1", "12", "17", "71"),
        ("ana", "17", "17", "100"),
        ("cuelga", "0", "17", "0"),
        ("Muñoz, José", "0", "17", "0"),
        ("rompe", "0", "17", "0"),
    ]
    reasons = ("accepts every invalid", "", "time limit", "the command failed", "crashed")
    assert all(reason in row[3] for reason, row in zip(reasons, rows, strict=True))
    assert (result.status, result.out.splitlines()[2].split()) == (1, ["ana", "17/17", "100%"])


def test_a_missing_command_is_a_zero_and_no_trouble(scores, write):
    write("class/ana/notes.txt", "")
    result, [_, row] = scores("./cuca", "--format=json")
    assert row == ["ana", "0", "17", "checker: cannot start ./cuca: there is no such program", "0"]
    assert (result.status, json.loads(result.out)["stages"][0]["student"]) == (1, "ana")


def test_nothing_in_a_students_folder_changes_the_tests_or_the_settings(scores, stand_in, write):
    test = write("tests/a.input", CLEAN)
    stand_in(f"open({str(test)!r}, 'w').write('spoilt')\nshow('-t')", "class/ana/cuca.py")
    command = stand_in("show('-t')", "class/benito/cuca.py")
    write("class/ana/own.input", ERROR)
    write("class/ana/cucaracha-lint.toml", "not = [toml")
    result, [_, *rows] = scores(command, ".")
    assert (result.status, [row[1:3] for row in rows]) == (0, [["18", "18"]] * 2), result.out


def test_a_missing_script_is_the_reason_and_shows_in_every_format(scores, stand_in, write):
    command = stand_in("show('-t')", "class/ana/cuca.py")
    write("class/benito/notes.txt", "")
    _, [_, _, row] = scores(command)
    assert "can't open file" in row[3]
    result, _ = scores("./cuca", "--format=gitlab")
    assert [each["location"]["path"] for each in json.loads(result.out)] == ["ana", "benito"]


def test_the_teachers_tests_may_lie_beside_the_students(scores, stand_in, write):
    write("class/tests/a.input", CLEAN)
    _, [_, *rows] = scores(stand_in("show('-t')", "class/ana/cuca.py"), "class/tests")
    assert [row[:3] for row in rows] == [["ana", "18", "18"]]
