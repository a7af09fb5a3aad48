"""Moving the statements that are outside every function into `main`."""

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.scanning import vocabulary as words
from cucaracha_lint.languages.cucaracha.scanning.token_list import TokenList

from .layout import Layout, Lines
from .variables import is_set

_OTHER_PARTS = words.PREAMBLE_WORDS.union(words.MODIFIERS - {"const"}, ("class", "fun"))
_CALLS_OF_MAIN = ("main()", 'if__name__=="__main__":main()')


def only_calls_main(tokens: TokenList, extent: range) -> bool:
    code = "".join(tokens[at].text for at in extent[:16]).replace("'", '"').removesuffix(";")
    return code in _CALLS_OF_MAIN


def opens_main_block(tokens: TokenList, index: int) -> bool:
    """Whether this is a `begin` at the margin that no `do` or `then` asks for."""
    is_at_margin = tokens[index].starts_line and not tokens.indentation(index)
    has_header = tokens.word(index - 1) in (*words.BODY_MARKERS, "else")
    return is_at_margin and tokens.opens_body(index) and not has_header


def moved_into_main(section: TokenList) -> list[Replacement]:
    """Every function must have its braces by now, or its end would be a guess."""
    tokens = section.of_whole_text
    parts = tokens and _functions_and_rest(tokens)
    if not tokens or not parts or not parts[1]:
        return []
    functions, runs = parts
    layout = Layout(tokens)
    main = next((each for each in functions if tokens[each.start + 1].text == "main"), None)
    if _has_globals(tokens, [each for each in functions if each != main], runs):
        return []
    lines = [line for run in runs for line in _lines(tokens, layout, run)]
    if main is None:
        edits = layout.replace(runs.pop(), layout.block("fun main()", lines))
    elif runs[-1].start < main.start:
        opener = next(at for at in main if tokens[at].kind == "{")
        end = layout.end_with_comment(opener)
        edits = [(end, end, "".join(layout.newline + line for line in layout.indented(lines)))]
    else:
        return []
    return edits + [(tokens[run[0]].start, tokens[run[-1]].end, "") for run in runs]


def _lines(tokens: TokenList, layout: Layout, run: range) -> Lines:
    start = tokens[run.start].start
    if tokens.source(run.start, run.start + 1).split() == ["if", "__name__"]:
        start = tokens[tokens.next_line(run.start) - 1].end
        return layout.lines(start, tokens[run[-1]].end)
    first, *rest = tokens.text[start : tokens[run[-1]].end].splitlines()
    return [first, *(line.removeprefix(layout.margin(run.start)) for line in rest)]


def _functions_and_rest(tokens: TokenList) -> tuple[list[range], list[range]] | None:
    functions, runs = [], []
    index = 0
    while index < len(tokens) - 1:
        stop = tokens.function_around(index).stop
        if tokens.starts_function(index):
            after = tokens.after_brackets(index + 2) if tokens[index].kind == "fun" else None
            opener = after and after + 2 * (tokens[after].kind == ":")
            if not opener or tokens[opener].kind != "{" or opener not in tokens.partners:
                return None
            stop = tokens.partners[opener] + 1
            functions.append(range(index, stop))
        elif _is_not_a_statement(tokens, range(index, stop)):
            return None
        elif not only_calls_main(tokens, range(index, stop)):
            runs.append(range(index, stop))
        index = stop
    return functions, runs


def _is_not_a_statement(tokens: TokenList, run: range) -> bool:
    """What has a rewrite of its own, which comes first."""
    depths = tokens.brace_depths
    is_balanced = min(depths[run.start : run.stop + 1]) == depths[run.start] == depths[run.stop]
    return not is_balanced or any(
        tokens[at].starts_line
        and tokens.indentation(at) == 0
        and (
            tokens.word(at) in _OTHER_PARTS
            or tokens.word(at + 1) in ("include", "define")
            or opens_main_block(tokens, at)
        )
        for at in run
    )


def _has_globals(tokens: TokenList, functions: list[range], runs: list[range]) -> bool:
    """Whether a function below uses one of the variables, without having one of its own."""
    for run in runs:
        names = {tokens[at].text for at in run if tokens[at].kind == "ID"}
        names -= {tokens[at].text for at in tokens.calls(run)}
        names = {each for each in names if not _is_foreign_word(each.lower())}
        for function in (each for each in functions if each.start > run.start):
            for name in names:
                for at in tokens.mentions(name, function)[:1]:
                    is_parameter = tokens.enclosing_braces[at] < 0
                    is_declared = tokens[at + 1].kind in (",", ":") or (
                        is_set(tokens, at) and not tokens[at].starts_line
                    )
                    if not is_parameter and not is_declared:
                        return True
    return False


def _is_foreign_word(word: str) -> bool:
    tables = (words.LIKELY_TYPES, words.DECLARING_WORDS, words.LENGTH_WORDS, ("true", "false"))
    return any(word in table for table in tables)
