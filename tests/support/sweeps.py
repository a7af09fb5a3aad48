"""How much the slowest tests try. `make test-everything` has them try it all."""

import os

EVERYTHING = os.environ.get("TEST_EVERYTHING") == "1"
