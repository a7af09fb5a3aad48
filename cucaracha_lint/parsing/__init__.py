"""Parsing machinery that the languages share.

`trees` runs tree-sitter, which reads valid files. The rest serves the predictive (LL(1)) parsers,
which say what is wrong with the others.
"""
