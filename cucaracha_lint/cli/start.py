"""What the installed command runs: `main`, less two costs that a short process need not pay."""

import gc
import os
import sys
from typing import NoReturn


def start() -> NoReturn:
    gc.disable()  # Loading makes many objects, and none of them is garbage.
    from .main import main

    gc.freeze()
    gc.enable()
    # Python's own shutdown would add a tenth to a hook. `console` has flushed all that it wrote.
    os._exit(main(sys.argv[1:]))
