"""What commits 708fb86, 459dc00 and dd1b552 offered. A release may add to it, never take away."""

import inspect
import json
from xml.etree import ElementTree

import pytest
import tree_sitter_cucaracha
import tree_sitter_tiny
import yaml

import cucaracha_lint
from cucaracha_lint import Diagnostic, Edit, Note, Span, ast, check, format_source, languages

from .support.samples import CLEAN, ERROR, FIXABLE, FIXED, ROOT, SUGGESTED, WARNING

ERRORS = """syntax-error duplicate-function vec-return missing-main main-signature assignment-type
    undefined-variable operand-type element-type index-type not-a-vector undefined-function
    argument-count argument-type unit-as-value discarded-result condition-type misplaced-return
    return-type missing-return return-in-procedure input-limit"""
DEFAULT_WARNINGS = """unassigned-variable possibly-unassigned index-out-of-range eager-guard
    infinite-loop infinite-recursion char-out-of-range mixed-and-or unused-variable unused-function
    duplicate-parameter integer-too-large identifier-too-long unused-suppression long-run
    integer-overflow comment-as-division"""
OPTIONAL_WARNINGS = "constant-condition unreachable-code dead-store unused-parameter"
TINY_WARNINGS = "undeclared-variable duplicate-declaration unused-variable mixed-types"
AST_FIELDS = {
    "Program": "functions",
    "Function": "name return_type parameters body name_start header_end",
    "Parameter": "name type",
    "Block": "statements",
    "StmtAssign": "name value",
    "StmtVecAssign": "name index value target_end",
    "StmtIf": "condition body",
    "StmtIfElse": "condition body else_body",
    "StmtWhile": "condition body",
    "StmtReturn": "value",
    "StmtCall": "name arguments",
    "ExprVar": "name",
    "ExprConstNum": "digits",
    "ExprConstBool": "value",
    "ExprVecMake": "elements",
    "ExprVecLength": "name",
    "ExprVecDeref": "name index",
    "ExprCall": "name arguments",
    "ExprNot": "operand",
    **dict.fromkeys(("Binary", "ExprAnd", "ExprOr", "ExprAdd", "ExprSub", "ExprMul"), "left right"),
    **dict.fromkeys(("ExprLe", "ExprGe", "ExprLt", "ExprGt", "ExprEq", "ExprNe"), "left right"),
}
SETTINGS = """
select = ["unused-parameter"]
ignore = ["unused-function"]
exclude = ["drafts/", "*.old.cuca"]
strict = true
locale = "es"
"""
IGNORE_COMMENTS = """
// cucaracha-lint: ignore-file[unused-function]
fun spare(p : Bool) {
  if p { x := 1 }
  putNum(x) //cucaracha-lint:ignore[all]
}
fun main() {
  big := 3000000000 // cucaracha-lint: ignore[unused-variable, integer-too-large]
  v := [1, 2, 3]
  i := 0
  while i < #v { if v[i] > 0 { last := i } i := i + 1 }
  putNum(last) // cucaracha-lint: ignore[possibly-unassigned]
  // cucaracha-lint: ignore[char-out-of-range]
  // Another comment may come between.
  putChar(300)
  while i > 0 and v[i - 1] > 0 { i := i - 1 } // cucaracha-lint: ignore[eager-guard]
}
"""


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ("--select dead-store --ignore unused-function warning.cuca", 0),
        ("--strict warning.cuca", 1),
        ("--explain", 0),
        ("--explain missing-main", 0),
        ("--fix fixable.cuca", 0),
        ("--diff fixable.cuca", 1),
        *((f"--format {name} error.cuca", 1) for name in ("gcc", "pretty", "json", "github")),
        ("--format=sarif --output out.sarif error.cuca", 1),
        ("--locale es --color never --jobs 1 --config own.toml clean.cuca", 0),
        ("--locale en --color always --color auto clean.cuca", 0),
        ("--exclude error.cuca --force-exclude error.cuca clean.cuca", 0),
        ("--stdin-filename a.cuca --language cucaracha -", 0),
        ("--language tiny clean.cuca", 1),
        ("--dump-ast clean.cuca", 0),
        ("--dump-tokens clean.cuca", 0),
        *((flag, 0) for flag in ("-V", "--version", "-h", "--help", "--lsp --help")),
        ("missing.cuca", 2),
        ("--fail-on unused-variable warning.cuca", 1),
        ("--exit-zero error.cuca", 0),
        ("--run-steps 0 clean.cuca", 0),
        ("--run clean.cuca", 0),
        ("--run error.cuca", 1),
        ("--fix --unsafe-fixes fixable.cuca", 0),
        ("--diff --unsafe-fixes fixable.cuca", 1),
        ("--unsafe-fixes clean.cuca", 2),
        ("--reformat clean.cuca", 0),
        ("--reformat --diff clean.cuca", 0),
        ("--reformat --diff untidy.input", 1),
        *((f"--format {name} error.cuca", 1) for name in ("gitlab", "junit")),
        ("--statistics error.cuca", 1),
        ("--locale es_AR clean.cuca", 0),
        ("--include *.input --exclude *.cuca .", 0),
        *((f"--completions {name}", 0) for name in ("bash", "zsh", "fish", "powershell")),
        ("--test clean.cuca", 0),
        ("--test error.cuca", 1),
        ("--test --update --create output clean.cuca", 0),
        ("--test --compiler no-such-program --timeout 5", 2),
        ("--lsp --stdio --clientProcessId 1 --help", 0),
    ],
)
def test_flags_and_exit_statuses(lint, write, arguments, status):
    for name, text in {"clean": CLEAN, "warning": WARNING, "error": ERROR}.items():
        write(f"{name}.cuca", text)
    fixable = write("fixable.cuca", FIXABLE)
    write("untidy.input", "fun main( ) { }")
    write("own.toml", SETTINGS)
    assert lint(*arguments.split(), stdin=CLEAN.encode()).status == status
    assert fixable.read_text() == (FIXED if "--fix" in arguments else FIXABLE)


