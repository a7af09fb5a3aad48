"""`mid := (lo + hi) // 2` is valid, and does not divide."""

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.rules.rule import Rule

RULE = Rule("comment-as-division", suggests=True)


def find(program: Program) -> list[Finding]:
    if not _has_trailing_comment(program.text):
        return []
    from .division_comments import division_comments

    return division_comments(program, [each for each in program.functions if not each.is_guessed])


def _has_trailing_comment(text: str) -> bool:
    """Whether a comment follows code on its line. A regex would cost every run its compilation."""
    if "//" not in text:
        return False
    return any(
        # A `//` with no line end since the one before is inside that comment.
        before.rstrip(" \t")[-1:] not in "\r\n" and ("\n" in before or "\r" in before)
        for before in f"\n{text}".split("//")[:-1]
    )
