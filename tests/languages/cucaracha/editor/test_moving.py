"""No field that holds an offset can be forgotten when a function or a finding moves."""

from cucaracha_lint import ast, parse
from cucaracha_lint.core.model.findings import Finding, moved
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.editor.movable import MovableFunction
from cucaracha_lint.languages.cucaracha.editor.reparser import Reparser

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
    MovableFunction(near).move_to(1000)
    assert contents(near) == contents(far)


def test_a_functions_offsets_follow_it():
    reparser = Reparser()
    [function] = reparser.parse(EVERY_NODE, "  ").functions
    assert reparser.parse(f"\n\n{EVERY_NODE}", "  ").functions == [function]
    assert function.name_start == len("\n\nfun ")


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
