"""C's `switch`, as a chain of `if` statements."""

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.scanning.token_list import TokenList

from .layout import Layout, Lines

_MOST_CASES = 30


def switch_as_ifs(
    tokens: TokenList, layout: Layout, whole: range, opener: int
) -> list[Replacement]:
    """Only where no case runs on into the next, and `default` comes last."""
    subject, setup = tokens.as_operand(tokens.unwrapped(range(whole.start + 1, opener))), []
    if tokens.calls(range(whole.start + 1, opener)):
        name = tokens.fresh_name("subject", tokens.function_around(opener))
        subject, setup = name, [f"{name} := {subject}"]
    before, *cases = tokens.split(range(opener + 1, whole[-1]), ("case", "default"))
    branches: list[tuple[list[str], Lines]] = []
    tests: list[str] = []
    for case in cases:
        label, *rest = tokens.split(case, (":",))
        body = range(label.stop + 1, case.stop)
        if not rest or (not label and case is not cases[-1]):
            return []
        tests = [*tests, f"{subject} == {tokens.code(label)}"] if label else []
        if body or case is cases[-1]:
            lines = _case_lines(tokens, layout, body, may_run_on=case is cases[-1])
            if lines is None:
                return []
            branches.append((tests, lines))
            tests = []
    if before or not 0 < len(branches) <= _MOST_CASES:
        return []
    chain: Lines = []
    for tests, lines in reversed(branches):
        chain = layout.block(f"if {' or '.join(tests)}", lines, chain) if tests else lines
    return layout.replace(whole, setup + chain)


def _case_lines(tokens: TokenList, layout: Layout, body: range, may_run_on: bool) -> Lines | None:
    statements = body[: len(body) - (tokens[body.stop - 1].kind == ";")]
    last = tokens.line_start(statements.stop - 1)
    # A `break` that is indented further, or has an `if` before it, may not run.
    is_plain = tokens.indentation(last) <= tokens.indentation(body.start) and not any(
        tokens[at].kind in ("if", "else") for at in range(last, statements.stop)
    )
    ends_in_break = bool(statements) and tokens[statements[-1]].text == "break" and is_plain
    ends_in_return = is_plain and any(tokens[at].kind == "return" for at in range(last, body.stop))
    kept = statements[:-1] if ends_in_break else body
    if tokens.mentions("break", kept) or not (ends_in_break or ends_in_return or may_run_on):
        return None
    return layout.lines(tokens[kept.start - 1].end, tokens[kept.stop - 1].end)
