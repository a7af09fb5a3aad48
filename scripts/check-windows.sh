#!/usr/bin/env bash
# Runs the tests on Windows CPython under Wine. Arguments go to pytest.
# The package is installed as a student's would be: by pip, on a machine with no C compiler.
set -euo pipefail
cd "$(dirname "$0")/.."

version=3.11 # Python 3.12 calls a function that Wine 8 lacks.
home=$PWD/.tools/windows-$version
export WINEPREFIX=$PWD/.tools/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml="

# Under Wine, Python starts only if its standard streams are pipes.
windows() { : | wine "$@" 2>&1 | cat; }

if [[ ! -d $WINEPREFIX ]]; then
  mkdir -p "$WINEPREFIX"
  windows winecfg -v win10
fi
# A server that stays spares each process its start. It belongs to this prefix alone.
wineserver --wait
wineserver --persistent
trap 'wineserver --kill' EXIT
wine wineboot </dev/null >/dev/null 2>&1

python=$home/venv/Scripts/python.exe
# Without its drive, the path would be lost when a test changes to a folder on another.
[[ -z ${CUCARACHA_SHARED:-} ]] || export CUCARACHA_SHARED=Z:$(realpath "$CUCARACHA_SHARED")

if [[ ! -e $home/ready || pyproject.toml -nt $home/ready ]]; then
  rm -rf "$home"
  micromamba create --yes --quiet --prefix "$home/python" --platform win-64 \
    --override-channels --channel conda-forge "python=$version"
  rm -rf "$home/python/lib" # For Linux's pip. To Windows it is the same folder as `Lib`.
  .venv/bin/python - >"$home/requirements.txt" <<'PYTHON'
import sys, tomllib
sys.path.insert(0, "build_support")
import zig

with open("pyproject.toml", "rb") as file:
    settings = tomllib.load(file)
extras = settings["project"]["optional-dependencies"]
wanted = [*settings["build-system"]["requires"], *settings["project"]["dependencies"]]
wanted += [*extras["lsp"], *(each for each in extras["test"] if "cucaracha" not in each)]
# Linux's pip does not see what only Windows needs. A later jsonschema needs more than Wine 8 has.
print(*wanted, zig.REQUIREMENT, "colorama", "jsonschema<4.18", sep="\n")
PYTHON
  .venv/bin/pip download --quiet --dest "$home/wheels" --only-binary :all: \
    --platform win_amd64 --python-version "$version" --requirement "$home/requirements.txt"
  windows "$home/python/python.exe" -m venv "$home/venv"
  touch "$home/ready"
fi

# A copy, so that nothing built for Linux is found, and nothing built for Windows is left behind.
# Only the built grammars stay from the last run.
mkdir -p "$home/project"
find "$home/project" -mindepth 1 ! -name '*.pyd' \( ! -type d -o -empty \) -delete
git ls-files -z --cached --others --exclude-standard |
  tar --null --files-from - --ignore-failed-read --create | tar --extract --directory "$home/project"
cd "$home/project"

# The install unpacks a C compiler, which takes minutes, so it is repeated only if it may differ.
built_from=$(find pyproject.toml setup.py build_support tree-sitter-* -type f ! -name '*.pyd' \
  -exec sha256sum {} + | sort)
if [[ ! -e $home/built-from || $built_from != "$(<"$home/built-from")" ]]; then
  rm -f "$home/built-from"
  find . -name '*.pyd' -delete
  windows "$python" -m pip install --quiet --no-index --find-links "$home/wheels" --editable ".[test]"
  echo "$built_from" >"$home/built-from"
fi
windows "$home/venv/Scripts/cucaracha-lint.exe" --strict examples/good.cuca
windows "$python" -m pytest -m "not install" "$@"
