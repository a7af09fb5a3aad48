"""The command. `main` reads the `options`, and calls one of the `modes`.

The modes that take many files use `batch`: its `plan` turns the paths into one `job` a file, and
its `results` gather what came of them. `testing` has the jobs of `--test`. All reading and writing
goes through `io`.
"""
