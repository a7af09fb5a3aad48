import copy
import pickle
import sys

import pytest

import cucaracha_lint
from cucaracha_lint import Diagnostic, Edit, Note, ParseError, Span, ast, check, dump_ast, parse

from .support.samples import ERROR, SUGGESTED, WARNING


def test_the_public_names():
    assert cucaracha_lint.__all__ == [
        *(
            "Diagnostic",
            "Edit",
            "Note",
            "ParseError",
            "Span",
            "check",
            "dump_ast",
            "format_source",
            "parse",
        )
    ]


def test_a_diagnostic_in_full():
    assert check("fun main() { putchar(1) putchar(2) }") == [
        Diagnostic(
            rule="undefined-function",
            severity="error",
            message="there is no function called `putchar`",
            span=Span(1, 14, 1, 21),
            notes=(Note(Span(1, 25, 1, 32), "`putchar` is also used here"),),
            help="letter case matters: write `putChar`",
            fix=(Edit(Span(1, 14, 1, 21), "putChar"), Edit(Span(1, 25, 1, 32), "putChar")),
        )
    ]


def test_a_suggestion_stays_outside_the_tuple():
    [diagnostic] = check(SUGGESTED)
    *_, fix = fields = tuple(diagnostic)
    assert (len(fields), fix) == (7, ())
    assert diagnostic.suggestion == (Edit(Span(2, 8, 2, 9), "["), Edit(Span(2, 15, 2, 16), "]"))
    plain = Diagnostic(**diagnostic._asdict())
    assert (plain, hash(plain), plain.suggestion) == (diagnostic, hash(diagnostic), ())
    assert repr(diagnostic).startswith("Diagnostic(rule=")


def test_copies_keep_the_suggestion():
    [diagnostic] = check(SUGGESTED)
    reworded = diagnostic._replace(message="other")
    assert reworded == Diagnostic(**diagnostic._asdict() | {"message": "other"})
    for each in (reworded, copy.deepcopy(diagnostic), pickle.loads(pickle.dumps(diagnostic))):
        assert (type(each), each.suggestion) == (Diagnostic, diagnostic.suggestion)


def test_options():
    assert check(WARNING, ignore=["unused-variable"]) == []
    assert check(WARNING, ignore="all") == []
    assert check(WARNING, locale="es")[0].message == "`x` recibe un valor, pero nunca se lee"


@pytest.mark.parametrize(
    "options",
    [{"select": ["nope"]}, {"ignore": ["syntax-error"]}, {"locale": "fr"}, {"language": "c"}],
)
def test_a_wrong_option_is_a_value_error(options):
    with pytest.raises(ValueError, match="`"):
        check(WARNING, **options)


def test_a_byte_order_mark_left_by_the_caller_is_no_finding():
    assert check("\ufeff" + ERROR) == check(ERROR)


def test_parse_ignores_static_rules():
    call = parse(ERROR).functions[0].body.statements[0]
    assert isinstance(call, ast.StmtCall)
    assert dump_ast(call) == "(StmtCall\n  putNum\n  (ExprVar\n    x\n  )\n)\n"


@pytest.mark.parametrize(("text", "rule"), [("fun", "syntax-error"), ("\0", "input-limit")])
def test_parse_raises_with_diagnostics(text, rule):
    with pytest.raises(ParseError, match=r"^1:\d: ") as raised:
        parse(text)
    assert [each.rule for each in pickle.loads(pickle.dumps(raised.value)).diagnostics] == [rule]


def test_the_recursion_limit_is_left_as_it_was():
    before = sys.getrecursionlimit()
    check(ERROR)
    assert sys.getrecursionlimit() == before
