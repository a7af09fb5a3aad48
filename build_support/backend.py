"""The build backend: setuptools, which also asks for a C compiler where the machine has none."""

from collections.abc import Mapping

import compiler
import zig
from setuptools.build_meta import (
    build_editable,
    build_sdist,
    build_wheel,
    get_requires_for_build_sdist,
    prepare_metadata_for_build_editable,
    prepare_metadata_for_build_wheel,
)

__all__ = [
    "build_editable",
    "build_sdist",
    "build_wheel",
    "get_requires_for_build_editable",
    "get_requires_for_build_sdist",
    "get_requires_for_build_wheel",
    "prepare_metadata_for_build_editable",
    "prepare_metadata_for_build_wheel",
]


def get_requires_for_build_wheel(config_settings: Mapping[str, object] | None = None) -> list[str]:
    compiler.require_python_headers()
    # It unpacks to 400 MB, so it is no ordinary build requirement.
    return [] if compiler.machine_has_one() else [zig.REQUIREMENT]


get_requires_for_build_editable = get_requires_for_build_wheel
