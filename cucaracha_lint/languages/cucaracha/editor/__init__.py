"""Checking a document again after each edit, and answering questions about it.

`reparser` keeps the trees of unchanged functions, and moves them to their new places, so that the
`Program`'s cache still knows them. `navigation`, `names`, `renaming` and `typing_help` answer from
the latest `Program`, even for a function that is half typed.
"""
