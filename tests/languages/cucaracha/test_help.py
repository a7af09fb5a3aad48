"""Help that shows code is tested by applying that code, as it is worded in each locale."""

import re
from functools import cache
from importlib import import_module
from pkgutil import walk_packages

import pytest

from cucaracha_lint import check, parse
from cucaracha_lint.core.language.front_end import RunBudget, Warnings
from cucaracha_lint.core.messages.phrases import LOCALES, Message, Phrase
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.pipeline.fixing import fix
from cucaracha_lint.core.text.edits import applied
from cucaracha_lint.languages import cucaracha
from tests.support.cases import HABIT_CASES
from tests.support.interpreter import Run
from tests.test_wording import PHRASES

from .help_cases import CORRECTED, OWN_CODE, RECIPES

FOLLOWED = OWN_CODE | RECIPES
TOKEN = re.compile(r"\w+|\.\.\.|[:<>=!]=|&&|\|\||//|\S")
ENGLISH_NAMES = {
    "ancho": "width",
    "columna": "column",
    "condición": "condition",
    "fila": "row",
    "listo": "done",
    "nombre": "name",
    "resultado": "result",
}
# Help whose last piece of code is the student's own, corrected.
CORRECTIONS = {
    "ADD_RESULT_HELP",
    "BOOL_LITERAL_HELP",
    "CASE_MATTERS",
    "COMPARE_BOOL_HELP",
    "COMPARE_EACH_HELP",
    "COMPARISON_STATEMENT_HELP",
    "DECLARATION_HELP",
    "DISCARDED_RESULT_HELP",
    "FROM_THE_END_HELP",
    "INT_AS_BOOL_HELP",
    "LENGTH_HELP",
    "LETTER_HELP",
    "NAMED_RESULT_HELP",
    "PRINT_WITH_HELP",
    "UNARY_MINUS_HELP",
    "WRITE",
}
# Messages, which quote what is wrong and advise nothing.
QUOTATIONS = {
    "CODE",
    "OVERFLOW",
}
# `test_arithmetic` and `test_loop_bounds` follow the first two. The others show an option.
TESTED_ELSEWHERE = {"ADD_AND_CALL_HELP", "STOP_EARLIER_HELP", "LONG_RUN_HELP", "OUT_OF_STEPS_HELP"}


@cache
def findings_with_help(text):
    language = cucaracha.LANGUAGE
    warnings = {name for name in language.warnings if not name.startswith(("unused", "dead"))}
    findings = checking.check(text, language, Warnings(warnings), RunBudget(10_000))
    return sorted((each for each in findings if each.help), key=lambda each: each.start)


def help_for(mistake):
    return findings_with_help(mistake)[0].help


def quoted(text):
    return re.findall("`(.*?)`", text)


def is_several_tokens(code):
    return len(TOKEN.findall(code)) > 1


def spaced(code):
    return f" {' '.join(TOKEN.findall(code))} "


def has_code(text, code):
    """Whether `text` has the tokens of `code`, in which `...` stands for any."""
    pattern = "(?:.* )?".join(re.escape(part.lstrip()) for part in spaced(code).split("..."))
    return re.search(f" {pattern}", spaced(text)) is not None


def _corrections():
    texts = {case.name: case.text for case in HABIT_CASES}
    # Its fix keeps parentheses that the help leaves out, so `OWN_CODE` runs it instead.
    del texts["recovery/cases/compared-with-true"]
    for name, text in (texts | CORRECTED).items():
        for finding in findings_with_help(text):
            edits = finding.fix or finding.suggestion
            # A correction that only removes writes nothing to compare with.
            if any(new for _, _, new in edits) and PHRASES[finding.help.phrase] in CORRECTIONS:
                yield name, (text, finding.help, applied(text, edits))
                break


WRITTEN = dict(_corrections())


@pytest.mark.parametrize("locale", LOCALES)
@pytest.mark.parametrize("name", dict.fromkeys([*WRITTEN, *CORRECTED]))
def test_the_code_shown_is_what_the_correction_writes(name, locale):
    mistake, advice, corrected = WRITTEN[name]
    code = quoted(advice.word(locale))[-1]
    # One correction may leave part of what the help shows to the next.
    corrected, _ = fix(corrected, cucaracha.LANGUAGE, unsafe=True)
    new_lines = [line for line in corrected.splitlines() if line not in mistake.splitlines()]
    assert has_code("\n".join(new_lines), code), (code, corrected)


def following(case, pieces):
    program = re.sub(r"\$(\d)", lambda place: pieces[int(place[1])], case.program)
    for names in (ENGLISH_NAMES, dict(case.names)):
        for name, own in names.items():
            program = re.sub(rf"\b{name}\b", own, program)
    for code in case.dots:
        program = program.replace("...", code, 1)
    return program


def pieces_of(advice, locale):
    return list(filter(is_several_tokens, quoted(advice.word(locale))))


@pytest.mark.parametrize("locale", LOCALES)
@pytest.mark.parametrize("name", FOLLOWED)
def test_following_the_help_does_what_was_meant(name, locale):
    case = FOLLOWED[name]
    advice = help_for(case.mistake)
    # A translation may say in words what the English shows in code.
    program = following(case, pieces_of(advice, locale) or pieces_of(advice, "en"))
    assert check(program, ignore=["all"]) == [], program
    run = Run(parse(program), fuel=10_000)
    assert (run.output, run.stop) == (case.output, None), program


def phrases_in(message):
    yield message.phrase
    for value in message.values.values():
        if isinstance(value, Message):
            yield from phrases_in(value)


def shows_code(phrase):
    templates = re.sub(r"\{(form|code|call|usual)\}", "some code", phrase.en + phrase.es)
    with_names = re.sub(r"\{\w+\}", "name", templates).replace("{{", "{").replace("}}", "}")
    return any(map(is_several_tokens, quoted(with_names)))


def test_all_help_that_shows_code_is_applied():
    packages = walk_packages(cucaracha.__path__, f"{cucaracha.__name__}.")
    # `test_causes` holds the help of that package against its suggestions.
    modules = [each for each in packages if ".causes" not in each.name]
    values = [value for each in modules for value in vars(import_module(each.name)).values()]
    showing = {each for each in values if isinstance(each, Phrase) and shows_code(each)}
    messages = [advice for _, advice, _ in WRITTEN.values()]
    messages += [help_for(case.mistake) for case in FOLLOWED.values()]
    tested = {phrase for message in messages for phrase in phrases_in(message)}
    assert {PHRASES[each] for each in showing - tested} == QUOTATIONS | TESTED_ELSEWHERE
