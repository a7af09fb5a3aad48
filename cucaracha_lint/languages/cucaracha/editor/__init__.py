"""Checking a document again after each edit, and answering questions about it.

`reparser` keeps the ASTs of unchanged functions, at the `offsets` of their own, and `incremental`
their findings. `navigation`, `names`, `renaming` and `typing_help` answer from those, even for a
function that is half typed.
"""
