"""No field that holds an offset can be forgotten when a function or a finding moves."""

from itertools import product

import pytest

from cucaracha_lint import ast, parse
from cucaracha_lint.core.model.findings import Finding, moved
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.editor.edits import edit_between
from cucaracha_lint.languages.cucaracha.editor.placement import move
from cucaracha_lint.languages.cucaracha.editor.reparser import Reparser
from cucaracha_lint.languages.cucaracha.program import Program

EVERY_NODE = """\
fun f(v : Vec) : Int {
  w := [1 + 2 - 3 * #v, v[0], f(v)]
  if not True and 1 < 2 or 1 <= 2 { v[0] := 1 }
  if 1 > 2 { putNum(1) } else { while 1 >= 2 or 1 == 2 or 1 != 2 { } }
  return 0
}
"""


def contents(value):
    """All that a node holds, found without asking it for its children or its offsets."""
    if isinstance(value, list | tuple):
        return list(map(contents, value))
    if not isinstance(value, ast.Node):
        return value
    slots = [name for base in type(value).__mro__ for name in getattr(base, "__slots__", ())]
    names = [*slots, *getattr(value, "__dict__", ())]
    return {name: contents(getattr(value, name)) for name in names}


def test_the_sample_has_every_kind_of_node():
    kinds = [each for each in vars(ast).values() if isinstance(each, type)]
    bases = {base for each in kinds for base in each.__mro__[1:]}
    assert set(map(type, walk(parse(EVERY_NODE)))) == set(kinds) - bases


def test_a_moved_function_is_the_one_that_is_parsed_further_on():
    [near], [far] = (parse(gap + EVERY_NODE).functions for gap in ("", " " * 1000))
    assert contents(near) != contents(far)
    move(near, 1000)
    assert contents(near) == contents(far)


def test_a_functions_offsets_follow_it():
    reparser = Reparser()
    [function] = reparser.parse(EVERY_NODE, "  ").functions
    assert reparser.parse(f"\n\n{EVERY_NODE}", "  ").functions == [function]
    assert function.name_start == len("\n\nfun ")


F, G, H = (EVERY_NODE.replace("fun f", f"fun {name}") for name in "fgh")
SHORT = "fun s() { }"


@pytest.mark.parametrize(
    "versions",
    [
        [F + G + H, F + G.replace("0", "100") + H, F + H, H + G + F],
        [F + G + H, f"\n{F}{G}\n{H}", G + G + G, G + G],
        [F + G + H, f"/*\n{F}{G}*/\n{H}", f"\n\n{F}{G}*/\n{H}", F + G + H],
        [SHORT + F, f"//{SHORT}{F}", f"//{SHORT}\n{F}", f"{SHORT}\n{F}"],
        # Its text stays the same, but it is now inside a comment of another function.
        [f"{SHORT}\n}}", f"fun t() {{ // {SHORT}\n}}", f"\nfun t() {{ // {SHORT}\n}}", SHORT],
    ],
    ids=["edited", "edited in many places", "broken", "commented out", "swallowed"],
)
def test_reused_trees_have_the_offsets_of_fresh_ones(versions):
    reparser = Reparser()
    for text in versions:
        reused, fresh = reparser.parse(text, "  "), Program(text).parsed
        assert contents(reused.functions) == contents(fresh.functions)


def test_an_edit_in_many_places_spares_the_functions_between_them():
    reparser = Reparser()
    before = reparser.parse(F + G + H, "  ").functions
    after = reparser.parse(f"\n{F.replace('0', '10')}{G}{H.replace('0', '10')}", "  ").functions
    assert [each in before for each in after] == [False, True, False]


def test_the_edit_between_two_texts_is_as_short_as_one_can_be():
    texts = ["".join(each) for size in range(5) for each in product("añ", repeat=size)]
    for old, new in product(texts, texts):
        start, old_end, new_end = edit_between(old, new)
        removed, added = old[start:old_end], new[start:new_end]
        assert old[:start] + added + old[old_end:] == new
        assert not (removed and added) or (removed[0] != added[0] and removed[-1] != added[-1])


def test_a_moved_finding_keeps_every_field_and_moves_every_offset():
    def finding_at(start):
        places = [(start, start + 1, "text")]
        return Finding(*Finding._fields)._replace(
            start=start,
            end=start + 1,
            notes=places,
            fix=places,
            suggestion=places,
            hidden_by=[("rule", start)],
        )

    assert tuple(moved(finding_at(1), 10)) == tuple(finding_at(11))
