"""Moving code: taking lines out with their comments, nesting them, and putting them back."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.core.text.patterns import lazy_pattern
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.comments import before_blanks, line_end, past_blanks
from cucaracha_lint.languages.cucaracha.syntax.lexer import is_plain_code, read_tokens
from cucaracha_lint.languages.cucaracha.syntax.parser import parse_functions
from cucaracha_lint.languages.cucaracha.syntax.recovered import (
    Length,
    Quoted,
    UnbracedBlock,
    UnknownExpr,
)

# Lines without their line ends, indented only relative to each other.
Lines = list[str]

_LINE_END = lazy_pattern(r"\r\n|\r|\n")
_IN_WORD = lazy_pattern(r"\w")
_SEMICOLON = lazy_pattern(r"[ \t]*;")
_LINE_COMMENT = lazy_pattern(r"[ \t]*(?://|#|--(?![\w;]))")
_SAMPLE = 20_000
_LONGEST_LINE = 200


def respell(text: str, start: int, end: int, word: str, *, spaced: bool = False) -> Replacement:
    """A replacement that does not run into its neighbours; `spaced` keeps clear of symbols too."""
    touches = str.strip if spaced else _IN_WORD.match
    before = " " if touches(text[start - 1 : start]) else ""
    return start, end, before + word + (" " if touches(text[end : end + 1]) else "")


def parentheses(start: int, end: int) -> list[Replacement]:
    return [(start, start, "("), (end, end, ")")]


def has_operator(node: ast.Expr) -> bool:
    """Whether it needs parentheses to be an operand."""
    if isinstance(node, UnknownExpr):
        return bool(node.parts) and not isinstance(node, Length | Quoted)
    return isinstance(node, ast.Binary | ast.ExprNot)


def one_line(edits: Sequence[Replacement]) -> str:
    """The new code of a short rewrite, for its help."""
    return " ".join(re.sub(r"//[^\r\n]*", "", " ".join(edit[2] for edit in edits)).split())


class Layout:
    """The file's own line ends and margins. `step` is one level of new indentation."""

    def __init__(self, text: str, step: str) -> None:
        self.text, self.step = text, step
        first_end = _LINE_END.search(text, 0, _SAMPLE)
        self.newline = first_end[0] if first_end else "\n"

    def code(self, node: Node) -> str:
        return self.text[node.start : node.end]

    def operand(self, node: ast.Expr) -> str:
        return f"({self.code(node)})" if has_operator(node) else self.code(node)

    def line_start(self, offset: int) -> int:
        start = self.text.rfind("\n", 0, offset) + 1
        return max(start, self.text.rfind("\r", start, offset) + 1)

    def margin(self, offset: int) -> str:
        """The indentation of the offset's line."""
        start = self.line_start(offset)
        return self.text[start : self.past_blanks(start)]

    def starts_line(self, offset: int) -> bool:
        start = before_blanks(self.text, offset)
        return self.text[start - 1 : start] in "\r\n"

    def ends_line(self, offset: int) -> bool:
        """Whether at most a comment follows it on its line."""
        end = self.past_blanks(self.end_with_comment(offset))
        return self.text[end : end + 1] in "\r\n"

    def past_blanks(self, offset: int) -> int:
        return past_blanks(self.text, offset)

    def end_of(self, statement: Node) -> int:
        """With its `;`, if it has one."""
        semicolon = _SEMICOLON.match(self.text, statement.end)
        return semicolon.end() if semicolon else statement.end

    def end_with_comment(self, offset: int) -> int:
        """The offset, or the end of the comment that follows it on its line."""
        if not _LINE_COMMENT.match(self.text, offset):
            return offset
        return offset + len(self.text[offset : line_end(self.text, offset)].rstrip())

    def inside(self, block: ast.Block) -> tuple[int, int]:
        """The span of its statements, with their comments."""
        if not isinstance(block, UnbracedBlock):
            return block.start + 1, block.end - 1
        start = block.openers[-1][1] if block.openers else block.start
        return start, block.closer[0] if block.closer else self.end_with_comment(block.end)

    def body_lines(self, block: ast.Block) -> Lines:
        return self.lines(*self.inside(block))

    def lines(self, start: int, end: int) -> Lines:
        """The text between two offsets, moved to the margin."""
        first, *rest = _LINE_END.split(self.text[start:end])
        widths = [len(line) - len(line.lstrip(" \t")) for line in rest if line.strip()]
        if first.strip() and not _LINE_COMMENT.match(first):
            widths.append(len(self.margin(start)))
        cut = min(widths, default=0)
        lines = [first.strip(), *(line[cut:].rstrip() for line in rest)]
        while lines and not lines[-1]:
            lines.pop()
        return lines[next((at for at, line in enumerate(lines) if line), 0) :]

    def block(self, header: str, body: Sequence[str], otherwise: Sequence[str] = ()) -> Lines:
        first, second = ([line and self.step + line for line in each] for each in (body, otherwise))
        return [f"{header} {{", *first, *(["} else {", *second] if second else []), "}"]

    def replace_statement(self, statement: Node, lines: Sequence[str]) -> list[Replacement]:
        end = self.end_of(statement)
        last = statement.children()[-1:]
        if last and isinstance(last[0], UnbracedBlock):
            end = max(end, self.inside(last[0])[1])
        return self.replace(statement.start, end, lines)

    def replace(self, start: int, end: int, lines: Sequence[str]) -> list[Replacement]:
        """Puts the lines in the place of that text. A comment that they lack goes above them."""
        lines = [*self._lost_comments(start, end, "\n".join(lines)), *lines]
        if not lines:
            return [self._deletion(start, end)]
        margin = self.margin(start) + ("" if self._follows_only_statements(start) else self.step)
        text = self.newline.join([lines[0], *(line and margin + line for line in lines[1:])])
        ends_in_comment = re.search(r"//|(?:^|\s)(?:#|--)\s|^\s*(?:#|--)", lines[-1])
        if ends_in_comment and not self.ends_line(end):
            text += self.newline + margin
        elif self.text[end : end + 1].isalnum():
            text += " "
        gap = " " if self.text[start - 1 : start].isalnum() else ""
        return [(start, end, gap + text)]

    def _follows_only_statements(self, offset: int) -> bool:
        """Whether no header or open brace comes before it on its line."""
        before = self.text[self.line_start(offset) : offset].strip()
        if not before:
            return True
        code = f"fun f() {{ {before} }}"
        return len(code) < _LONGEST_LINE and bool(parse_functions(code, 0, len(code)))

    def _lost_comments(self, start: int, end: int, kept: str) -> Lines:
        if is_plain_code(self.text, start, end):
            return []
        tokens = read_tokens(self.text, start, end)[0]
        gaps = (self.text[one.end : other.start] for one, other in pairwise(tokens))
        comments = [line.strip() for gap in gaps if gap.strip() for line in _LINE_END.split(gap)]
        counts = Counter(filter(None, comments))
        # One comment may be the start of another, so both texts are searched in the same way.
        gone = {each: self.text.count(each, start, end) - kept.count(each) for each in counts}
        return list((counts & Counter(gone)).elements())

    def _deletion(self, start: int, end: int) -> Replacement:
        """With its line, if it has that to itself."""
        before, after = before_blanks(self.text, start), self.past_blanks(end)
        ending = _LINE_END.match(self.text, after)
        if self.starts_line(start):
            return (before, ending.end(), "") if ending else (start, after, "")
        return (before, end, "") if ending or after > end else (start, end, "")
