"""Compiling the grammars with the machine's C compiler, or else with the one in `ziglang`."""

import sys
import sysconfig
import tempfile
from pathlib import Path

import zig
from setuptools import Distribution, Extension
from setuptools.command.build_ext import build_ext
from setuptools.errors import BaseError, CCompilerError

_PYTHON = f"python{sys.version_info.major}.{sys.version_info.minor}"
_COMPILERS = {
    "win32": "Microsoft C++ Build Tools",
    "darwin": "the Xcode command line tools (`xcode-select --install`)",
}


def require_python_headers() -> None:
    if not Path(sysconfig.get_path("include"), "Python.h").is_file():
        raise SystemExit(
            "cucaracha-lint needs Python's C headers (Python.h): install "
            f"{_PYTHON}-dev (Debian, Ubuntu) or python3-devel (Fedora), and try again"
        )


def machine_has_one() -> bool:
    """By compiling, since a `cc` on the path may be macOS's placeholder or lack libc's headers."""
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "probe.c")
        source.write_text("#include <Python.h>\nPyMODINIT_FUNC PyInit_probe(void) { return 0; }\n")
        command = build_ext(Distribution({"ext_modules": [Extension("probe", [str(source)])]}))
        command.build_lib = command.build_temp = folder
        command.ensure_finalized()
        try:
            command.run()
        except (BaseError, CCompilerError, OSError):
            return False
    return True


class BuildGrammars(build_ext):
    def build_extensions(self) -> None:
        require_python_headers()
        if machine_has_one():
            super().build_extensions()
            return
        for extension in self.extensions:
            target = Path(self.get_ext_fullpath(extension.name))
            if not zig.build(extension, target, Path(self.build_temp, "zig")):
                wanted = _COMPILERS.get(sys.platform, "gcc")
                raise SystemExit(
                    f"cucaracha-lint needs a C compiler: install {wanted}, and try again"
                )
