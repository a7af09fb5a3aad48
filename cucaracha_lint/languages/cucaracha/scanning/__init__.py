"""Reading text that may not be Cucaracha, without a parse: its tokens, brackets and comments.

- A *foreign* token belongs to another language, such as `&&`. `vocabulary` has the foreign words.
- An *invalid* token is a lexical error, wrong wherever it stands, such as `ñ`.
"""
