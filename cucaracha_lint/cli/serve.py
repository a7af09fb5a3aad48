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
    Server(options.resolver, languages.BY_NAME.get(options.language or "")).serve()
    return status.CLEAN
