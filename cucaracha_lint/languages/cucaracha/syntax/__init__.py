"""The text's tokens and its tree.

- `ast` has the nodes, and `recovered` those that only a broken text has. `parsed` is a whole text.
- `parser` takes text to tree-sitter's concrete tree (CST), and `cst_to_ast` that to the AST.
- `queries` and `quoting` answer questions about nodes.
- `lexer`, `tokens`, `comments` and `divisors` read text that may not be Cucaracha, without a parse.
  A *foreign* token belongs to another language, such as `&&`, and `vocabulary` has the foreign
  words. An *invalid* token is a lexical error, wrong wherever it stands, such as `ñ`.
"""
