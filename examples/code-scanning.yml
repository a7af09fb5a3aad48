# Copy this to .github/workflows/. Put in the owner of your copy of cucaracha-lint,
# and the hash of one of its commits.
name: Lint

on: [push, pull_request]

permissions: {}

jobs:
  lint:
    runs-on: ubuntu-latest
    permissions:
      actions: read # The upload needs it in a private repository.
      contents: read
      security-events: write
    steps:
      - uses: actions/checkout@df4cb1c069e1874edd31b4311f1884172cec0e10 # v6.0.3
        with:
          persist-credentials: false
      - uses: OWNER/cucaracha-lint@0000000000000000000000000000000000000000
        with:
          sarif-file: cucaracha.sarif
      # Also when the step above found errors.
      - if: ${{ !cancelled() && hashFiles('cucaracha.sarif') != '' }}
        uses: github/codeql-action/upload-sarif@8aad20d150bbac5944a9f9d289da16a4b0d87c1e # v4.36.2
        with:
          sarif_file: cucaracha.sarif
