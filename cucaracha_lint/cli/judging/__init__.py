"""`--judge`, and `--test` with a command for each stage of a compiler.

A *trial* is a test as one stage gets it. `trials` come from the `suite`, from the user's
`own_tests`, and from the generator. An `examiner` gives each to a command, and its assembly to the
`toolchain`. A `sitting` does that for a whole stage, with `advice` where all fail in one way.
`causes` groups the failures, with `shrinking`, and `reporting` words them. The `judge` takes
these steps in order, and `keeping` saves tests.
"""
