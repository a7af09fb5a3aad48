"""What the tokens alone say of a program, which need not parse."""

import re
from bisect import bisect_right
from functools import cached_property
from typing import NamedTuple

from cucaracha_lint.core.language.editor import Extent
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.languages.cucaracha.scanning.lexer import scan_own_tokens
from cucaracha_lint.languages.cucaracha.static_rules.signatures import BUILTINS

_COMMENT = re.compile(r"//[^\r\n]*")
_FUN = re.compile(r"fun\b(?<!\wfun)")
_HEADER = re.compile(r"fun\s++(\w++)\s*+\(([\w\s:,]*+)\)\s*+(?::\s*+(\w++))?")


class Header(NamedTuple):
    name: str
    parameters: list[str]
    result: str | None = None

    def __str__(self) -> str:
        result = f" : {self.result}" if self.result else ""
        return f"fun {self.name}({', '.join(self.parameters)}){result}"


class Draft:
    def __init__(self, text: str) -> None:
        self._text = text
        # The text with spaces for its comments, so that offsets stay.
        self.code = _COMMENT.sub(lambda comment: " " * len(comment[0]), text)
        self._starts = [0, *(each.start() for each in _FUN.finditer(self.code) if each.start())]

    @cached_property
    def headers(self) -> dict[str, Header]:
        headers = {name: Header(name, ["n : Int"]) for name in BUILTINS}
        for start in self._starts:
            if match := _HEADER.match(self.code, start):
                parameters = (each.replace(":", " : ").split() for each in match[2].split(","))
                header = Header(match[1], [" ".join(each) for each in parameters if each], match[3])
                headers.setdefault(header.name, header)
        return headers

    def function_around(self, offset: int) -> Extent:
        """From its `fun` to the next."""
        after = bisect_right(self._starts, offset)
        end = self._starts[after] if after < len(self._starts) else len(self.code)
        return self._starts[after - 1], end

    def tokens(self, start: int, end: int) -> list[Token]:
        """The last is `END`."""
        return list(scan_own_tokens(self.code[:end], start))

    def line_start(self, offset: int) -> int:
        return max(self.code.rfind(each, 0, offset) for each in "\r\n") + 1

    def is_in_comment(self, offset: int) -> bool:
        return "//" in self._text[self.line_start(offset) : offset]
