"""Building a grammar with the compiler and the linker that `ziglang` carries.

Left to itself, zig would first build a C runtime, which takes minutes. A grammar calls nothing
but Python, so it is compiled and linked in separate steps, without one.
"""

import importlib.util
import os
import subprocess
import sys
import sysconfig
from pathlib import Path

from setuptools import Extension

# `clang` and the linkers are subcommands that zig does not promise to keep.
REQUIREMENT = "ziglang>=0.13,<0.18"

_WINDOWS_PROCESSORS = {"win-amd64": "x86_64", "win-arm64": "aarch64", "win32": "i686"}


def build(extension: Extension, target: Path, scratch: Path) -> bool:
    package = importlib.util.find_spec("ziglang")
    if package is None or package.origin is None:
        return False
    home = Path(package.origin).parent
    includes = [*extension.include_dirs, *map(sysconfig.get_path, ("include", "platinclude"))]
    flags = ["-c", "-O2", "-fno-stack-protector", *(f"-I{folder}" for folder in includes)]
    flags += [f"-D{name}={value}" for name, value in extension.define_macros]
    objects = {str(scratch / f"{Path(each).stem}.o"): str(each) for each in extension.sources}
    # On Windows the linker leaves more files beside its output.
    output = scratch / target.name
    steps = [[*_compiler(home), *flags, source, "-o", name] for name, source in objects.items()]
    steps.append([*_linker(output), *objects])
    scratch.mkdir(parents=True, exist_ok=True)
    caches = dict.fromkeys(("ZIG_GLOBAL_CACHE_DIR", "ZIG_LOCAL_CACHE_DIR"), str(scratch.resolve()))
    for step in steps:
        if subprocess.run([home / "zig", *step], env=os.environ | caches, check=False).returncode:
            return False
    target.parent.mkdir(parents=True, exist_ok=True)
    output.replace(target)
    return True


def _compiler(home: Path) -> list[str]:
    if sys.platform == "win32":
        # Plain clang, since `zig cc` would build for the machine, which may not be Python's kind.
        processor = _WINDOWS_PROCESSORS[sysconfig.get_platform()]
        headers = (home / "lib/include", home / "lib/libc/include/any-windows-any")
        found = [f"-isystem{each}" for each in headers]
        return ["clang", f"--target={processor}-windows-gnu", "-nostdinc", *found]
    # By default zig uses every instruction of this CPU, and a wheel may be copied elsewhere.
    return ["cc", "-mcpu=baseline", "-fPIC"]


def _linker(output: Path) -> list[str]:
    if sys.platform == "win32":
        name = sysconfig.get_config_var("py_version_nodot") + "t"
        version = name if sysconfig.get_config_var("Py_GIL_DISABLED") else "3"
        python = str(Path(sys.base_prefix, "libs", f"python{version}.lib"))
        return ["lld-link", "-dll", "-noentry", "-nodefaultlib", f"-out:{output}", python]
    if sys.platform == "darwin":  # Its runtime comes with the system, and zig has no other linker.
        return ["cc", "-shared", "-s", "-undefined", "dynamic_lookup", "-o", str(output)]
    return ["ld.lld", "-shared", "-s", "-o", str(output)]
