name: cucaracha-lint
description: Check Cucaracha programs, and annotate the pull request with what is found.
branding:
  icon: check-circle
  color: orange

inputs:
  paths:
    description: Files and folders to check, one a line.
    default: .
  include:
    description: More files for the search of a folder, such as `*.input`, one pattern a line.
    default: ""
  test:
    description: Whether to judge the programs as tests, as `--test` does, `true` or `false`.
    default: "false"
  judge:
    description: Whether to judge a compiler by the built-in suite too, as `--judge` does. A command alone implies it, unless `test` is `true`.
    default: "false"
  parser:
    description: A command that prints the AST of a program.
    default: ""
  checker:
    description: A command that succeeds if and only if a program is accepted.
    default: ""
  assembly:
    description: A command that prints NASM assembly, or writes it to `{out}`. The runner needs nasm.
    default: ""
  runner:
    description: A command that prints what a program prints.
    default: ""
  rejects-with:
    description: A text by which a command rejects a program, even with exit status 0.
    default: ""
  timeout:
    description: The time limit of each run of a command, in seconds.
    default: ""
  random:
    description: How many random programs.
    default: ""
  seed:
    description: Which random programs.
    default: ""
  select:
    description: Comma-separated warnings to turn on, or `all`.
    default: ""
  ignore:
    description: Comma-separated warnings to turn off, or `all`.
    default: ""
  strict:
    description: Whether warnings fail the step too, `true` or `false`.
    default: "false"
  fail-on:
    description: Comma-separated warnings that fail the step.
    default: ""
  locale:
    description: Language of the messages, `en` or `es`.
    default: ""
  config:
    description: A settings file to use in the place of the nearest one.
    default: ""
  sarif-file:
    description: Where to write a SARIF log for upload, if anywhere.
    default: ""

runs:
  using: composite
  steps:
    # `-I` keeps Python from importing files of the repository that is being checked.
    - name: Install cucaracha-lint
      id: install
      shell: bash
      run: |
        is_recent='import sys; sys.exit(sys.version_info < (3, 11))'
        python=python3
        "$python" -I -c "$is_recent" 2>/dev/null || python=python
        if ! "$python" -I -c "$is_recent" 2>/dev/null; then
          echo "::error::cucaracha-lint needs Python 3.11 or later: run actions/setup-python first"
          exit 2
        fi
        venv="$RUNNER_TEMP/cucaracha-lint"
        "$python" -I -m venv "$venv"
        python="$venv/bin/python"
        [ -e "$python" ] || python="$venv/Scripts/python.exe"
        "$python" -I -m pip install --quiet --disable-pip-version-check "$GITHUB_ACTION_PATH"
        echo "python=$python" >> "$GITHUB_OUTPUT"

    - name: Check
      shell: bash
      env:
        PYTHON: ${{ steps.install.outputs.python }}
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_INCLUDE: ${{ inputs.include }}
        INPUT_TEST: ${{ inputs.test }}
        INPUT_JUDGE: ${{ inputs.judge }}
        INPUT_PARSER: ${{ inputs.parser }}
        INPUT_CHECKER: ${{ inputs.checker }}
        INPUT_ASSEMBLY: ${{ inputs.assembly }}
        INPUT_RUNNER: ${{ inputs.runner }}
        INPUT_REJECTS_WITH: ${{ inputs.rejects-with }}
        INPUT_TIMEOUT: ${{ inputs.timeout }}
        INPUT_RANDOM: ${{ inputs.random }}
        INPUT_SEED: ${{ inputs.seed }}
        INPUT_SELECT: ${{ inputs.select }}
        INPUT_IGNORE: ${{ inputs.ignore }}
        INPUT_STRICT: ${{ inputs.strict }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_LOCALE: ${{ inputs.locale }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
      run: |
        "$PYTHON" -I -m cucaracha_lint.cli.action
