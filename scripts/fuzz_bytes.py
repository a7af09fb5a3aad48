"""Coverage-guided fuzzing from bytes to fixes and reports. The arguments are libFuzzer's."""

import random
import sys
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["cucaracha_lint"]):
    from importlib import import_module
    from pkgutil import walk_packages

    import cucaracha_lint

    # What is imported later, on the path that needs it, would not be instrumented.
    for module in walk_packages(cucaracha_lint.__path__, "cucaracha_lint."):
        import_module(module.name)

from cucaracha_lint import languages
from cucaracha_lint.cli.batch.job import report_on
from cucaracha_lint.core.language import pages
from cucaracha_lint.core.language.front_end import RunBudget, Warnings
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.pipeline.fixing import fix
from cucaracha_lint.core.text.decoding import decode
from cucaracha_lint.core.text.limits import InputRefusedError
from cucaracha_lint.render import github, pretty
from cucaracha_lint.render.run import Run
from tests.support.cases import HABIT_CASES
from tests.support.mutation import FOREIGN_TOKENS, OWN_TOKENS
from tests.support.printing import tidy
from tests.support.random_programs import random_program

WORK = Path(".tools/fuzz")


def check_bytes(data: bytes) -> None:
    try:
        source = decode(data)
    except InputRefusedError:
        return
    assert source.encode(source.text) == data
    language = languages.BY_NAME["tiny" if data.startswith((b"num", b"bool")) else "cucaracha"]
    findings = checking.check(
        source.text, language, Warnings(set(language.warnings)), RunBudget(5000)
    )
    assert all(0 <= each.start <= each.end <= len(source.text) for each in findings)
    locale = "es" if len(data) % 2 else "en"
    run = Run([report_on("a", source.text, findings, language.name, locale)], [], locale, str)
    report = "".join([*pretty.render(run), *github.render(run)])
    assert report.replace("\n", "").isprintable()
    if any(each.fix for each in findings):
        fixed = fix(source.text, language)[0]
        assert fix(fixed, language) == (fixed, 0)
        source.encode(fixed)


def write_seeds() -> None:
    seeds = [case.text for case in HABIT_CASES]
    seeds += [tidy(random_program(random.Random(seed), 3)) for seed in range(40)]
    for language in languages.ALL:
        seeds += [pages.load(rule, language, "en").bad for rule in language.warnings]
    (WORK / "corpus").mkdir(parents=True, exist_ok=True)
    for number, text in enumerate(seeds):
        (WORK / "corpus" / f"seed-{number}").write_bytes(text.encode())
    escaped = (token.encode().hex(" ").replace(" ", "\\x") for token in OWN_TOKENS + FOREIGN_TOKENS)
    (WORK / "tokens").write_text("".join(f'"\\x{token}"\n' for token in escaped))


if __name__ == "__main__":
    write_seeds()
    flags = [f"-dict={WORK}/tokens", f"-artifact_prefix={WORK}/", "-timeout=10", "-max_len=512"]
    atheris.Setup([sys.argv[0], *flags, *sys.argv[1:], str(WORK / "corpus")], check_bytes)
    atheris.Fuzz()
