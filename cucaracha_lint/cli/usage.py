"""`--help`."""

from collections.abc import Iterator
from textwrap import fill

from . import wording as say
from .option_table import GROUPS, OPTIONS, Option

_WIDTH = 88


def usage(locale: str) -> Iterator[str]:
    margin = max(len(_synopsis(option, locale)) for option in OPTIONS.values()) + 2
    yield say.USAGE().word(locale) + "\n\n"
    yield fill(say.PURPOSE().word(locale), _WIDTH) + "\n"
    for title, options in GROUPS:
        yield f"\n{title().word(locale)}:\n"
        for option in options:
            meaning = option.meaning().word(locale)
            meaning += f" ({', '.join(option.choices)})" * bool(option.choices)
            first, others = _synopsis(option, locale).ljust(margin), " " * margin
            yield fill(
                meaning,
                _WIDTH,
                initial_indent=first,
                subsequent_indent=others,
                break_on_hyphens=False,
            )
            yield "\n"
    yield "\n" + fill(say.STATUSES().word(locale), _WIDTH, break_on_hyphens=False) + "\n"


def _synopsis(option: Option, locale: str) -> str:
    names = ", ".join(filter(None, (option.short, option.name)))
    return f"  {names} {option.value().word(locale)}" if option.value else f"  {names}"
