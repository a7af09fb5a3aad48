"""Checking a document again after each edit, and answering questions about it.

`reparser` keeps the ASTs of unchanged functions, `incremental` their findings, and `navigation`
answers from both. `names`, `renaming` and `typing_help` go by the tokens of a `draft`, since they
are asked while a function is half typed.
"""
