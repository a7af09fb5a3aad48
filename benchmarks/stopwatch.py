"""Runs a command, and prints its seconds and peak megabytes in the place of its standard error."""

import os
import sys
import time

if __name__ == "__main__":
    quiet = [(os.POSIX_SPAWN_OPEN, 2, os.devnull, os.O_WRONLY, 0)]
    start = time.perf_counter()
    process = os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ, file_actions=quiet)
    _, status, usage = os.wait4(process, 0)
    seconds = time.perf_counter() - start
    unit = 1 if sys.platform == "darwin" else 1024
    print(seconds, usage.ru_maxrss * unit / 1e6, file=sys.stderr)
    # Findings are no failure, but a run that broke off would look fast.
    sys.exit(os.waitstatus_to_exitcode(status) not in (0, 1))
