"""Checking a document again after each edit, and answering questions about it.

`reparser` keeps the trees of unchanged functions, so that the `Program`'s cache still knows them,
and `placement` moves them with their text. `navigation`, `names`, `renaming` and `typing_help`
answer from the latest `Program`, even for a function that is half typed.
"""
