"""Naming the cause of a static error, where the error itself is only a symptom.

    seen := 0                   Three errors, at `True`, `not seen` and `return seen`,
    ...                         become one: start it as `False`.

For each error, `names`, `types` and `calls` propose a few *candidates*: edits that may be what the
writer meant. A `trial` checks `excerpts` of the program again with each. `choice` takes the one
that removes the most errors and adds none, and makes those errors notes of the first.
"""
