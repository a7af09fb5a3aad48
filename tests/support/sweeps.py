"""How much the slowest tests try. `make test-everything` has them try it all."""

import os

EVERYTHING = os.environ.get("TEST_EVERYTHING") == "1"


def swept(count):
    """How many of a sweep's random cases to try: the first fifth, or all."""
    return count if EVERYTHING else count // 5
