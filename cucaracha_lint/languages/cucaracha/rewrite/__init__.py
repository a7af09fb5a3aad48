"""Rewrites of what Cucaracha lacks, in terms of what it has. They are all suggestions.

A rewrite takes a node and gives edits, or none if it cannot keep the meaning. It changes one
construct, and copies what is inside as it is: later rounds of fixing put that right.

- `scope` answers questions about the function around a node, and `source` about the whole file.
- `layout` is the one way to move and indent code with its comments.
- An *exit* is a `return`, a `break` or a `continue`.
- To *hoist* a part of an expression is to compute it in statements of its own, beforehand.
"""
