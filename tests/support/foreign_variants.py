"""Other ways to write a foreign program, which all mean the same.

Each takes a `ForeignProgram` and gives a `Variant`, or None if it does not suit that program.
"""

import re
from itertools import pairwise
from typing import NamedTuple

from cucaracha_lint.languages.cucaracha.syntax import vocabulary

from .reference_parser import KEYWORDS

# The names, quoted text and comments that `foreign_programs` writes.
_VARIABLES = {
    "a",
    "b",
    "total",
    "result",
    "done",
    "more",
    "ok",
    "flag",
    "i",
    "j",
    "n",
    "v",
    "valor",
}
_FUNCTIONS = {"show", "big", "bump", "search", "work"}
_QUOTED = r""""[^"\n]*"|'[^'\n]*'"""
_COMMENT = r"/\*.*?\*/|\(\*.*?\*\)|(?://|#|--) note \d+:[^\r\n]*|-- total"
_PIECE = re.compile(rf"{_QUOTED}|{_COMMENT}|(?P<word>[A-Za-z_]\w*)")

_PLAIN_NAMES = ("x", "k", "N", "aux", "cuenta", "suma2", "_tmp", "maxValue", "es_par", "Resto")
_MARGINS = ("", "", " ", "  ", "   ", "    ", "      ", "        ", "\t", "\t\t")
_OWN_MARKERS = {"Python": "# {}", "Pascal": "(* {} *)"}
_MARKERS = {"hash_comments": "# {}", "dash_comments": "-- {}", "block_comments": "/* {} */"}
_PROSE = ("add it up", "si no, termina", "don't change this", "end of the loop", "ojo: ¿y el 0?")
_NUMBERS = ("2", "10", "0.5", "1 + 1", "3 times")


class Variant(NamedTuple):
    text: str
    # The writer's variables and functions.
    names: set[str]
    comments: list[str]


def vocabulary_words():
    """Those of the linter's tables that Cucaracha allows as names."""
    tables = [
        table
        for name, table in vars(vocabulary).items()
        if name.isupper() and isinstance(table, set | frozenset | dict)
    ]
    words = {word for table in tables for entry in table for word in re.findall(r"\w+", entry)}
    return sorted(word for word in words - set(KEYWORDS) if word.isascii() and word.isidentifier())


def words_of(text):
    """Those of the code, and not of its comments or quoted text."""
    return set(re.findall(r"[A-Za-z_]\w*", re.sub(rf"{_QUOTED}|{_COMMENT}|//.*", " ", text)))


def renamed_plainly(program, rng):
    return _renamed(program, rng, _PLAIN_NAMES)


def renamed_to_vocabulary(program, rng):
    return _renamed(program, rng, vocabulary_words())


def reindented(program, rng):
    if not _is_braced(program):
        return None
    lines = [rng.choice(_MARGINS) + line.lstrip() for line in program.text.splitlines()]
    return Variant(_text(lines, program), _names(program), program.comments)


def joined(program, _rng):
    """Without its comments, most of which would swallow the rest of the line."""
    if not _is_braced(program):
        return None
    lines = [line.strip() for line in _code_lines(program)]
    includes = [line for line in lines if line.startswith("#include")]
    code = " ".join(line for line in lines if line not in includes)
    return Variant(_text([*includes, code], program), _names(program), [])


def commented(program, rng):
    style, names = program.style, _names(program)
    markers = ["// {}", *(_MARKERS[habit] for habit in style.among(*_MARKERS))]
    markers = [_OWN_MARKERS[style.name]] if style.name in _OWN_MARKERS else markers
    code = [line.strip() for line in _code_lines(program)]
    lines, comments = [], []

    def comment():
        comments.append(rng.choice(rng.choice((_PROSE, _NUMBERS, sorted(names), code))))
        return rng.choice(markers).format(comments[-1])

    chance = rng.choice((0.03, 0.1, 0.3))
    for line in program.text.splitlines():
        if rng.random() < chance:
            lines.append(rng.choice((_margin(line), _margin(line), "")) + comment())
        if line and not re.search(_COMMENT, line) and rng.random() < chance:
            line += rng.choice((" ", "  ")) + comment()
        lines.append(line)
    return Variant(_text(lines, program), names, program.comments + comments) if comments else None


def _renamed(program, rng, candidates):
    words = words_of(program.text)
    # Pascal and PSeInt ignore case.
    taken = {word.lower() for word in words}
    free = [word for word in candidates if word.lower() not in taken]
    variables = sorted(words & _VARIABLES)
    count = rng.randint(1, min(len(variables), len(free)))
    new_names = dict(zip(rng.sample(variables, count), rng.sample(free, count), strict=True))
    text = _PIECE.sub(lambda piece: new_names.get(piece["word"], piece[0]), program.text)
    return Variant(text, {new_names.get(each, each) for each in _names(program)}, program.comments)


def _names(program):
    return words_of(program.text) & (_VARIABLES | _FUNCTIONS)


def _is_braced(program):
    """Whether `main` has a header, and a brace opens whatever is indented."""
    openers = [
        line
        for line, following in pairwise(_code_lines(program))
        if len(_margin(following)) > len(_margin(line))
    ]
    return "main" in words_of(program.text) and all(line.endswith("{") for line in openers)


def _code_lines(program):
    lines = (line.rstrip() for line in re.sub(_COMMENT, "", program.text).splitlines())
    return [line for line in lines if line]


def _margin(line):
    return line.removesuffix(line.lstrip())


def _text(lines, program):
    return "".join(line + program.style.line_end for line in lines)
