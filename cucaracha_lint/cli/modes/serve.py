"""`--lsp`."""

import os
import sys
from importlib.util import find_spec

from cucaracha_lint import languages
from cucaracha_lint.cli import status
from cucaracha_lint.cli import wording as say
from cucaracha_lint.cli.options.parsing import Options
from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.settings.problems import ProblemError

# A tool that gives us an environment of our own leaves a file of its own in it.
_INSTALLERS = {"pipx_metadata.json": "pipx install", "uv-receipt.toml": "uv tool install"}


def serve(options: Options) -> int:
    if find_spec("pygls") is None:
        raise ProblemError(say.NO_LSP_EXTRA(command=Whole(_command_for_the_extra())))
    from cucaracha_lint.server.server import Server

    options.resolver()  # Wrong flags are refused now, not at the first file.
    try:
        Server(options.resolver, languages.BY_NAME.get(options.language or "")).serve()
    except SystemExit as asked:
        return status.FINDINGS if asked.code else status.CLEAN
    except BrokenPipeError:
        return status.CLEAN


def _command_for_the_extra() -> str:
    """One that reaches this copy, which the `pip` on the `PATH` may not."""
    for file, installer in _INSTALLERS.items():
        if os.path.exists(os.path.join(sys.prefix, file)):
            return f'{installer} --force ".[lsp]"'
    python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
    return f'{python} -m pip install ".[lsp]"'
