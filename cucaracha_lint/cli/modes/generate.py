"""`--generate`."""

from cucaracha_lint.cli import status
from cucaracha_lint.cli.io import console
from cucaracha_lint.cli.judging import wording as say
from cucaracha_lint.cli.judging.keeping import generate
from cucaracha_lint.cli.options.parsing import Options
from cucaracha_lint.core.messages.phrases import Whole


def generate_tests(folder: str, options: Options) -> int:
    generate(folder, options.seed, options.random)
    if not options.quiet:
        written = say.GENERATED(count=options.random, folder=Whole(folder), seed=options.seed)
        console.notify(written, options.spoken_locale())
    return status.CLEAN
