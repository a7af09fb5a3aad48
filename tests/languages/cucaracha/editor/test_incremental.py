"""After any edits, the incremental diagnostics are those of a fresh run."""

import re
from itertools import combinations_with_replacement, product

from hypothesis import given, settings
from hypothesis import strategies as st

from cucaracha_lint import check
from cucaracha_lint.core.language.front_end import RunBudget, Warnings
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.pipeline.diagnosing import diagnose
from cucaracha_lint.core.text.lines import Lines
from cucaracha_lint.languages.cucaracha import LANGUAGE, program
from cucaracha_lint.languages.cucaracha.flow import analysis
from cucaracha_lint.languages.cucaracha.syntax.cst_to_ast import Converter
from tests.support.mutation import FOREIGN_TOKENS, OWN_TOKENS, mutate, slip
from tests.support.printing import tidy
from tests.support.random_programs import random_program
from tests.support.student_programs import student_program
from tests.support.sweeps import swept

STEPS = 2000
SNIPPETS = ("// año 😀 }\n", "//", "\r\n", "\r", "}", "\nfun main() {", "/*", "é", "fun ", " ")
SNIPPETS += (
    "// cucaracha-lint: ignore[all]\n",
    "\n<<<<<<< HEAD\n",
    "\nfun f0(v : Vec) { v[5] := 1 }\n",
)


def edited(history, rng):
    text = history[-1]
    start = rng.randint(0, len(text))
    functions = re.split(r"(?m)^(?=fun )", text)
    match rng.randrange(9):
        case 0:
            return text[:start] + rng.choice(SNIPPETS) + text[start:]
        case 1:
            return text[:start] + text[start + rng.choice((1, 3, 40)) :]
        case 2:
            return mutate(text, rng, OWN_TOKENS + FOREIGN_TOKENS)
        case 3:
            return "".join(rng.choices(functions, k=len(functions)))
        case 4:
            return "".join(rng.sample(functions, k=len(functions)))
        case 5 | 6 if "(" in text:
            return slip(text, rng)
    return rng.choice(history)


def diagnostics(front_end, text, warnings):
    findings, _ = checking.check_expecting(
        text, LANGUAGE, Warnings(warnings), RunBudget(STEPS), front_end
    )
    return diagnose(findings, Lines(text), LANGUAGE, "en")


@settings(max_examples=swept(150))
@given(st.randoms(use_true_random=True))
def test_random_edits(rng):
    front_end = LANGUAGE.editor().front_end
    history = [
        student_program(rng, faulty=True) if rng.random() < 0.5 else tidy(random_program(rng))
    ]
    for _ in range(15):
        select = ["all"] if rng.random() < 0.8 else []
        warnings = set(LANGUAGE.warnings if select else LANGUAGE.default_warnings)
        assert diagnostics(front_end, history[-1], warnings) == check(
            history[-1], select=select, run_steps=STEPS
        )
        history.append(edited(history, rng))


def test_the_lines_after_any_small_edit_are_those_of_the_new_text():
    def described(lines):
        return [(lines.start(n), lines.text(n)) for n in range(1, len(lines) + 1)]

    texts = ["".join(each) for size in range(5) for each in product("a\r\n", repeat=size)]
    for old, new in product(texts, [each for each in texts if len(each) <= 2]):
        for start, end in combinations_with_replacement(range(len(old) + 1), 2):
            text = old[:start] + new + old[end:]
            assert described(Lines(old).after_edit(start, end, text)) == described(Lines(text))


def test_only_what_changed_or_depends_on_it_is_done_again(monkeypatch):
    done = []

    def spy(owner, name, subject):
        real = getattr(owner, name)

        def record(*arguments):
            result = real(*arguments)
            done.append(f"{name} {subject(result, *arguments).name}")
            return result

        monkeypatch.setattr(owner, name, record)

    def work(text):
        done.clear()
        diagnostics(front_end, text, set(LANGUAGE.warnings))
        return done

    spy(Converter, "function", lambda function, *_: function)
    spy(program, "check_function", lambda checked, *_: checked.function)
    spy(analysis, "_analyse_group", lambda _, group, *__: group[0].function)
    front_end = LANGUAGE.editor().front_end
    text = "fun a(v : Vec) { putNum(1) }\nfun b() { a([]) }\nfun main() { b() }\n"
    assert len(work(text)) == 9
    assert work(f"// moved\n{text}") == []
    assert work(text.replace("(1)", "(2)")) == [
        "function a",
        "check_function a",
        "_analyse_group a",
    ]
    assert work(text.replace("(1)", "(v[0])"))[3:] == ["_analyse_group b"]
    assert "check_function b" in work(text.replace("Vec", "Int"))
    assert "function main" not in work(text.replace("(1)", "(1 +"))
