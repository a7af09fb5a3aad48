#!/usr/bin/env bash
# Runs tests that install nothing on the oldest supported Python, and on each series other than that
# of .venv. One that the machine lacks comes from conda-forge. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "$0")/.."

has_version() { [[ $("$1" --version 2>/dev/null). == "Python $2".* ]]; }

series=$(sed -n 's/.*"Programming Language :: Python :: \(3\.[0-9]*\)".*/\1/p' pyproject.toml)
oldest=$(head -n 1 <<<"$series").0
for version in $oldest $series; do
  has_version .venv/bin/python "$version" && continue
  from_conda=$PWD/.tools/conda-python-$version
  for python in "python$version" "${PYENV_ROOT:-$HOME/.pyenv}/versions/$version".*/bin/python \
    "$from_conda/bin/python" none; do
    has_version "$python" "$version" && break
  done
  if [[ $python == none ]]; then
    micromamba create --yes --quiet --prefix "$from_conda" \
      --override-channels --channel conda-forge "python=$version"
    python=$from_conda/bin/python
  fi
  echo "Python $version:"
  home=.tools/python-$version
  if [[ ! -e $home/ready || pyproject.toml -nt $home/ready ]]; then
    "$python" -m venv --clear "$home"
    "$home/bin/python" -m pip install --quiet --editable ".[test]"
    touch "$home/ready"
  fi
  "$home/bin/python" -m pytest -m "not install" "$@"
done
