"""How much the slowest tests try. `make test-everything` has them try it all."""

import os

EVERYTHING = os.environ.get("TEST_EVERYTHING") == "1"
# How many variants of each kind a property of the corrections tries.
SEEDS = int(os.environ.get("CUCARACHA_SEEDS", "300" if EVERYTHING else "40"))


def swept(count):
    """How many of a sweep's random cases to try: the first fifth, or all."""
    return count if EVERYTHING else count // 5
