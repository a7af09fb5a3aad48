#!/usr/bin/env bash
# Runs tests that install nothing on each supported Python, other than that of .venv. One that the
# machine lacks comes from conda-forge. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "$0")/.."

version_of() { "$1" -c 'import sys; print("%d.%d" % sys.version_info[:2])' 2>/dev/null; }

for version in $(sed -n 's/.*"Programming Language :: Python :: \(3\.[0-9]*\)".*/\1/p' pyproject.toml); do
  [[ $version == "$(version_of .venv/bin/python)" ]] && continue
  from_conda=$PWD/.tools/conda-python-$version
  for python in "python$version" "${PYENV_ROOT:-$HOME/.pyenv}/versions/$version".*/bin/python \
    "$from_conda/bin/python" none; do
    [[ $(version_of "$python") == "$version" ]] && break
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
