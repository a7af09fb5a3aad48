"""What `comment-as-division` says."""

from cucaracha_lint.core.messages.phrases import Phrase

NOT_DIVIDED = Phrase(
    "`//` starts a comment, so `{dividend}` is not divided by `{divisor}`",
    "`//` inicia un comentario, así que `{dividend}` no se divide por `{divisor}`",
)
