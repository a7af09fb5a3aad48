name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.11", "3.12", "3.13", "3.14"]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@df4cb1c069e1874edd31b4311f1884172cec0e10 # v6.0.3
        with:
          persist-credentials: false
      - uses: actions/setup-python@a309ff8b426b58ec0e2a45f0f869d46889d02405 # v6.2.0
        with:
          python-version: ${{ matrix.python }}
      - if: runner.os == 'Linux'
        run: scripts/install-system-packages.sh nasm
      - run: python -m pip install --editable ".[dev]"
      - run: python -m pytest
        env:
          TEST_EVERYTHING: "1"

  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@df4cb1c069e1874edd31b4311f1884172cec0e10 # v6.0.3
        with:
          persist-credentials: false
      - uses: actions/setup-node@2028fbc5c25fe9cf00d9f06a71cc4710d4507903 # v6.0.0
        with:
          node-version: "20" # The pinned code-server runs on no later one.
          package-manager-cache: false
      - run: make lint check-grammar check-sarif check-workflows check-vscode
      # actionlint does not know the newer `$/` yet.
      - uses: ./ # zizmor: ignore[self-repository]
        with:
          paths: examples/good.cuca
          strict: true
