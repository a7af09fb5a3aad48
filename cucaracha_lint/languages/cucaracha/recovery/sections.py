"""For a text that tree-sitter refuses: the errors, and the functions that still parse."""

import re
from collections.abc import Callable, Iterable
from itertools import pairwise

from cucaracha_lint.languages.cucaracha.ast.parsed import Parsed
from cucaracha_lint.languages.cucaracha.parser import parse_functions
from cucaracha_lint.languages.cucaracha.scanning.vocabulary import FUNCTION_WORDS
from cucaracha_lint.parsing.errors import MOST_ERRORS, MOST_FIXES, capped, merge_conflicts

from .explainer import explain
from .foreign_files import foreign_file
from .repaired import parse_repaired

# A `fun` at the margin starts a function whatever came before, except in a foreign comment.
_SECTION_START = re.compile(r"fun(?<=[\r\n]fun)(?=[ \t]+\w+[ \t]*\()")
_COMMENT_OR_START = re.compile(
    rf'//[^\r\n]*|/\*.*?(?:\*/|\Z)|""".*?(?:"""|\Z)|{_SECTION_START.pattern}', re.DOTALL
)
_WORD = re.compile(r"\w+")
_BLANK = re.compile(r"(?:[ \t\r\n]++|//[^\r\n]*+)*+")
_FUNCTION_WORD = "|".join(("fun", *FUNCTION_WORDS))
_DEFINED_NAME = re.compile(rf"\b(?i:{_FUNCTION_WORD})\s+(\w+)")
_HEADER_NAME = re.compile(r"(?:\w+[ \t]+)?(?!fun\b)(\w+)\s*\(")
_CODE = re.compile(r"[({=]|\b(?i:fun|begin|algoritmo|proceso)\b")

SectionParser = Callable[[int, int], Parsed]


def recover_program(
    text: str,
    *,
    fixing: bool = False,
    translating: bool = False,
    parse: SectionParser | None = None,
) -> Parsed:
    """Works section by section, so that only the broken ones are read in Python.

    With `translating`, even a file in another language is taken mistake by mistake.
    """
    program = Parsed([])
    program.errors = merge_conflicts(text)
    if not program.errors and not translating and (error := foreign_file(text)):
        program.errors = [error]
    if program.errors:
        program.may_define_anything = True
    else:
        counted = 0
        for start, end in sections(text):
            if counted > MOST_ERRORS or len(program.errors) >= MOST_FIXES:
                section = _skim_section(text, start, end)
            elif end == len(text) and not (program.functions or program.errors):
                # All before it is blank, so this is what the grammar has refused.
                section = _explain_section(text, start, end, fixing)
            else:
                section = parse(start, end) if parse else parse_section(text, start, end, fixing)
            if section.errors:
                counted += sum(not (fixing and error.fix) for error in section.errors)
            program.extend(section)
    if not fixing:
        program.errors = capped(program.errors)
    return program


def sections(text: str) -> Iterable[tuple[int, int]]:
    # A search for one fixed word is several times faster.
    pattern = _COMMENT_OR_START if "/*" in text or '"""' in text else _SECTION_START
    starts = [each.start() for each in pattern.finditer(text) if each[0] == "fun"]
    return pairwise([0, *starts, len(text)])


def parse_section(text: str, start: int, end: int, fixing: bool = False) -> Parsed:
    functions = parse_functions(text, start, end)
    return _explain_section(text, start, end, fixing) if functions is None else Parsed(functions)


def _explain_section(text: str, start: int, end: int, fixing: bool) -> Parsed:
    section = Parsed([])
    section.explained = end - start
    section.errors, pieces = explain(text, start, end, fixing)
    if not section.errors:
        raise RuntimeError("the grammar refuses a text that the explainer accepts")
    for piece_start, piece_end in pieces:
        # With only blanks around it, it is what the grammar has just refused.
        is_all = _BLANK.fullmatch(text, start, piece_start) and _BLANK.fullmatch(
            text, piece_end, end
        )
        functions = None if is_all else parse_functions(text, piece_start, piece_end)
        # A round of fixing has the next one to check what it mends.
        if functions is None and not fixing and len(section.errors) <= MOST_ERRORS:
            own = [each for each in section.errors if piece_start <= each.start <= piece_end]
            own.sort(key=lambda each: each.start)
            functions = parse_repaired(text, piece_start, piece_end, own) or None
            section.repaired += functions or []
        if functions is None:
            _note_broken_piece(section, text, piece_start, piece_end)
        else:
            section.functions += functions
    section.maybe_defined.update(_DEFINED_NAME.findall(text, start, end))
    return section


def _note_broken_piece(section: Parsed, text: str, start: int, end: int) -> None:
    section.maybe_called.update(_WORD.findall(text, start, end))
    brace = text.find("{", start, end)
    headers = parse_functions(text, start, brace + 1, "}") if brace >= 0 else None
    name = _HEADER_NAME.match(text, start, end)
    if headers:
        section.headers += headers
    elif name and (brace >= 0 or name.start(1) > start):
        section.maybe_defined.add(name[1])
    elif _CODE.search(text, start, end):
        section.may_define_anything = True


def _skim_section(text: str, start: int, end: int) -> Parsed:
    """Past the last error that will be shown, only functions that parse are of use."""
    functions = parse_functions(text, start, end)
    section = Parsed(functions or [])
    section.may_define_anything = functions is None
    return section
