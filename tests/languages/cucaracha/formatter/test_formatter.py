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
COMMENTS += ("//2", "// 3", "//  10", "// 25", "// i", "//n + 1")
OFF, ON = "// cucaracha-lint: format-off", "// cucaracha-lint: format-on"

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
    (
        "fun f() {|if a {|b()|} else { if c {|d()|} else { if e {|g()|} else {|h()|} } }|i()|}",
        "fun f() {|  if a {|    b()|  } else { if c {|    d()|  } else { if e {|    g()|"
        "  } else {|    h()|  } } }|  i()|}",
    ),
    (
        "fun f() {|if a and|b {|c() }|else { d() }|}",
        "fun f() {|  if a and|    b {|    c() }|  else { d() }|}",
    ),
    (
        "fun f() {|x:=1   // a|       // b|       // c|// d|g()|}",
        "fun f() {|  x := 1 // a|         // b|         // c|  // d|  g()|}",
    ),
    ("fun f() {|\tg()\t// a|\t\t// b|}", "fun f() {|  g() // a|      // b|}"),
    ("fun f() {|g() // a||    // b|}", "fun f() {|  g() // a||  // b|}"),
    (
        "fun f() {} // a|           // b|fun g() {}",
        "fun f() {} // a|           // b||fun g() {}",
    ),
    (
        "fun f() {|    if a {|        // b|    // c|    } else {|    // d|    }|}",
        "fun f() {|  if a {|    // b|  // c|  } else {|    // d|  }|}",
    ),
    (
        f"fun f(){{|{OFF}|v := [ 1,  0, |||      10, 11]|if a|{{|{ON}|g( )|}}|}}",
        f"fun f() {{|  {OFF}|v := [ 1,  0, |||      10, 11]|if a|{{|    {ON}|    g()|  }}|}}",
    ),
    (
        f"fun f(){{}} {OFF}: a table|fun g( ){{}}|{ON}|fun h( ){{}}",
        f"fun f() {{}} {OFF}: a table|fun g( ){{}}|{ON}||fun h() {{}}",
    ),
    (f"{OFF}ice|fun f( ){{}}", f"{OFF}ice|fun f() {{}}"),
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


@pytest.mark.parametrize("rest", ["fun  f( )\r\n{ }  \n\n\n", "fun f(){}\t", "", ":= 007  fun ]"])
def test_with_no_format_on_the_rest_of_the_file_stays(rest):
    assert format_source(f"{OFF}\n{rest}") == f"{OFF}\n{rest}"


def test_code_to_format_still_needs_a_file_that_parses():
    with pytest.raises(ParseError):
        format_source(f"fun f( ){{}}\n{OFF}\n]")


@pytest.mark.parametrize(("comment", "count"), [(OFF, 0), (ON, 0), (OFF[:-1], 1), (f"{ON}-x", 1)])
def test_only_a_misspelt_switch_is_reported(comment, count):
    assert len(check(f"{comment}\nfun main() {{}}\n", select="all")) == count


def test_a_comments_second_line_is_aligned_at_any_tab_width():
    formatted = format_source("fun f() {\ng() // a\n    // b\n}", indent="tab")
    assert formatted == "fun f() {\n\tg() // a\n\t    // b\n}\n"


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


def with_comments_adrift(text):
    """Level with nothing, since only there does a comment's margin say nothing."""
    return re.sub(r"(?m)^[ \t]*//", " " * 5000 + "//", text)


def tokens(text):
    return [each.rstrip() for each in TOKEN.findall(text)]


def findings(text):
    """Each by the number of the token that it starts at."""
    starts = [0, *(each.end() for each in re.finditer("\n", text))]
    return Counter(
        (each.rule, len(TOKEN.findall(text[: starts[each.span.line - 1] + each.span.column - 1])))
        for each in check(text, select="all", run_steps=2000)
        if each.rule != "misleading-indentation"
    )


@pytest.mark.parametrize("seed", range(100))
def test_properties(seed):
    lines, rng = random_lines(seed), random.Random(seed)
    text = spaced_at_random(lines, rng)
    formatted = format_source(text)
    assert dump_ast(parse(formatted)) == dump_ast(parse(text))
    assert tokens(formatted) == tokens(text)
    assert format_source(formatted) == formatted
    respaced = spaced_at_random(lines, rng)
    assert format_source(with_comments_adrift(respaced)) == format_source(
        with_comments_adrift(text)
    )
    assert findings(formatted) == findings(text)
    assert not re.search(r"[ \t]\n|\n\n\n|\A\n|\n\n\Z", formatted)


@pytest.mark.parametrize("seed", range(60))
def test_formatting_twice_changes_nothing_more_around_switches(seed):
    lines, rng = random_lines(seed), random.Random(seed)
    for _ in range(seed % 4):
        lines.insert(rng.randrange(len(lines)), [rng.choice((OFF, OFF, ON))])
    text, indent = spaced_at_random(lines, rng), rng.choice((1, 2, 4, "tab"))
    formatted = format_source(text, indent=indent)
    assert format_source(formatted, indent=indent) == formatted
    for kept in re.findall(rf"(?s){OFF} *\n(.*?)(?:[ \t]*{ON}|\Z)", text):
        assert kept in formatted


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
        is_about_layout = rule in ("misleading-indentation", "unformatted")
        examples = [page.good] if is_about_layout else [page.bad, page.good]
        texts += [f"{each.rstrip()}\n" for each in examples]
    for path in (ROOT / "docs").glob("*.md"):
        texts += re.findall(r"```cucaracha\n(.*?)```", path.read_text("utf-8"), re.DOTALL)
    parsed = [each for each in texts if first_impossible_token(each) is None]
    assert len(parsed) > 2 * len(languages.DEFAULT.rules) - 5
    assert [each for each in parsed if format_source(each) != each] == []
