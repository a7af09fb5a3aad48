"""The command's entry point. Each mode imports its own code, since start-up is the hook's speed."""

from __future__ import annotations

import gc
import sys
from collections.abc import Callable, Sequence

from cucaracha_lint.settings.problems import ProblemError
from cucaracha_lint.version import VERSION

from . import console, status
from . import wording as say
from .options import Options


def start() -> int:
    """What a process runs. It is about to end, so Python need not look for garbage in it."""
    exit_status = main(sys.argv[1:])
    gc.freeze()
    return exit_status


def main(arguments: Sequence[str]) -> int:
    return guarded(arguments, _dispatch)


def guarded(arguments: Sequence[str], command: Callable[[Options], int]) -> int:
    """Runs a command, and turns every way in which it can stop into an exit status."""
    options = Options()
    try:
        options.read(arguments)
        return command(options)
    except ProblemError as problem:
        console.complain(problem.message, options.spoken_locale())
    except KeyboardInterrupt:
        return status.INTERRUPTED
    except Exception as error:
        console.complain(say.INTERNAL(error=repr(error)), options.spoken_locale())
    return status.TROUBLE


def _dispatch(options: Options) -> int:
    if options.help:
        from .usage import HELP

        console.write_text([HELP().word(options.spoken_locale())])
        return status.CLEAN
    if options.version:
        console.write_text([f"cucaracha-lint {VERSION}\n"])
        return status.CLEAN
    if options.lsp:
        from .serve import serve

        return serve(options)
    if options.explain is not None:
        from .explain import explain

        return explain(options)
    if options.dump_ast or options.dump_tokens:
        from .dump import dump

        return dump(options)
    from .lint import lint

    return lint(options)
