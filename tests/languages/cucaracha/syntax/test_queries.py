import pytest

from cucaracha_lint import parse
from cucaracha_lint.languages.cucaracha.syntax import queries

TEXT = """fun  last(v : Vec) : Int {
  if # v > 0 { v[a] := b } else { }
  return 0
}"""
PROGRAM = parse(TEXT)
[FUNCTION] = PROGRAM.functions


def statement(code):
    return parse(f"fun f() {{ {code} }}").functions[0].body.statements[0]


def text_at(span):
    return TEXT[slice(*span)]


def test_spans_of_names_and_parts():
    branch = FUNCTION.body.statements[0]
    assert text_at(queries.name_span(FUNCTION)) == "last"
    assert text_at(queries.name_span(branch.condition.left)) == "v"
    assert text_at(queries.result_span(FUNCTION)) == "Int"
    assert text_at(queries.access_span(branch.body.statements[0])) == "v[a]"


@pytest.mark.parametrize(
    ("code", "names"),
    [
        ("x := a + g(b, [c, 1]) * #d", "a b c d"),
        ("v[i] := w[j]", "v i w j"),
        ("while not a { putNum(b) }", "a"),
    ],
)
def test_a_statements_own_reads_come_in_the_order_of_the_text(code, names):
    assert [each.name for each in queries.uses_of(statement(code))] == names.split()


def test_only_and_joins_conjuncts():
    condition = statement("if a and (b and c) and (d or e) { }").condition
    names = [queries.names_in(each) for each in queries.conjuncts(condition)]
    assert names == [{"a"}, {"b"}, {"c"}, {"d", "e"}]


@pytest.mark.parametrize(
    ("value", "step"),
    [("i + 2", 2), ("2 + i", 2), ("i - 1", -1), ("1 - i", 0), ("j + 1", 0), ("i + 1000000", 0)],
)
def test_the_step_of_a_counter(value, step):
    assert queries.step_of(statement(f"i := {value}")) == step


def test_the_path_to_an_offset():
    path = queries.path_to(FUNCTION, TEXT.index("b }"))
    assert " ".join(type(each).__name__ for each in path) == (
        "Function Block StmtIfElse Block StmtVecAssign ExprVar"
    )
    assert queries.path_to(FUNCTION, FUNCTION.end) == []


@pytest.mark.parametrize(
    ("place", "head"),
    [
        ("Vec", "fun  last(v : Vec) : Int"),
        (">", "if # v > 0"),
        ("else", "else"),
        ("[", "v[a] := b"),
    ],
)
def test_a_head_stops_at_the_blocks_beside_it(place, head):
    assert text_at(queries.head_around(FUNCTION, TEXT.index(place))).strip() == head


def test_no_head_is_around_the_space_between_statements():
    assert queries.head_around(FUNCTION, TEXT.index(" return")) is None
