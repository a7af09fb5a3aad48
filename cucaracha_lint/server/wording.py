"""What the server says."""

from cucaracha_lint.core.messages.phrases import Phrase

SUGGESTION = Phrase("Suggestion: {advice}", "Sugerencia: {advice}")
FIX_ALL = Phrase(
    "cucaracha-lint: apply every certain fix",
    "cucaracha-lint: aplicar todas las correcciones seguras",
)
IGNORE_HERE = Phrase("Ignore `{rule}` here", "Ignorar `{rule}` aquí")
EXPECTED = Phrase("as this test expects: {message}", "como espera esta prueba: {message}")
