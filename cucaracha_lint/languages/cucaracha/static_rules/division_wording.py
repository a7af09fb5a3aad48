"""What `comment-as-division` says."""

from cucaracha_lint.core.messages.phrases import Phrase

NOT_DIVIDED = Phrase(
    "`//` starts a comment, so `{dividend}` is not divided by `{divisor}`",
    "`//` inicia un comentario, así que `{dividend}` no se divide por `{divisor}`",
)
ADD_DIVIDER = Phrase(
    "Cucaracha has no division; write `{call}`, and add this function, which holds for "
    "`a >= 0` and `b > 0`: `{function}`",
    "Cucaracha no tiene división; escribir `{call}` y agregar esta función, válida para `a >= 0` "
    "y `b > 0`: `{function}`",
)
CALL_DIVIDER = Phrase(
    "Cucaracha has no division; if `{name}` divides, write `{call}`",
    "Cucaracha no tiene división; si `{name}` divide, escribir `{call}`",
)
