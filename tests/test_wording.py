"""Every phrase is in both locales, with the same blanks, and is used."""

import ast
import re
from collections import Counter
from importlib import import_module
from pkgutil import walk_packages
from string import Formatter

import pytest

import cucaracha_lint
from cucaracha_lint.cli.modes.help import _EXAMPLES, usage
from cucaracha_lint.cli.options.table import GROUPS, OPTIONS
from cucaracha_lint.core.messages.phrases import LOCALES, Phrase

from .support.samples import ROOT

SOURCE = "\n".join(path.read_text("utf-8") for path in (ROOT / "cucaracha_lint").rglob("*.py"))
SAME_IN_SPANISH = {"error", "{count} error"}


def _phrases():
    for found in walk_packages(cucaracha_lint.__path__, "cucaracha_lint."):
        for name, value in vars(import_module(found.name)).items():
            group = value.values() if isinstance(value, dict) else value
            for each in group if isinstance(value, dict | tuple) else [value]:
                if isinstance(each, Phrase):
                    yield each, name
    yield from ((purpose, "purpose") for _, purpose in _EXAMPLES)
    for title, options in GROUPS:
        yield title, "GROUPS"
        yield from ((option.meaning, "meaning") for option in options)
        yield from ((option.value, "value") for option in options if option.value)


PHRASES = dict(_phrases())


def _blanks(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


def test_each_phrase_is_translated():
    for phrase, name in PHRASES.items():
        has_words = re.search("[a-z]", re.sub(r"\{\w+\}", "", phrase.en))
        assert phrase.es.strip(), name
        assert phrase.es != phrase.en or not has_words or phrase.en in SAME_IN_SPANISH, name
        assert _blanks(phrase.en) == _blanks(phrase.es), name


def test_each_phrase_is_used():
    words = Counter(re.findall(r"\w+", SOURCE))
    assert [name for name in PHRASES.values() if words[name] < 2] == []


def test_each_use_fills_every_blank():
    wanted = {}
    for phrase, name in PHRASES.items():
        wanted.setdefault(name, []).append(_blanks(phrase.en))
    for path in (ROOT / "cucaracha_lint").rglob("*.py"):
        for call in ast.walk(ast.parse(path.read_text("utf-8"))):
            name = isinstance(call, ast.Call) and ast.unparse(call.func).rpartition(".")[2]
            if name in wanted:
                given = {keyword.arg for keyword in call.keywords}
                assert any(blanks <= given for blanks in wanted[name]), (path, call.lineno)


@pytest.mark.parametrize("locale", LOCALES)
def test_help_lists_every_option(locale):
    assert set(re.findall(r"--[A-Za-z-]+", "".join(usage(locale)))) == set(OPTIONS)
