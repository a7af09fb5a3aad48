"""Putting a body between braces.

while i < 3:        ->      while i < 3 {
  i := i + 1                  i := i + 1
                            }
"""

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.syntax.recovered import UnbracedBlock

from .layout import Layout


def with_braces(
    layout: Layout, header_start: int, block: UnbracedBlock, last_line: str = ""
) -> list[Replacement]:
    """`last_line` is added to the body."""
    return _opening(layout, block) + closing_brace(layout, header_start, block, last_line)


def _opening(layout: Layout, block: UnbracedBlock) -> list[Replacement]:
    end, others = block.start, list(block.openers)
    while others and not layout.text[end : others[0][0]].strip():
        end = others.pop(0)[1]
    # A comment or a declaration comes before the others, and stays.
    deletions = [edit for span in others for edit in layout.replace(*span, [])]
    return [(block.start, end, " {"), *deletions]


def closing_brace(
    layout: Layout, header_start: int, block: UnbracedBlock, last_line: str = ""
) -> list[Replacement]:
    new_line = layout.newline + layout.margin(header_start)
    added = layout.step + last_line + new_line if last_line else ""
    if block.closer:
        start, end = block.closer
        return [] if layout.text[start:end] == "}" and not added else [(start, end, added + "}")]
    if not layout.ends_line(block.end) or layout.line_start(block.end) <= header_start:
        return [(block.end, block.end, f" {last_line} }}" if last_line else " }")]
    if block.else_start is not None:
        return [(block.else_start, block.else_start, "} ")]
    end = layout.end_with_comment(block.end)
    return [(end, end, new_line + added + "}")]
