"""The style, and what formatting must keep."""

import random
import re
from collections import Counter

import pytest

from cucaracha_lint import ParseError, check, dump_ast, format_source, languages, parse
from cucaracha_lint.core.language import pages
from cucaracha_lint.languages.cucaracha import formatter
from tests.support.printing import tidy
from tests.support.random_programs import random_program
from tests.support.reference_parser import first_impossible_token
from tests.support.samples import REALISTIC, ROOT

TOKEN = re.compile(r"//[^\r\n]*|[A-Za-z_]\w*|\d+|[:<>=!]=|\S")
COMMENTS = ("// a", "//b  \t", "// { ( else", "/// ñ //", "// cucaracha-lint: ignore[all]")

# `|` is a line end.
STYLE = [
    (
        "fun f( v:Vec ,n :Int):Int{return # v*( n+1 )}",
        "fun f(v : Vec, n : Int) : Int { return #v * (n + 1) }",
    ),
    ("fun f (){v [ 0 ]:=g (1,[ 007 ])f ()}", "fun f() { v[0] := g(1, [007]) f() }"),
    (
        "fun f(){if(not(a)and(b)or[1]){ }while(x){return(1)}}",
        "fun f() { if (not (a) and (b) or [1]) {} while (x) { return (1) } }",
    ),
    ("fun f() { motif (1) _or [0] := 1x := 2 }", "fun f() { motif(1) _or[0] := 1 x := 2 }"),
    (
        "fun f()||{|if a|{|b()|}|else|{|c()|}|}",
        "fun f() {|  if a {|    b()|  } else {|    c()|  }|}",
    ),
    (
        "fun f() // a|{|if a {|}|// b|else { // c|}|}",
        "fun f() // a|{|  if a {|  }|  // b|  else { // c|  }|}",
    ),
    ("fun f() {|if a { b() }|else { c() }|}", "fun f() {|  if a { b() }|  else { c() }|}"),
    (
        "fun f() {|v := [|1,0,|// Row.|0,1|// End.|]|}",
        "fun f() {|  v := [|    1, 0,|    // Row.|    0, 1|    // End.|  ]|}",
    ),
    (
        "fun f() {|x := 1 +|2|* 3|elsewhere()|}",
        "fun f() {|  x := 1 +|    2|    * 3|  elsewhere()|}",
    ),
    ("fun f() {|g(h(|1|), [|2|])|}", "fun f() {|  g(h(|    1|  ), [|    2|  ])|}"),
    (
        "fun f(a : Int,|b : Int)|: Int {|return a|}",
        "fun f(a : Int,|  b : Int)|  : Int {|  return a|}",
    ),
    ("||fun f() { // a||g()|||g()|// b|||}|||", "fun f() { // a|  g()||  g()|  // b|}"),
    (
        "fun f() {} // a|// b|fun g() {}|||fun h() {}",
        "fun f() {} // a||// b|fun g() {}||fun h() {}",
    ),
    ("fun f() {}|// a||fun g() {} fun h() {}", "fun f() {}|// a||fun g() {} fun h() {}"),
    ("  //  a  b \t", "//  a  b"),
]


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(("written", "formatted"), STYLE)
def test_the_style(written, formatted, end):
    assert format_source(f"{written}|".replace("|", end)) == f"{formatted}|".replace("|", end)


@pytest.mark.parametrize(
    ("written", "formatted"),
    [
        ("", ""),
        (" \n\n", ""),
        ("fun f() {}", "fun f() {}\n"),
        ("\ufefffun f(){\r\n}", "\ufefffun f() {\r\n}\r\n"),
        ("// a\r \n// b\r\n// c\n", "// a\r\r// b\r\n// c\n"),
    ],
)
def test_line_ends_and_the_mark_stay(written, formatted):
    assert format_source(written) == formatted


@pytest.mark.parametrize(("indent", "level"), [(4, "    "), ("tab", "\t")])
def test_indent(indent, level):
    assert format_source("fun f() {\nf()\n}", indent=indent) == f"fun f() {{\n{level}f()\n}}\n"


