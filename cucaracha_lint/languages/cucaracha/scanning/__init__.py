"""Reading text that may not be Cucaracha, without a parse: its tokens, brackets and lines.

- A *foreign* token belongs to another language, such as `&&`. `vocabulary` has the foreign words.
- An *invalid* token is a lexical error, wrong wherever it stands, such as a string.
- An *extent* is a `range` of token indices.
"""
