"""The comments that turn the formatter off and on."""

import re

# What follows `cucaracha-lint:`.
SWITCH = r"format-(?:off|on)(?![\w-])"


def is_off_after(comment: str, is_off: bool) -> bool:
    """Whether the formatter is off after that comment, given whether it was before."""
    if "format-o" not in comment:
        return is_off
    switches = re.findall(rf"//[ \t]*+cucaracha-lint[ \t]*+:[ \t]*+({SWITCH})", comment)
    return switches[-1] == "format-off" if switches else is_off
