"""The model-written programs of beginners, with the output that each was meant to give."""

import pytest

from benchmarks.beginners import CORPUS, MEANT, OTHER, TARGET, verdict

PROGRAMS = sorted(CORPUS.glob("*.cuca"))


@pytest.mark.parametrize("unsafe", [False, True])
def test_no_fix_gives_another_output(unsafe):
    assert [path.name for path in PROGRAMS if verdict(path, unsafe) == OTHER] == []


def test_suggestions_mend_most_of_those_that_can_be_written():
    beyond = (CORPUS / "inexpressible.txt").read_text("utf-8").split()
    verdicts = [verdict(path, True) for path in PROGRAMS if path.stem not in beyond]
    assert verdicts.count(MEANT) >= TARGET * len(verdicts) > 0
