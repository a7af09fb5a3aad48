"""What the server says."""

from cucaracha_lint.core.messages.phrases import Phrase

FIX_ALL = Phrase(
    "cucaracha-lint: apply every certain fix",
    "cucaracha-lint: aplicar todas las correcciones seguras",
)
