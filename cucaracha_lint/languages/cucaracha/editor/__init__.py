"""Checking a document again after each edit, and answering questions about it.

`reparser` keeps the ASTs of unchanged functions, `incremental` their findings, and `navigation`
answers from both.
"""
