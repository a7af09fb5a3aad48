import pytest

from cucaracha_lint import ast, parse
from cucaracha_lint.core.model.tree import walk

EVERY_NODE = """fun f(n : Int, v : Vec) : Bool {
  v[n] := (n + 1) * 2 - #v
  if n < 1 or n > 2 { w := [v[0]] }
  if n <= 1 and n >= 2 { putNum(1) } else { }
  while not f(n, v) { }
  return (n == 1) or (n != 2) or True
}"""


def value_in(statement):
    return parse(f"fun f() {{ {statement} }}").functions[0].body.statements[0].value


def test_children_lie_inside_their_parent_in_the_order_of_the_text():
    for node in walk(parse(EVERY_NODE)):
        children = [each for each in node.children() if not isinstance(each, str)]
        offsets = [
            node.start,
            *(at for each in children for at in (each.start, each.end)),
            node.end,
        ]
        assert offsets == sorted(offsets), type(node)


def test_no_node_has_a_dictionary():
    """A class that forgets its `__slots__` makes every tree larger."""
    assert {type(node) for node in walk(parse(EVERY_NODE)) if hasattr(node, "__dict__")} == set()


def test_each_operation_knows_its_operator():
    operations = [each for each in walk(parse(EVERY_NODE)) if hasattr(each, "operator")]
    assert len({type(each) for each in operations}) == 11
    for each in operations:
        assert EVERY_NODE[each.left.end : each.right.start].strip("() ") == each.operator


def test_a_span_leaves_out_the_parentheses_around_it():
    product = value_in("x := ((1 + 2) * 3)")
    assert isinstance(product, ast.ExprMul)
    assert product.end - product.start == len("(1 + 2) * 3")
    assert product.left.end - product.left.start == len("1 + 2")


@pytest.mark.parametrize("length", [1, 600, 601, 5001])
def test_a_number_of_any_length_has_its_value(length):
    assert value_in(f"x := 007{'9' * length}").value == 8 * 10**length - 1