def test_rule_names():
    cucaracha, tiny = languages.BY_NAME["cucaracha"], languages.BY_NAME["tiny"]
    of_tests = {"unmet-expectation", "test-failed"}
    assert set(cucaracha.errors) == {*ERRORS.split(), *of_tests}
    assert set(DEFAULT_WARNINGS.split()) <= set(cucaracha.default_warnings)
    assert set(OPTIONAL_WARNINGS.split()) <= {*cucaracha.warnings} - {*cucaracha.default_warnings}
    assert set(tiny.errors) == {"syntax-error", "input-limit", *of_tests}
    assert set(TINY_WARNINGS.split()) <= set(tiny.default_warnings)


def test_json_keys(lint, write):
    write("a.cuca", "fun main() { putchar(1) putchar(2) }")
    report = json.loads(lint("--format=json", "a.cuca", "missing.cuca").out)
    [diagnostic], [failure] = report["diagnostics"], report["failures"]
    place = {"line", "column", "end_line", "end_column"}
    assert (report["version"], report["files"]) == (1, ["a.cuca"])
    assert {"path", "rule", "severity", "message", "help", *place} <= set(diagnostic)
    assert {"message", *place} <= set(diagnostic["notes"][0])
    assert diagnostic["suggestion"] == []
    assert {"text", *place} <= set(diagnostic["fix"][0])
    assert {"path", "message"} <= set(failure)


def test_hook_ids():
    hooks = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text("utf-8"))
    released = {"cucaracha-lint", "cucaracha-lint-fix", "cucaracha-format", "cucaracha-test"}
    assert released <= {hook["id"] for hook in hooks}


def test_action_inputs():
    inputs = yaml.safe_load((ROOT / "action.yml").read_text("utf-8"))["inputs"]
    released = dict.fromkeys(("select", "ignore", "locale", "config", "sarif-file"), "")
    released |= {"paths": ".", "strict": "false", "include": "", "fail-on": "", "test": "false"}
    assert {name: inputs[name]["default"] for name in released} == released


def test_api_names():
    names = {"Diagnostic", "Edit", "Note", "ParseError", "Span", "check", "dump_ast", "parse"}
    assert names <= set(cucaracha_lint.__all__)
    assert {*AST_FIELDS, "Node", "Expr", "Stmt", "Type"} <= set(ast.__all__)
    assert check(source=CLEAN, language="cucaracha", select=(), ignore=(), locale="en") == []


@pytest.mark.parametrize("name", AST_FIELDS)
def test_ast_constructors(name):
    fields = list(inspect.signature(getattr(ast, name)).parameters)
    assert fields == ["start", "end", *AST_FIELDS[name].split()]


