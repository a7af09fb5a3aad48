"""What pyproject.toml cannot say: the packages and the C extension of each grammar."""

import sys
import sysconfig
from pathlib import Path

from setuptools import Extension, find_packages, setup

sys.path.insert(0, str(Path(__file__).parent / "build_support"))

from compiler import BuildGrammars

# Free-threaded Python has no stable ABI.
STABLE_ABI = not sysconfig.get_config_var("Py_GIL_DISABLED")

package_dir = {}
extensions = []
for folder in sorted(grammar.parent.name for grammar in Path().glob("tree-sitter-*/grammar.js")):
    package = folder.replace("-", "_")
    binding = package_dir[package] = f"{folder}/bindings/python/{package}"
    package_dir[f"{package}.queries"] = f"{folder}/queries"
    extensions.append(
        Extension(
            f"{package}._binding",
            sources=[f"{binding}/binding.c", f"{folder}/src/parser.c"],
            include_dirs=[f"{folder}/src"],
            define_macros=[("Py_LIMITED_API", "0x030B0000")] if STABLE_ABI else [],
            py_limited_api=STABLE_ABI,
        )
    )

# `--judge` needs the conformance suite, which a clone keeps among its examples.
SUITE = "cucaracha_lint.conformance"
package_dir[SUITE] = "examples/conformance"

setup(
    packages=[*find_packages(include=["cucaracha_lint*"]), *package_dir],
    package_dir={"cucaracha_lint": "cucaracha_lint", **package_dir},
    package_data={
        "": ["py.typed", "*.pyi", "*.scm", "*.md", "rules/*.md"],
        SUITE: ["**/*.input", "**/*.expected", "**/*.twin", "about.*.txt"],
    },
    include_package_data=False,
    ext_modules=extensions,
    cmdclass={"build_ext": BuildGrammars},
    options={"bdist_wheel": {"py_limited_api": "cp311"}} if STABLE_ABI else {},
)
