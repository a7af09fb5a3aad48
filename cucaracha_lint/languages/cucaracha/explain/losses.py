"""A correction is not offered if it would lose part of what the writer wrote.

    len(v /* all */)      A comment.
    import m²             A character that we do not understand.
    x := 1 y := 2         Code, if an edit put a comment between these two.
    }  # x = 1;           What may be a comment, though it was read as code.

A rewrite should take comments along, as `rewrite/layout` does. This catches any that does not.
"""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.text.patterns import lazy_pattern
from cucaracha_lint.languages.cucaracha.syntax.comments import has_stray_hash, line_before, line_end
from cucaracha_lint.languages.cucaracha.syntax.lexer import read_tokens

_WORTH_READING = lazy_pattern(r"//|/\*|\(\*|\{-|#|--|[^\x00-\x7f]")
# New text has no surroundings to go by, so here each of these is taken for a comment.
_POSSIBLE_COMMENT = lazy_pattern(r"(?://|#|--)[^\r\n]*|/\*.*?\*/|\(\*.*?\*\)|\{-.*?-\}", re.DOTALL)
_CODE_NEXT = lazy_pattern(r"[ \t]*+(?!//|#|--)[^\r\n]")
_BEYOND_ASCII = lazy_pattern(r"[^\x00-\x7f]")
_WORD = lazy_pattern(r"\w+")


def without_lossy_edits(findings: list[Finding], text: str) -> list[Finding]:
    has_hash = "# " in text
    return [
        each.without_edits() if _is_lossy(each.fix or each.suggestion, text, has_hash) else each
        for each in findings
    ]


def _is_lossy(edits: Sequence[Replacement], text: str, has_hash: bool) -> bool:
    spans = []
    for start, end, new in edits:
        if "//" in new and _hides_code(new, end, text):
            return True
        if has_hash and _may_be_in_comment(new, start, text):
            return True
        # Most edits touch only plain code, and are not worth reading as tokens.
        if _WORTH_READING.search(text, start, end):
            spans.append((start, end))
    if not spans:
        return False
    written = [new for _, _, new in edits]
    comments = " ".join(each for new in written for each in _POSSIBLE_COMMENT.findall(new))
    kept = Counter(_WORD.findall(comments) + _BEYOND_ASCII.findall("".join(written)))
    return not Counter(each for span in spans for each in _to_keep(text, *span)) <= kept


def _to_keep(text: str, start: int, end: int) -> list[str]:
    """Its stray characters, and the words of its comments, whose markers and layout may change."""
    tokens, _ = read_tokens(text, start, end)
    gaps = (text[one.end : other.start] for one, other in pairwise(tokens))
    words = _WORD.findall(" ".join([text[start : tokens[0].start], *gaps]))
    strays = [each.text for each in tokens if each.kind == "character"]
    return words + [each for each in strays if each != "\u2190"]  # PSeInt's arrow is understood.


def _may_be_in_comment(new: str, start: int, text: str) -> bool:
    if new.startswith(("\r", "\n")) and start == line_end(text, start):
        return False  # It adds a line below.
    # The edit may start between the marker and its space.
    end = start + 1 if text.startswith(" ", start) else start
    before = line_before(text, end)
    return "# " in before and has_stray_hash(read_tokens(text, end - len(before), end)[0])


def _hides_code(new: str, end: int, text: str) -> bool:
    # A lone `//` takes the place of another language's marker, so what follows is its comment.
    ends_in_comment = new != "//" and "//" in re.split(r"[\r\n]", new)[-1]
    return ends_in_comment and bool(_CODE_NEXT.match(text, end))
