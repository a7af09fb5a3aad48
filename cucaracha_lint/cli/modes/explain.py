"""`--explain`: one rule's page, or the list of rules."""

from collections.abc import Iterator, Sequence

from cucaracha_lint import languages
from cucaracha_lint.cli import status
from cucaracha_lint.cli import wording as say
from cucaracha_lint.cli.io.destination import Destination
from cucaracha_lint.cli.options.parsing import Options
from cucaracha_lint.core.language import pages
from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.messages.spelling import nearest
from cucaracha_lint.render.pages import as_text
from cucaracha_lint.settings.problems import ProblemError
from cucaracha_lint.settings.wording import UNKNOWN_RULE


def explain(options: Options) -> int:
    locale = options.spoken_locale()
    chosen = [languages.BY_NAME[options.language]] if options.language else languages.ALL
    destination = Destination(options)
    destination.refuse_to_overwrite(options.is_program)
    if not options.explain:
        destination.write_text(_index(chosen, locale))
        return status.CLEAN
    # Where languages share a rule's name, the first one's page is shown.
    owners = {rule: each for each in reversed(chosen) for rule in each.rules}
    rule = options.explain.strip("[]")
    if rule not in owners:
        raise ProblemError(UNKNOWN_RULE(rule=rule, guess=nearest(rule, owners)))
    destination.write_text([as_text(pages.load(rule, owners[rule], locale))])
    return status.CLEAN


def _index(chosen: Sequence[Language], locale: str) -> Iterator[str]:
    for language in chosen:
        optional = [rule for rule in language.warnings if rule not in language.default_warnings]
        for title, rules in (
            (say.ERROR_RULES, language.errors),
            (say.DEFAULT_RULES, language.default_warnings),
            (say.OPTIONAL_RULES, optional),
        ):
            if rules:
                yield title(language=language.name.title()).word(locale) + "\n"
                for rule in rules:
                    yield f"  {rule:<23}{pages.load(rule, language, locale).summary}\n"
                yield "\n"
    yield say.EXPLAIN_ONE().word(locale) + "\n"
