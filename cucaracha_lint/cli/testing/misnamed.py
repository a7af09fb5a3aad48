"""Files that were plainly meant as an `.expected`, but are not named as one."""

import os
import re

from cucaracha_lint.settings.expected_files import SUFFIX

# Notepad adds `.txt`, and people keep the program's own extension, or mistype ours.
_MISNAMED = re.compile(
    r"""(?P<stem> .+? ) (?: \.input | \.cuca | \.tiny )?
        \. (?: expected | expeted | expcted | expectd | exepcted | epxected | excepted | espected
             | expect | esperado | esperada )
        (?: \.txt | \.rtf | \.docx? | \.expected )? [ .]*
    """,
    re.VERBOSE | re.IGNORECASE,
)


def meant_name(path: str) -> str | None:
    """The path that a file should have, which may be its own. None if it is no test's result."""
    folder, name = os.path.split(path)
    match = _MISNAMED.fullmatch(name)
    return os.path.join(folder, match["stem"] + SUFFIX) if match else None
