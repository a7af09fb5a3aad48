"""The command's entry point. Each mode imports its own code, since start-up is the hook's speed."""

from __future__ import annotations

import gc
from collections.abc import Callable, Sequence

from cucaracha_lint.core.text.limits import on_a_roomy_stack
from cucaracha_lint.settings.problems import ProblemError
from cucaracha_lint.version import VERSION

from . import status
from . import wording as say
from .io import console
from .options.parsing import Options
from .options.unused import idle_options


def main(arguments: Sequence[str]) -> int:
    return guarded(arguments, _dispatch)


def guarded(arguments: Sequence[str], command: Callable[[Options], int]) -> int:
    """Runs a command, and turns every way in which it can stop into an exit status."""
    options = Options()
    try:
        options.read(arguments)
        exit_status = on_a_roomy_stack(lambda: command(options))
        is_excused = options.exit_zero and exit_status == status.FINDINGS
        return status.CLEAN if is_excused else exit_status
    except ProblemError as problem:
        console.complain(problem.message, options.spoken_locale())
    except KeyboardInterrupt:
        return status.INTERRUPTED
    except Exception as error:
        console.complain(say.INTERNAL(error=repr(error)), options.spoken_locale())
    return status.TROUBLE


def _dispatch(options: Options) -> int:
    if options.help:
        from .modes.help import usage

        console.write_text(usage(options.spoken_locale()))
        return status.CLEAN
    for notice in idle_options(options):
        console.notify(say.WARNING(problem=notice), options.spoken_locale())
    if options.completions:
        from .modes.completions import script

        console.write_text(script(options.completions, options.spoken_locale()))
        return status.CLEAN
    if options.version:
        console.write_text([f"cucaracha-lint {VERSION}\n"])
        return status.CLEAN
    if options.lsp:
        from .modes.serve import serve

        return serve(options)
    if options.run:
        from .modes.run import run_program

        return run_program(options)
    if options.explain is not None:
        from .modes.explain import explain

        return explain(options)
    if options.dump_ast or options.dump_tokens:
        from .modes.dump import dump

        return dump(options)
    if options.generate:
        from .modes.generate import generate_tests

        return generate_tests(options.generate, options)
    if options.commands and not options.compiler:
        from .modes.judge import judge

        return judge(options)
    # Trees hold no cycles, and looking for some would take a third of the time.
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        if options.test:
            from .modes.test import run_tests

            return run_tests(options)
        from .modes.lint import lint

        return lint(options)
    finally:
        if was_collecting:
            gc.enable()
