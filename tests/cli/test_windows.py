"""What students on Windows meet. Where a test can run elsewhere too, it does."""

import os
import plistlib
import sys

import pytest

from cucaracha_lint.cli.io import locked_files
from cucaracha_lint.settings import patterns, system_locale
from tests.support.samples import CLEAN, FIXABLE, FIXED, windows_only

SPANISH = "Sin problemas en 1 archivo.\n"


@pytest.mark.parametrize(
    "pattern", ["tp1\\drafts", "tp1\\*\\*.cuca", "drafts\\", ".\\tp1\\drafts\\"]
)
def test_a_backslash_parts_folders(checked, write, pattern):
    write("tp1/drafts/a.cuca", CLEAN)
    write("tp1/b.cuca", CLEAN)
    assert checked("--exclude", pattern) == ["tp1/b.cuca"]


def test_patterns_take_letter_case_as_the_file_system_does(checked, write):
    write("OLD/a.cuca", CLEAN)
    assert checked("--exclude", "/old/") == ([] if os.path.isdir("old") else ["OLD/a.cuca"])


def test_where_case_does_not_count_it_does_not_in_the_base_either(tmp_path, monkeypatch):
    monkeypatch.setattr(patterns, "file_system_ignores_case", lambda _: True)
    excludes = patterns.from_settings(str(tmp_path), ["/tp1/a.cuca"])
    assert excludes.verdict(str(tmp_path / "tp1" / "a.cuca").swapcase())


@windows_only
def test_a_lower_case_drive_letter_is_the_same_drive(checked, write):
    path = str(write("tp1/a.cuca", CLEAN))
    write("other.toml", 'exclude = ["/tp1/a.cuca"]')
    for flags in (["--config", "other.toml"], ["--exclude", "/tp1/"]):
        assert checked(*flags, "--force-exclude", path[0].lower() + path[1:]) == []


@pytest.mark.parametrize(
    ("locale", "said"), [("en", "no file matches *.tiny"), ("es", "ningún archivo coincide con")]
)
def test_a_pattern_with_no_match(lint, locale, said):
    result = lint("--locale", locale, "*.tiny")
    assert (result.status, said in result.err) == (2, True)


@pytest.fixture
def unset_locale(monkeypatch, write):
    write("a.cuca", CLEAN)
    monkeypatch.delenv("LANG")
    system_locale.display_language.cache_clear()
    yield
    system_locale.display_language.cache_clear()


@windows_only
@pytest.mark.parametrize(
    ("language", "is_spanish"), [(0x2C0A, True), (0x0C0A, True), (0x409, False)]
)
def test_the_display_language_of_windows(lint, unset_locale, monkeypatch, language, is_spanish):
    import ctypes

    kernel = ctypes.CDLL("kernel32")
    assert kernel.GetUserDefaultUILanguage()
    kernel.GetUserDefaultUILanguage = lambda: language
    monkeypatch.setattr(ctypes, "CDLL", lambda _: kernel)
    assert (lint().err == SPANISH) == is_spanish
    monkeypatch.setenv("LANG", "en_US")
    assert lint().err != SPANISH


@pytest.mark.parametrize(
    ("preferred", "locale"), [(["ca-ES", "es-419", "en"], "es"), (["en-GB", "es"], "en"), (7, "en")]
)
def test_the_display_language_of_macos(
    write, unset_locale, monkeypatch, tmp_path, preferred, locale
):
    preferences = plistlib.dumps({"AppleLanguages": preferred}, fmt=plistlib.FMT_BINARY)
    write("Library/Preferences/.GlobalPreferences.plist", preferences)
    with monkeypatch.context() as patch:
        for name in ("HOME", "USERPROFILE"):
            patch.setenv(name, str(tmp_path))
        patch.setattr(sys, "platform", "darwin")
        assert system_locale.system_locale() == locale


@windows_only
@pytest.mark.parametrize("sharing", [0, 1], ids=["locked", "open-for-reading"])
@pytest.mark.parametrize("is_let_go", [True, False])
def test_a_file_that_another_program_has_open(lint, write, monkeypatch, sharing, is_let_go):
    import _winapi

    program = write("a.cuca", FIXABLE)
    handles = [
        _winapi.CreateFile("a.cuca", _winapi.GENERIC_READ, sharing, 0, _winapi.OPEN_EXISTING, 0, 0)
    ]

    def let_go(_=None):
        while handles:
            _winapi.CloseHandle(handles.pop())

    monkeypatch.setattr(locked_files.time, "sleep", let_go if is_let_go else lambda _: None)
    result = lint("--fix")
    let_go()
    assert (result.status, program.read_text()) == ((0, FIXED) if is_let_go else (2, FIXABLE))
    assert ("in use by another program" in result.err) != is_let_go
    assert os.listdir() == ["a.cuca"]