@pytest.mark.parametrize("indent", [0, 17, True, "2", "tabs"])
def test_a_wrong_indent(indent):
    with pytest.raises(ValueError, match="indent"):
        format_source("", indent=indent)


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("fun f() { x = 1 }", "syntax-error"),
        ("fun f() {" + "if a {\n" * 4000 + "}\n" * 4001, "input-limit"),
    ],
    ids=["broken", "too-large-once-indented"],
)
def test_what_cannot_be_formatted(text, rule):
    with pytest.raises(ParseError) as raised:
        format_source(text)
    assert [each.rule for each in raised.value.diagnostics] == [rule]


def test_a_layout_that_lost_something_is_never_returned(monkeypatch):
    monkeypatch.setattr(formatter, "lay_out", lambda text, *_: text.partition("//")[0])
    with pytest.raises(RuntimeError):
        format_source("fun f() {} // a")


def random_lines(seed):
    """Lists of tokens. Every fifth program has a comment in every gap."""
    rng = random.Random(seed)
    text = rng.choice(REALISTIC).read_text("utf-8") if seed % 4 == 0 else tidy(random_program(rng))
    commented = 1 if seed % 5 == 0 else rng.choice((0, 0.02, 0.2))
    broken = rng.choice((0.05, 0.3, 0.8))
    lines = [[]]
    for token in TOKEN.findall(text):
        if rng.random() < commented:
            lines += [[] for _ in range(rng.choice((0, 0, 1, 2)))]
            lines[-1].append(rng.choice(COMMENTS))
            lines.append([])
        lines += [[] for _ in range(rng.choice((1, 1, 1, 2, 3)) * (rng.random() < broken))]
        lines[-1].append(token)
        lines += [[]] if token.startswith("//") else []
    return lines


def spaced_at_random(lines, rng):
    text = ""
    for line in lines:
        for token in line:
            needs_space = re.match(r"\w\w", text[-1:] + token)
            text += rng.choice((" ", "\t", "   ", " " if needs_space else "")) + token
        text += rng.choice(("\n", "  \n"))
    return text


def tokens(text):
    return [each.rstrip() for each in TOKEN.findall(text)]


def findings(text):
    """Each by the number of the token that it starts at."""
    starts = [0, *(each.end() for each in re.finditer("\n", text))]
    return Counter(
        (each.rule, len(TOKEN.findall(text[: starts[each.span.line - 1] + each.span.column - 1])))
        for each in check(text, select="all", run_steps=2000)
    )


@pytest.mark.parametrize("seed", range(100))
def test_properties(seed):
    lines, rng = random_lines(seed), random.Random(seed)
    text = spaced_at_random(lines, rng)
    formatted = format_source(text)
    assert dump_ast(parse(formatted)) == dump_ast(parse(text))
    assert tokens(formatted) == tokens(text)
    assert format_source(formatted) == formatted
    assert format_source(spaced_at_random(lines, rng)) == formatted
    assert findings(formatted) == findings(text)
    assert not re.search(r"[ \t]\n|\n\n\n|\A\n|\n\n\Z", formatted)


def test_the_courses_programs_keep_their_meaning(shared):
    paths = sorted((shared / "course" / "programs").glob("*.input"))
    assert paths
    for path in paths:
        text = path.read_text("latin-1")
        assert dump_ast(parse(format_source(text))) == dump_ast(parse(text))


def test_our_own_examples_are_formatted():
    texts = [path.read_text("utf-8") for path in (ROOT / "examples").glob("*.cuca")]
    for rule in languages.DEFAULT.rules:
        page = pages.load(rule, languages.DEFAULT, "en")
        texts += [f"{each.rstrip()}\n" for each in (page.bad, page.good)]
    for path in (ROOT / "docs").glob("*.md"):
        texts += re.findall(r"```cucaracha\n(.*?)```", path.read_text("utf-8"), re.DOTALL)
    parsed = [each for each in texts if first_impossible_token(each) is None]
    assert len(parsed) > 2 * len(languages.DEFAULT.rules) - 5
    assert [each for each in parsed if format_source(each) != each] == []
