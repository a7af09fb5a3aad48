"""Regular expressions that cost nothing until they are used.

Compiling one takes about 0.3 ms, and a run uses few of those that its modules define.
"""

import re
from typing import cast

from cucaracha_lint.core.model.lazy import Lazy


def lazy_pattern(source: str, flags: int = 0) -> re.Pattern[str]:
    """Like `re.compile`, for a pattern that is used only through its own methods."""
    return cast(re.Pattern[str], Lazy(lambda: re.compile(source, flags)))
