"""`--lsp`."""

from importlib.util import find_spec

from cucaracha_lint import languages
from cucaracha_lint.settings.problems import ProblemError

from . import status
from . import wording as say
from .options import Options


def serve(options: Options) -> int:
    if find_spec("pygls") is None:
        raise ProblemError(say.NO_LSP_EXTRA())
    from cucaracha_lint.server.server import Server

    options.resolver()  # Wrong flags are refused now, not at the first file.
    try:
        Server(options.resolver, languages.BY_NAME.get(options.language or "")).serve()
    except SystemExit as asked:
        return status.FINDINGS if asked.code else status.CLEAN
    except BrokenPipeError:
        return status.CLEAN
