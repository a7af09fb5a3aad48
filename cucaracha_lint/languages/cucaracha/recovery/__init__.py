"""Error recovery: the tree and the syntax errors of a text that tree-sitter refuses.

Parsing never fails here. `sections` cuts the text at each function, and gives only the broken ones
to `parser`, a recursive-descent parser in four levels: `functions`, `bodies`, `statements` and
`expressions`. Where the text stops being Cucaracha, the parser asks the `habits`. If none knows the
mistake, the parser is *stuck*: it reports the token, and `skipping` makes the statement an unknown
one.

- A *section* runs from one `fun` at the margin to the next.
- A *habit* is a mistake that we know by sight, most often from another language, such as `x += 1`.
  It reports the error, and reads the mistake as what was meant.
- The *reader* is the parser as a habit sees it.
"""
