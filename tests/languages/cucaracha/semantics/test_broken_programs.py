"""Breaking one static rule in a well-typed program gives exactly that rule's error."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cucaracha_lint import ast, check, parse
from cucaracha_lint.core.model.tree import walk
from tests.support.printing import scattered
from tests.support.random_programs import random_program

STATEMENTS = {
    "assignment-type": "fresh := 1 fresh := [fresh]",
    "undefined-variable": "putNum(fresh * 2)",
    "operand-type": "putNum(1 + (2 < 3))",
    "element-type": "fresh := [1, False]",
    "index-type": "fresh := [1] putNum(fresh[fresh])",
    "not-a-vector": "fresh := 1 putNum(#fresh)",
    "undefined-function": "if nowhere(1) { }",
    "argument-count": "putChar(1, 2)",
    "argument-type": "putChar([])",
    "unit-as-value": "putNum(1 + putChar(1))",
    "condition-type": "while 1 { }",
}
FUNCTIONS = {
    "duplicate-function": "fun main() { }",
    "vec-return": "fun extra() : Vec { return [] }",
    "discarded-result": "fun extra() : Int { extra() return 1 }",
}


def blocks_of(node):
    return [each for each in walk(node) if isinstance(each, ast.Block)]


def statements(text):
    return parse(f"fun f() {{ {text} }}").functions[0].body.statements


def break_rule(rule, program, rng):
    functions = program.functions
    functions += parse("fun last() : Int { while True { } return 1 }").functions
    main = next(each for each in functions if each.name == "main")
    valued = rng.choice([each for each in functions if each.return_type != "Unit"])
    if rule in STATEMENTS:
        body = rng.choice(blocks_of(program)).statements
        place = rng.randint(0, len(body) - any(isinstance(each, ast.StmtReturn) for each in body))
        body[place:place] = statements(STATEMENTS[rule])
    elif rule in FUNCTIONS:
        functions.insert(rng.randint(0, len(functions)), parse(FUNCTIONS[rule]).functions[0])
    elif rule == "missing-main":
        main.name = "start"
    elif rule == "main-signature":
        main.parameters.append(ast.Parameter(0, 0, "fresh", "Int"))
    elif rule == "misplaced-return":
        value = "1" if valued.return_type == "Int" else "True"
        rng.choice(blocks_of(valued)).statements[:0] = statements(f"return {value}")
    elif rule == "return-type":
        valued.body.statements[-1:] = statements("return []")
    elif rule == "missing-return":
        valued.body.statements.pop()
    else:
        main.body.statements += statements("return 1")


@pytest.mark.parametrize(
    "rule",
    [
        *STATEMENTS,
        *FUNCTIONS,
        *("missing-main", "main-signature", "misplaced-return", "return-type"),
        *("missing-return", "return-in-procedure"),
    ],
)
@settings(max_examples=25)
@given(rng=st.randoms(use_true_random=True))
def test_rule(rule, rng):
    program = random_program(rng)
    break_rule(rule, program, rng)
    errors = [each.rule for each in check(scattered(program, rng)) if each.severity == "error"]
    assert errors == [rule]
