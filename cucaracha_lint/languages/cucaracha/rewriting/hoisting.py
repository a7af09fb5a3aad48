"""Computing part of an expression in statements of its own: `&&`, `||` and conditional values."""

from collections.abc import Callable

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.scanning.token_list import TokenList

from .bodies import lines_of, read_body
from .layout import Layout, Lines
from .outline import Statement, outline_around
from .types import looks_like_bool

ORS = ("||", "or")
ANDS = ("&&", "and")
_MOST_TOKENS = 300
_MOST_NESTED = 8

# Whether computing these tokens needlessly could do no harm.
Harmless = Callable[[range], bool]


def hoisted(
    tokens: TokenList,
    layout: Layout,
    part: range,
    wanted_name: str,
    compute: Callable[[str], Lines],
    use: str = "{}",
) -> list[Replacement]:
    """Puts `compute(name)` before the statement, and `use` of that name in the place of `part`."""
    outline = outline_around(tokens, part.start)
    path = outline.path_to(part.start) if outline else []
    if outline is None or not path or path[-1][0].braces is None:
        return []
    statement = path[-1][1]
    first = statement.extent.start
    if statement.kind in ("for", "do") or not _can_go_first(tokens, range(first, part.start), part):
        return []
    name = tokens.fresh_name(wanted_name, outline.extent)
    value = use.replace("{}", name)
    if statement.kind != "while":
        before = tokens.text[tokens[first].start : tokens[part.start].start]
        gap = " " * before[-1:].isalnum()
        return layout.replace(range(first, part.stop), [*compute(name), before + gap + value])
    body = read_body(tokens, first, statement.value.stop)
    if body is None:
        return []
    around = (range(statement.value.start, part.start), range(part.stop, statement.value.stop))
    condition = " ".join(filter(None, (tokens.code(around[0]), value, tokens.code(around[1]))))
    more = tokens.fresh_name("more", outline.extent)
    is_whole = tokens.unwrapped(part) == tokens.unwrapped(statement.value) and use == "{}"
    test = compute(more) if is_whole else [*compute(name), f"{more} := {condition}"]
    rounds = test + layout.block(f"if {more}", lines_of(tokens, layout, body))
    return layout.replace(
        statement.extent, [f"{more} := True", *layout.block(f"while {more}", rounds)]
    )


def _can_go_first(tokens: TokenList, before: range, part: range) -> bool:
    """Whether nothing that the statement does before `part` decides on it, or could tell."""
    # The writer may take `and` and `or` to wait, as Python's do.
    waiting = ("||", "&&", "?", "then", *("or", "and") * bool(tokens.calls(part)))
    if any(tokens[at].text in waiting for at in before):
        return False
    if any(tokens.partners.get(at + 1, 0) < part.start for at in tokens.calls(before)):
        return False
    reads = [each for each in tokens.accesses(before) if each.stop <= part.start]
    is_read = any(tokens[each.stop].kind not in (":=", "=") for each in reads)
    return not (is_read and tokens.calls(part))


def short_circuited(
    tokens: TokenList, layout: Layout, chain: range, is_harmless: Harmless
) -> list[Replacement]:
    """Rewrites a chain of `&&` and `||` so that an operand runs only if it is needed."""
    outline = outline_around(tokens, chain.start)
    path = outline.path_to(chain.start) if outline else []
    if path and path[-1][0].braces and _is_plain_if(tokens, path[-1][1], chain):
        return _nested_ifs(tokens, layout, path[-1][1], _steps(tokens, chain, ANDS, is_harmless))

    def compute(name: str, extent: range = chain) -> Lines:
        extent = tokens.unwrapped(extent)
        is_or = len(tokens.split(extent, ORS)) > 1
        first, *others = _steps(tokens, extent, ORS if is_or else ANDS, is_harmless)
        if not others:
            return [f"{name} := {_respelt(tokens, extent)}"]
        header = f"if not {name}" if is_or else f"if {name}"
        blocks = [layout.block(header, compute(name, each)) for each in others]
        return compute(name, first) + [line for block in blocks for line in block]

    return hoisted(tokens, layout, chain, "ok", compute) if len(chain) < _MOST_TOKENS else []


def _steps(
    tokens: TokenList, chain: range, operators: tuple[str, str], is_harmless: Harmless
) -> list[range]:
    """The operands, each harmless one joined to those before it."""
    first, *others = tokens.split(chain, operators)
    steps = [first]
    for each in others:
        # An alternative with steps of its own stays apart.
        has_steps = operators == ORS and not all(
            map(is_harmless, tokens.split(steps[-1], ANDS)[1:])
        )
        joins = is_harmless(each) and not has_steps
        steps.append(range(steps.pop().start, each.stop) if joins else each)
    return steps


def _respelt(tokens: TokenList, extent: range) -> str:
    """Where grouping or an inner chain needs more thought, that is left for a later round."""
    code = tokens.code(extent)
    chains = [tokens.split(extent, (operator,)) for operator in ("&&", "||")]
    for operands, word in zip(chains, (" and ", " or "), strict=True):
        if len(operands) == len(tokens.split(extent, (*ORS, *ANDS))) > 1:
            return word.join(map(tokens.code, operands))
    return code


def _is_plain_if(tokens: TokenList, statement: Statement, chain: range) -> bool:
    is_whole = statement.kind == "if" and tokens.unwrapped(statement.value) == chain
    return is_whole and len(statement.blocks) == 1 and len(tokens.split(chain, ORS)) == 1


def _nested_ifs(
    tokens: TokenList, layout: Layout, statement: Statement, conditions: list[range]
) -> list[Replacement]:
    body = read_body(tokens, statement.extent.start, statement.value.stop)
    if body is None or len(conditions) > _MOST_NESTED:
        return []
    lines = lines_of(tokens, layout, body)
    for each in reversed(conditions):
        lines = layout.block(f"if {_respelt(tokens, each)}", lines)
    return layout.replace(statement.extent, lines)


def chosen(
    tokens: TokenList, layout: Layout, whole: range, condition: range, values: tuple[range, range]
) -> list[Replacement]:
    """Rewrites a conditional value, such as `c ? a : b`, as an `if` statement."""

    def compute(name: str) -> Lines:
        first, second = ([f"{name} := {tokens.code(tokens.unwrapped(each))}"] for each in values)
        return layout.block(f"if {tokens.code(tokens.unwrapped(condition))}", first, second)

    target = whole.start - 2
    is_assigned = tokens[target].kind == "ID" and tokens[target + 1].kind in (":=", "=")
    starts_statement = tokens[target].starts_line or tokens[target - 1].kind in ("{", "}", ";")
    if is_assigned and starts_statement:
        extent = range(target, tokens.past_semicolon(whole.stop))
        return layout.replace(extent, compute(tokens[target].text))
    name = "ok" if any(looks_like_bool(tokens, each) for each in values) else "value"
    return hoisted(tokens, layout, whole, name, compute)
