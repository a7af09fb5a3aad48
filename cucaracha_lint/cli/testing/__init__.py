"""`--test`: the files and processes around the judging in `core.testing`.

`finding` pairs programs with their `.expected` files, `job` judges one program and writes its
`.expected`, and `summary` counts the results. `compiler` gives a test to a student's `command`,
which `programs` finds. The `supervisor` runs it in a `process_tree` that ends with it, and
`together` runs several at once.
"""
