name: Extension

on:
  release:
    types: [published]

permissions: {}

jobs:
  attach:
    runs-on: ubuntu-latest
    permissions:
      contents: write # To add a file to the release.
    steps:
      - uses: actions/checkout@df4cb1c069e1874edd31b4311f1884172cec0e10 # v6.0.3
        with:
          persist-credentials: false
      - run: make vscode
      - run: gh release upload "$GITHUB_REF_NAME" dist/cucaracha.vsix --clobber
        env:
          GH_TOKEN: ${{ github.token }}
