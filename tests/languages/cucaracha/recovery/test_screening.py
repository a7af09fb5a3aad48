"""Ruling habits out changes no error."""

import random

from cucaracha_lint import check
from cucaracha_lint.languages.cucaracha.recovery import explainer
from tests.support.mutation import mutate

from .habit_cases import HABITS
from .suggestion_cases import SUGGESTIONS


def test_asking_every_habit_gives_the_same_errors(monkeypatch):
    rng = random.Random(1)
    texts = [text for text, _ in (*HABITS.values(), *SUGGESTIONS.values())]
    texts += [mutate(text, rng, (";", "=", "+=", "++", "&&", "!")) for text in texts * 5]
    screened = [check(text, ignore=["all"]) for text in texts]
    monkeypatch.setattr(explainer, "ruled_out", lambda _: frozenset())
    assert [check(text, ignore=["all"]) for text in texts] == screened
