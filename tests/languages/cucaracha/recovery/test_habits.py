import os
from importlib import import_module
from pkgutil import iter_modules

import pytest
from syrupy.extensions.single_file import SingleFileSnapshotExtension, WriteMode

from cucaracha_lint import check
from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.languages.cucaracha.recovery import habits

from .habit_cases import HABITS
from .suggestion_cases import SUGGESTIONS


class TextFile(SingleFileSnapshotExtension):
    _write_mode = WriteMode.TEXT
    file_extension = "txt"


@pytest.mark.parametrize("locale", ["en", "es"])
def test_messages(lint, write, snapshot, locale):
    for name, (text, _) in HABITS.items():
        write(f"{name}.cuca", text)
    for name, (text, _) in SUGGESTIONS.items():
        write(f"suggested/{name}.cuca", text)
    report = lint("--format", "pretty", "--ignore", "all", "--locale", locale).out
    assert report.replace(f"suggested{os.sep}", "suggested/") == snapshot(extension_class=TextFile)


@pytest.mark.parametrize("name", HABITS)
def test_one_mistake_is_one_error_and_is_fixed_if_certain(lint, name):
    text, fixed = HABITS[name]
    assert len(check(text, ignore=["all"])) == 1
    result = lint("--fix", "-", stdin=text.encode())
    assert result.out == (fixed or text)
    assert result.status == (0 if fixed else 1)


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("name", SUGGESTIONS)
def test_a_likely_meaning_is_one_error_and_is_only_suggested(lint, name, line_end):
    text, meant = (each.replace("\n", line_end) for each in SUGGESTIONS[name])
    [error] = check(text, ignore=["all"])
    assert error.suggestion
    assert lint("--fix", "-", stdin=text.encode()).out == text
    result = lint("--fix", "--unsafe-fixes", "--ignore", "all", "-", stdin=text.encode())
    assert (result.out, result.status) == (meant, 0)


def test_every_message_of_a_habit_has_a_case(monkeypatch):
    said, call = set(), Phrase.__call__
    monkeypatch.setattr(
        Phrase, "__call__", lambda own, **blanks: said.add(own) or call(own, **blanks)
    )
    for text, _ in (*HABITS.values(), *SUGGESTIONS.values()):
        check(text, ignore=["all"])
    modules = [
        import_module(each.name) for each in iter_modules(habits.__path__, f"{habits.__name__}.")
    ]
    phrases = {name: each for module in modules for name, each in vars(module).items()}
    assert [n for n, each in phrases.items() if isinstance(each, Phrase) and each not in said] == []
