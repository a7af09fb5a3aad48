"""Where a variable is assigned and read, as far as tokens tell."""

from cucaracha_lint.languages.cucaracha.scanning import vocabulary as words
from cucaracha_lint.languages.cucaracha.scanning.token_list import ASSIGNMENTS, TokenList

_MOST_MENTIONS = 200


def is_set(tokens: TokenList, index: int) -> bool:
    """Whether the name here is given a value, or declared, without being read."""
    following = tokens[index + 1]
    is_arrow = following.kind + tokens[index + 2].kind == "<-" and (
        tokens[index].starts_line or tokens.word(index - 1) in words.COUNTING_LOOPS
    )
    previous = tokens.word(index - 1)
    is_declared = previous in words.LIKELY_TYPES or previous in words.DECLARING_WORDS
    return following.text in (":=", "=", "in") or is_arrow or is_declared


def is_changed(tokens: TokenList, name: str, within: range) -> bool:
    return any(
        is_set(tokens, at)
        or tokens[at + 1].kind in (*ASSIGNMENTS, "++", "--")
        or tokens[at - 1].kind in ("++", "--")
        or (tokens[at].starts_line and tokens[at + 1].kind == ",")
        for at in tokens.mentions(name, within)
    )


def is_read_after(tokens: TokenList, name: str, construct: range) -> bool:
    """Whether something outside the construct may read the value that it leaves."""
    function = tokens.function_around(construct.start)
    if _reads_old_value(tokens, name, range(construct.stop, function.stop)):
        return True
    # In its next round, a loop around the construct runs what is above it.
    line, header = tokens.dedent_before(construct.start), tokens.line_start(function.start)
    while line is not None and line >= header:
        if _is_loop(tokens, line) and _reads_old_value(tokens, name, range(line, construct.start)):
            return True
        line = tokens.dedent_before(line)
    return False


def _is_loop(tokens: TokenList, index: int) -> bool:
    word = tokens.word(index)
    return any(
        word in each for each in (words.COUNTING_LOOPS, words.LOOP_TESTS, words.BODY_FIRST_LOOPS)
    )


def _reads_old_value(tokens: TokenList, name: str, within: range) -> bool:
    covered = within.start
    mentions = tokens.mentions(name, within)
    for at in mentions[:_MOST_MENTIONS]:
        if at >= covered:
            rest_of_line = range(at + 1, tokens.next_line(at))
            is_counter = tokens.word(tokens.line_start(at)) in words.COUNTING_LOOPS
            if not is_set(tokens, at) or (tokens.mentions(name, rest_of_line) and not is_counter):
                return True
            covered = end_of_scope(tokens, at)
    return len(mentions) > _MOST_MENTIONS and mentions[-1] >= covered


def end_of_scope(tokens: TokenList, index: int) -> int:
    """The first token after the block that holds this one, by its braces and its indentation."""
    stop = tokens.partners.get(tokens.enclosing_braces[index], len(tokens) - 1)
    return min(tokens.dedent_after(index), stop)