def test_tuple_shapes():
    assert Span._fields == ("line", "column", "end_line", "end_column")
    assert (Note._fields, Edit._fields) == (("span", "message"), ("span", "text"))
    assert Diagnostic._fields == ("rule", "severity", "message", "span", "notes", "help", "fix")
    [diagnostic] = check(ERROR)
    assert Diagnostic(*diagnostic) == diagnostic == tuple(diagnostic._asdict().values())


@pytest.mark.parametrize(
    ("name", "table"), [("cucaracha-lint.toml", ""), ("pyproject.toml", "[tool.cucaracha-lint]")]
)
def test_a_settings_file(lint, write, name, table):
    write(name, table + SETTINGS)
    write("a.cuca", "fun spare(n : Int) { }\nfun main() { }\n")
    write("a.old.cuca", ERROR)
    write("drafts/b.cuca", ERROR)
    result = lint("--format=json")
    report = json.loads(result.out)
    assert (result.status, report["files"]) == (1, ["a.cuca"])
    assert [each["rule"] for each in report["diagnostics"]] == ["unused-parameter"]
    assert "advertencia" in result.err


def test_ignore_comments():
    assert check(IGNORE_COMMENTS) == []
    assert len(check(IGNORE_COMMENTS.replace("cucaracha-lint", ""))) >= 6


def test_the_later_settings(lint, write):
    write(
        "cucaracha-lint.toml",
        'include = ["*.input"]\nfail-on = ["long-run"]\nrun-steps = 100\nindent = "tab"\n',
    )
    path = write("a.input", "fun main() {\ni := 0 while i < 9999 { i := i + 1 }\n}\n")
    result = lint()
    assert result.status == 1
    assert "[long-run]" in result.out
    assert lint("--reformat").status == 0
    assert "\n\ti := 0" in path.read_text()


def test_the_first_format_of_tests(lint, write):
    write("a.input", "fun main() { putNum(x) } // cucaracha-lint: expect[undefined-variable]")
    write("b.input", "// cucaracha-lint: expect-file[missing-main]")
    write("c.input", "").with_suffix(".expected").write_bytes(b"(Program\r\n)\r\n")
    write("d.input", CLEAN).with_suffix(".expected").write_text("1")
    path = write("e.cuca", "// cucaracha-lint: format-off\nfun main( ){ }\n")
    assert lint("--test").status == lint("--reformat").status == 0
    assert "main( ){ }" in path.read_text()


def test_the_later_api():
    assert format_source(source="fun f(){\nf()\n}", indent=4) == "fun f() {\n    f()\n}\n"
    assert format_source("fun f(){\nf()\n}", indent="tab") == "fun f() {\n\tf()\n}\n"
    assert check(CLEAN, run_steps=0) == []
    assert all(isinstance(each, Edit) for each in check(SUGGESTED)[0].suggestion)
    assert check(SUGGESTED)[0].suggestion


@pytest.mark.parametrize("grammar", [tree_sitter_cucaracha, tree_sitter_tiny])
def test_the_grammars(grammar):
    assert grammar.language()
    assert all("@" in grammar.query(name) for name in ("highlights", "locals", "tags"))
    constants = [grammar.HIGHLIGHTS_QUERY, grammar.LOCALS_QUERY, grammar.TAGS_QUERY]
    assert constants == [grammar.query(name) for name in ("highlights", "locals", "tags")]
    assert not hasattr(grammar, "INJECTIONS_QUERY")


def test_the_shapes_of_the_ci_formats(lint, write, monkeypatch):
    write("a.cuca", ERROR)
    monkeypatch.setenv("CUCARACHA_LINT_FORMAT", "gitlab")
    [issue] = json.loads(lint().out)
    assert {"description", "check_name", "fingerprint", "severity", "location"} <= set(issue)
    assert issue["location"]["path"] == "a.cuca"
    suites = ElementTree.fromstring(lint("--format=junit").out)
    assert suites.find("testsuite/testcase/failure") is not None
    [run] = json.loads(lint("--format=sarif").out)["runs"]
    assert run["results"][0]["ruleId"] == "undefined-variable"
    assert lint("--format=gcc").out.startswith("a.cuca:2:10: error: ")
    assert lint("--format=github").out.startswith("::error file=a.cuca,line=2,")


def test_the_extension():
    manifest = json.loads((ROOT / "editors" / "vscode" / "package.json").read_text("utf-8"))
    offered = manifest["contributes"]
    commands = {each["command"] for each in offered["commands"]}
    assert {"cucaracha.run", "cucaracha.install", "cucaracha.restart"} <= commands
    assert "cucaracha.serverPath" in offered["configuration"]["properties"]
