"""Telling the user what a search left out, where they would not expect it."""

from collections.abc import Iterator
from functools import reduce

from cucaracha_lint import languages
from cucaracha_lint.cli import wording as say
from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.render.tally import counted
from cucaracha_lint.settings.search import EXCLUDED, HIDDEN, IGNORED, Search

_BY_REASON = {IGNORED: say.ARE_IGNORED, EXCLUDED: say.ARE_EXCLUDED, HIDDEN: say.ARE_HIDDEN}
# Likelier to hold a program than a folder's commonest extension is.
_LIKELY_EXTENSIONS = (".input", ".cucaracha", ".cuc", ".txt")


def notices_of(search: Search, folder: str, *, found_any: bool) -> Iterator[Message]:
    if not found_any:
        yield _why_nothing(search, Whole(folder))
    if search.lacked_git and (count := search.count_left_out(IGNORED)[IGNORED]):
        yield say.WARNING(problem=say.WITHOUT_GIT(count=count, folder=Whole(folder)))


def _why_nothing(search: Search, folder: Whole) -> Message:
    counts = search.count_left_out(*_BY_REASON)
    if EXCLUDED in counts:
        sentences = [say.NONE_LEFT(folder=folder)]
    elif counts:
        sentences = [say.NONE_TAKEN(folder=folder)]
    else:
        sentences = [say.NO_FILES(suffixes=", ".join(languages.SUFFIXES), folder=folder)]
    sentences += [counted(count, _BY_REASON[reason]) for reason, count in sorted(counts.items())]
    if others := search.other_extensions:
        [(commonest, _)] = others.most_common(1)
        extension = next((each for each in _LIKELY_EXTENSIONS if each in others), commonest)
        sentences.append(counted(others.total(), say.OTHER_EXTENSIONS, extension=extension))
    return reduce(lambda first, second: say.IN_TURN(first=first, second=second), sentences)
