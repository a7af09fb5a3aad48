from importlib import import_module
from pkgutil import iter_modules

from cucaracha_lint import check
from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.languages.cucaracha.recovery import habits
from tests.support.cases import HABIT_CASES


def test_every_message_of_a_habit_has_a_case(monkeypatch):
    said, call = set(), Phrase.__call__
    monkeypatch.setattr(
        Phrase, "__call__", lambda own, **blanks: said.add(own) or call(own, **blanks)
    )
    for case in HABIT_CASES:
        check(case.text, ignore=["all"])
    modules = [
        import_module(each.name) for each in iter_modules(habits.__path__, f"{habits.__name__}.")
    ]
    phrases = {name: each for module in modules for name, each in vars(module).items()}
    assert [n for n, each in phrases.items() if isinstance(each, Phrase) and each not in said] == []
