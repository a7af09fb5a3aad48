"""Which of the files that a search passes over could be programs with another extension."""

import os
import re

# A line for each kind: settings and data, results, documents, pictures, archives, other code.
_NOT_PROGRAMS = """
    toml json yml yaml xml ini cfg conf lock csv tsv properties
    expected out output ast log sarif diff patch bak orig tmp
    md rst tex html htm css pdf rtf doc docx odt xls xlsx ppt pptx
    png jpg jpeg gif svg ico
    zip rar 7z tar gz tgz whl vsix jar exe dll so o a class pyc
    py ipynb js mjs ts c h cc cpp hpp cs java kt scala hs ml rs go rb php pl
    l y g4 asm s sh bat cmd ps1 mk gradle
"""
_EXTENSIONS = frozenset(_NOT_PROGRAMS.split())
_WELL_KNOWN_NAME = r"(?i)(cucaracha.lint|requirements|cmakelists|readme|leeme|licen[cs]e)\b"


def may_be_a_program(name: str) -> bool:
    extension = os.path.splitext(name)[1].removeprefix(".").lower()
    if not extension or name.startswith(".") or extension in _EXTENSIONS:
        return False
    return not re.match(_WELL_KNOWN_NAME, name)
