"""Starting a process so that it, and every process that it starts, can be ended together."""

from __future__ import annotations

import os
import signal
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any

from cucaracha_lint.cli.io.stop_signals import even_if_stopped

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

    @contextmanager
    def process_group(arguments: Sequence[str]) -> Iterator[subprocess.Popen[bytes]]:
        """Windows ends the processes of this job when it is closed, even by our own death."""
        kernel = ctypes.WinDLL("kernel32", use_last_error=True)
        kernel.CreateJobObjectW.restype = wintypes.HANDLE
        job = wintypes.HANDLE(_checked(kernel.CreateJobObjectW(None, None)))
        try:
            limits = _JobLimits(flags=_KILL_ON_JOB_CLOSE)
            setting = (_EXTENDED_LIMIT_INFORMATION, ctypes.byref(limits), ctypes.sizeof(limits))
            _checked(kernel.SetInformationJobObject(job, *setting))
            # Suspended, it cannot start a process before it is in the job.
            process = subprocess.Popen(arguments, creationflags=_CREATE_SUSPENDED, **_STREAMS)
            try:
                handle = wintypes.HANDLE(int(process._handle))  # type: ignore[attr-defined]
                _checked(kernel.AssignProcessToJobObject(job, handle))
                ctypes.WinDLL("ntdll").NtResumeProcess(handle)
                yield process
            finally:
                process.kill()
                process.wait()
        finally:
            kernel.CloseHandle(job)

    def _checked(result: int | None) -> int:
        if not result:
            raise ctypes.WinError(ctypes.get_last_error())
        return result

else:

    @contextmanager
    def process_group(arguments: Sequence[str]) -> Iterator[subprocess.Popen[bytes]]:
        process = subprocess.Popen(arguments, start_new_session=True, **_STREAMS)

        def end_all() -> None:
            with suppress(OSError):  # They may all have ended by themselves.
                os.killpg(process.pid, signal.SIGKILL)

        try:
            with even_if_stopped(end_all):
                yield process
        finally:
            process.wait()
