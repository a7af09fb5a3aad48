"""Starting a process so that it, and every process that it starts, can be ended together."""

from __future__ import annotations

import os
import signal
import subprocess
import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

_STREAMS: dict[str, Any] = {
    "stdin": subprocess.DEVNULL,
    "stdout": subprocess.PIPE,
    "stderr": subprocess.PIPE,
    "bufsize": 0,
}

if sys.platform == "win32":
    import ctypes
    from ctypes import wintypes

    _CREATE_SUSPENDED = 0x4
    _EXTENDED_LIMIT_INFORMATION = 9
    _KILL_ON_JOB_CLOSE = 0x2000
    # Else a crash would wait for someone to close a dialog.
    _DIE_ON_UNHANDLED_EXCEPTION = 0x400
    _kernel = ctypes.WinDLL("kernel32", use_last_error=True)
    _kernel.CreateJobObjectW.restype = wintypes.HANDLE

    class _JobLimits(ctypes.Structure):
        """JOBOBJECT_EXTENDED_LIMIT_INFORMATION, of which only the flags matter here."""

        _fields_ = (
            ("time_limits", ctypes.c_int64 * 2),
            ("flags", wintypes.DWORD),
            ("working_set_sizes", ctypes.c_size_t * 2),
            ("active_process_limit", wintypes.DWORD),
            ("affinity", ctypes.c_size_t),
            ("classes", wintypes.DWORD * 2),
            ("io_counters", ctypes.c_uint64 * 6),
            ("memory_limits", ctypes.c_size_t * 4),
        )

    class ProcessTree:
        """A job. Windows ends its processes when it is closed, even by our own death."""

        def __init__(self, arguments: Sequence[str], folder: str | None) -> None:
            # Suspended, it cannot start a process before it is in the job.
            self.root = subprocess.Popen(
                arguments, cwd=folder, creationflags=_CREATE_SUSPENDED, **_STREAMS
            )
            self._jobs: list[wintypes.HANDLE] = []
            try:
                self._start_in_a_job()
            except BaseException:
                self.root.kill()
                self.end()
                raise

        def _start_in_a_job(self) -> None:
            job = wintypes.HANDLE(_checked(_kernel.CreateJobObjectW(None, None)))
            self._jobs.append(job)
            limits = _JobLimits(flags=_KILL_ON_JOB_CLOSE | _DIE_ON_UNHANDLED_EXCEPTION)
            setting = (_EXTENDED_LIMIT_INFORMATION, ctypes.byref(limits), ctypes.sizeof(limits))
            _checked(_kernel.SetInformationJobObject(job, *setting))
            handle = wintypes.HANDLE(int(self.root._handle))  # type: ignore[attr-defined]
            _checked(_kernel.AssignProcessToJobObject(job, handle))
            ctypes.WinDLL("ntdll").NtResumeProcess(handle)

        def end(self) -> None:
            # Two threads may both be here, and `pop` gives the handle to only one of them.
            with suppress(IndexError):
                _kernel.CloseHandle(self._jobs.pop())

    def _checked(result: int | None) -> int:
        if not result:
            raise ctypes.WinError(ctypes.get_last_error())
        return result

else:
    _PROCESSES = "/proc"

    class ProcessTree:
        """Its members are in the root's session, or have its mark, or descend from a member.

        A process group would miss the child of `timeout`, and a session alone would miss a daemon.
        """

        def __init__(self, arguments: Sequence[str], folder: str | None) -> None:
            self._older = _listed_processes()
            self._mark = f"CUCARACHA_LINT_RUN_{os.urandom(8).hex()}"
            environment = {**os.environ, self._mark: "1"}
            self.root = subprocess.Popen(
                arguments, cwd=folder, env=environment, start_new_session=True, **_STREAMS
            )

        def end(self) -> None:
            ended: set[int] = set()
            # One may start another just before it is ended.
            while members := self._members() - ended:
                for member in members:
                    with suppress(OSError):  # It may have ended by itself.
                        os.kill(member, signal.SIGKILL)
                ended |= members

        def _members(self) -> set[int]:
            if self._older:
                parents = _parents_from_proc(_listed_processes() - self._older)
            else:
                parents = _parents_from_ps()
            members = set(filter(self._is_marked, parents))
            while children := {each for each in parents if parents[each] in members} - members:
                members |= children
            return members

        def _is_marked(self, process: int) -> bool:
            with suppress(OSError):
                if os.getsid(process) == self.root.pid:
                    return True
                with open(f"{_PROCESSES}/{process}/environ", "rb") as environment:
                    return self._mark.encode() in environment.read()
            return False

    def _listed_processes() -> set[int]:
        """Empty on a system without Linux's `/proc`, such as macOS."""
        if not os.path.exists(f"{_PROCESSES}/self/stat"):
            return set()
        return {int(name) for name in os.listdir(_PROCESSES) if name.isdecimal()}

    def _parents_from_proc(processes: Iterable[int]) -> dict[int, int]:
        parents = {}
        for process in processes:
            with suppress(OSError, ValueError), open(f"{_PROCESSES}/{process}/stat", "rb") as file:
                _state, parent, *_ = file.read().rpartition(b")")[2].split()
                parents[process] = int(parent)
        return parents

    def _parents_from_ps() -> dict[int, int]:
        command = ["/bin/ps", "-A", "-o", "pid=", "-o", "ppid="]
        listing = subprocess.run(command, capture_output=True, check=False).stdout
        return {int(own): int(parent) for own, parent in map(bytes.split, listing.splitlines())}
