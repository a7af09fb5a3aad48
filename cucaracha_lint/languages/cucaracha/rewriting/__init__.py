"""Rewrites of what Cucaracha lacks, in terms of what it has. They are all suggestions.

They work on tokens, so a function need not parse, and each changes one construct: what it copies
is put right by later rounds of fixing. One that cannot keep the meaning returns no edits.

- `layout` is the one way to move and indent code with its comments.
- An *outline* is a function's statements and blocks, read without looking into expressions.
- An *exit* is a `return`, a `break` or a `continue`.
- To *hoist* a part of an expression is to compute it in statements of its own, beforehand.
"""
