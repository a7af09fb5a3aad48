# `verbose` shows the warnings of a run that passes. There is no `types: [text]`,
# which would skip UTF-16 files. The linter shares a big run between cores itself.
- id: cucaracha-lint
  name: cucaracha-lint
  description: Check Cucaracha and Tiny programs. Errors stop the commit; warnings are shown.
  entry: cucaracha-lint --force-exclude
  language: python
  files: (?i)\.(cuca|tiny)$
  verbose: true
  require_serial: true

- id: cucaracha-lint-fix
  name: cucaracha-lint --fix
  description: Correct the mistakes whose intent is certain, and report the rest.
  entry: cucaracha-lint --force-exclude --fix
  language: python
  files: (?i)\.(cuca|tiny)$
  verbose: true
  require_serial: true

- id: cucaracha-format
  name: cucaracha-lint --reformat
  description: Lay Cucaracha programs out, with true indentation and even spaces.
  entry: cucaracha-lint --force-exclude --reformat
  language: python
  files: (?i)\.cuca$
  require_serial: true

- id: cucaracha-test
  name: cucaracha-lint --test
  description: Judge test programs by their .expected files and their expect comments.
  entry: cucaracha-lint --force-exclude --test
  language: python
  files: (?i)\.(cuca|tiny|input|expected|expected\.txt)$
  verbose: true
  require_serial: true

# Any file may be part of a compiler, so it runs whatever has changed.
- id: cucaracha-judge
  name: cucaracha-lint --judge
  description: Judge a compiler, whose commands go in `args`, by the suite and by random programs.
  entry: cucaracha-lint --force-exclude --judge
  language: python
  always_run: true
  pass_filenames: false
  verbose: true
