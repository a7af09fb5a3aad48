"""Compiling the grammars with the machine's C compiler, or else with the one in `ziglang`."""

import importlib.util
import os
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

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
            if not _build_with_zig(extension, target, Path(self.build_temp, "zig")):
                wanted = _COMPILERS.get(sys.platform, "gcc")
                raise SystemExit(
                    f"cucaracha-lint needs a C compiler: install {wanted}, and try again"
                )


def _build_with_zig(extension: Extension, target: Path, scratch: Path) -> bool:
    if importlib.util.find_spec("ziglang") is None:
        return False
    includes = [*extension.include_dirs, *map(sysconfig.get_path, ("include", "platinclude"))]
    # On Windows the linker leaves more files beside its output.
    output = scratch / target.name
    command = [sys.executable, "-m", "ziglang", "cc", "-shared", "-O2", "-s", "-o", str(output)]
    command += [f"-I{folder}" for folder in includes]
    command += [f"-D{name}={value}" for name, value in extension.define_macros]
    command += [*map(str, extension.sources), *_platform_flags()]
    cache = str(scratch.resolve())
    caches = {"ZIG_GLOBAL_CACHE_DIR": cache, "ZIG_LOCAL_CACHE_DIR": cache}
    scratch.mkdir(parents=True, exist_ok=True)
    if subprocess.run(command, env=os.environ | caches, check=False).returncode:
        return False
    target.parent.mkdir(parents=True, exist_ok=True)
    output.replace(target)
    return True


def _platform_flags() -> list[str]:
    # By default zig uses every instruction of this CPU, and a wheel may be copied elsewhere.
    flags = ["-mcpu=baseline"]
    if sys.platform == "win32":
        flags.append(str(Path(sys.base_prefix, "libs", "python3.lib")))
    elif sys.platform == "darwin":
        flags += ["-undefined", "dynamic_lookup"]
    else:
        flags.append("-fPIC")
    return flags
