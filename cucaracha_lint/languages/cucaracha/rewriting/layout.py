"""Moving code: taking lines out with their comments, nesting them, and putting them back."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cached_property

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.scanning.comments import line_end
from cucaracha_lint.languages.cucaracha.scanning.token_list import TokenList

# Lines without their line ends, indented only relative to each other.
Lines = list[str]

_LINE_END = re.compile(r"\r\n|\r|\n")
_INDENTED = re.compile(r"[\r\n]([ \t]+)[^\s*]")
_BLANKS = re.compile(r"[ \t]*")
_BLOCK_COMMENT = re.compile(r"/\*|\(\*|\{-")
_SAMPLE = 20_000


class Layout:
    """The file's own line ends and indentation."""

    def __init__(self, tokens: TokenList) -> None:
        self._tokens = tokens
        self._text = tokens.text

    @cached_property
    def newline(self) -> str:
        found = _LINE_END.search(self._text, 0, _SAMPLE)
        return found[0] if found else "\n"

    @cached_property
    def step(self) -> str:
        return min(_INDENTED.findall(self._text, 0, _SAMPLE), key=len, default="  ")

    def margin(self, index: int) -> str:
        """The indentation of the token's line."""
        return self._blanks_before(self._tokens[self._tokens.line_start(index)].start)

    def _blanks_before(self, end: int) -> str:
        start = end
        while start and self._text[start - 1] in " \t":
            start -= 1
        return self._text[start:end]

    def end_with_comment(self, index: int) -> int:
        """The token's end, or that of the comment that follows it on its line."""
        end = self._tokens[index].end
        if not self._tokens[index + 1].starts_line:
            return end
        rest = self._text[end : line_end(self._text, end)]
        return end if _BLOCK_COMMENT.match(rest.lstrip()) else end + len(rest.rstrip())

    def lines(self, start: int, end: int) -> Lines:
        """The text between two offsets, moved to the margin."""
        first, *rest = _LINE_END.split(self._text[start:end])
        widths = [len(line) - len(line.lstrip(" \t")) for line in rest if line.strip()]
        lines = [first.strip(), *(line[min(widths, default=0) :].rstrip() for line in rest)]
        while lines and not lines[-1]:
            lines.pop()
        return lines[next((at for at, line in enumerate(lines) if line), 0) :]

    def indented(self, lines: Sequence[str]) -> Lines:
        return [line and self.step + line for line in lines]

    def block(self, header: str, body: Sequence[str], otherwise: Sequence[str] = ()) -> Lines:
        middle = ["} else {", *self.indented(otherwise)] if otherwise else []
        return [f"{header} {{", *self.indented(body), *middle, "}"]

    def replace(self, extent: range, lines: Sequence[str]) -> list[Replacement]:
        """Puts the lines in the place of the tokens. A comment that they lack goes above them."""
        tokens = self._tokens
        start, end = tokens[extent[0]].start, tokens[extent[-1]].end
        lines = [*self._lost_comments(extent, "\n".join(lines)), *lines]
        if not lines:
            return [self._deletion(start, end)]
        # After a header on the same line, deeper lines stay in a body that has no braces yet.
        margin = self.margin(extent[0]) + ("" if tokens[extent[0]].starts_line else self.step)
        text = self.newline.join([lines[0], *(line and margin + line for line in lines[1:])])
        ends_in_comment = "//" in lines[-1] or lines[-1].startswith(("#", "--"))
        if ends_in_comment and not tokens[extent.stop].starts_line:
            text += self.newline + margin
        elif self._text[end : end + 1].isalnum():
            text += " "
        return [(start, end, " " * self._text[start - 1 : start].isalnum() + text)]

    def _lost_comments(self, extent: range, kept: str) -> Lines:
        tokens = self._tokens
        gaps = (self._text[tokens[at].end : tokens[at + 1].start] for at in extent[:-1])
        comments = [line.strip() for gap in gaps if gap.strip() for line in _LINE_END.split(gap)]
        counts = Counter(filter(None, comments))
        return [each for each, count in counts.items() for _ in range(count - kept.count(each))]

    def _deletion(self, start: int, end: int) -> Replacement:
        """With its line, if it has that to itself."""
        text = self._text
        before = start - len(self._blanks_before(start))
        blanks = _BLANKS.match(text, end)
        after = blanks.end() if blanks else end
        ending = _LINE_END.match(text, after)
        if text[before - 1 : before] in "\r\n":
            return (before, ending.end(), "") if ending else (start, after, "")
        return (before, end, "") if ending or after > end else (start, end, "")


def one_line(edits: Sequence[Replacement]) -> str:
    """The new code of a short rewrite, for its help."""
    return " ".join(re.sub(r"//[^\r\n]*", "", " ".join(edit[2] for edit in edits)).split())
