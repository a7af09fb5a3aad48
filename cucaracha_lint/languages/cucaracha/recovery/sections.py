"""Cutting a text that tree-sitter refuses, so that only its broken parts are read in Python."""

import re
from bisect import bisect_right
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from cucaracha_lint.core.language.front_end import DEFAULT_STYLE
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.parsed import MOST_UNFIXED, Parsed
from cucaracha_lint.languages.cucaracha.syntax.parser import parse_functions
from cucaracha_lint.parsing.errors import MOST_ERRORS, MOST_FIXES, capped, merge_conflicts

if TYPE_CHECKING:
    from cucaracha_lint.languages.cucaracha.rewrite.source import Source

# A `fun` at the margin starts a function whatever came before, except in a foreign comment.
_SECTION_START = re.compile(r"fun(?<=[\r\n]fun)(?=[ \t]+\w+[ \t]*\()")
_COMMENT_OR_START = rf'//[^\r\n]*|/\*.*?(?:\*/|\Z)|""".*?(?:"""|\Z)|{_SECTION_START.pattern}'

# An editor's earlier tree of the section between two offsets, if that is one whole function.
KnownSections = Callable[[int, int], ast.Function | None]


class Purpose(NamedTuple):
    """What a parse is for. A report shows few errors, and a round of fixing needs them all."""

    most_errors: int
    most_suggestions: int
    indent: str = DEFAULT_STYLE.indent


REPORT = Purpose(MOST_ERRORS, most_suggestions=MOST_ERRORS)
FIXES = Purpose(MOST_FIXES, most_suggestions=0)
SUGGESTIONS = Purpose(MOST_FIXES, most_suggestions=MOST_ERRORS)


def recover_program(
    text: str, purpose: Purpose = REPORT, known: KnownSections | None = None
) -> Parsed:
    program = Parsed([])
    program.errors = merge_conflicts(text)
    if program.errors:
        program.errors, program.may_define_anything = capped(program.errors), True
        return program
    shown = 0
    for start, end in sections(text):
        if known and (function := known(start, end)):
            program.functions.append(function)
            continue
        if shown > purpose.most_errors or program.unfixed > MOST_UNFIXED:
            section = _skim_section(text, start, end)
        elif end == len(text) and not (program.functions or program.errors):
            # All before it is blank, so this is what tree-sitter has refused.
            section = _recover_section(text, start, end, purpose)
        else:
            section = parse_section(text, start, end, purpose)
        shown += sum(not each.hidden_by for each in section.errors)
        program.extend(section)
    if purpose.most_errors == REPORT.most_errors:
        program.errors = capped([each for each in program.errors if not each.hidden_by])
    return program


@lru_cache(maxsize=1)
def sections(text: str) -> list[tuple[int, int]]:
    # A search for one fixed word is several times faster.
    has_long_comments = "/*" in text or '"""' in text
    pattern = re.compile(_COMMENT_OR_START, re.DOTALL) if has_long_comments else _SECTION_START
    starts = [each.start() for each in pattern.finditer(text) if each[0] == "fun"]
    return list(pairwise([0, *starts, len(text)]))


def section_around(text: str, offset: int) -> tuple[int, int]:
    bounds = sections(text)
    return bounds[bisect_right(bounds, offset, key=lambda each: each[0]) - 1]


def parse_section(text: str, start: int, end: int, purpose: Purpose = REPORT) -> Parsed:
    functions = parse_functions(text, start, end)
    return _recover_section(text, start, end, purpose) if functions is None else Parsed(functions)


def _recover_section(text: str, start: int, end: int, purpose: Purpose) -> Parsed:
    from .parser import Parser

    parser = Parser(source_of(text, purpose.indent), start, end, purpose.most_errors)
    parser.suggestions_left = purpose.most_suggestions
    section = parser.parse()
    if not section.errors:
        raise RuntimeError("the grammar refuses a text in which recovery finds no error")
    section.explained = end - start
    return section


@lru_cache(maxsize=2)  # Each section asks about the same text.
def source_of(text: str, indent: str) -> "Source":
    from cucaracha_lint.languages.cucaracha.rewrite.source import Source

    from .parser import Parser

    def read_whole() -> Parsed:
        parser = Parser(source, 0, len(text), MOST_FIXES)
        parser.corrects = False
        return parser.parse()

    source = Source(text, indent, read_whole)
    return source


def _skim_section(text: str, start: int, end: int) -> Parsed:
    """Past the last error that is wanted, only functions that parse are of use."""
    functions = parse_functions(text, start, end)
    section = Parsed(functions or [])
    section.is_cut_short = section.may_define_anything = functions is None
    return section
