"""`--test`: the files and processes around the judging in `core.testing`.

`finding` pairs programs with their `.expected` files, `job` judges one program and writes its
`.expected`, and `summary` counts the results. `compiler` is the command of `--compiler`, which
`child` runs, in a process `group` that ends with it.
"""
