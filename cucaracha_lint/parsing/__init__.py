"""Parsing machinery that the languages share.

`trees` runs tree-sitter, which reads valid files. The rest serves each language's own parser,
which says what is wrong with the others.
"""
