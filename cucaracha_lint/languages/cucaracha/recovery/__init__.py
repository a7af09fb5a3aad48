"""Error recovery: the syntax errors of a text that the parser refuses, and what still parses.

`sections` cuts the text at each function, and gives only the broken ones to `explainer`. That runs
a predictive parser over the tokens. Where the parser stops, the explainer asks each habit in turn
whether it knows the mistake. If none does, `unexpected_token` words the error and `resynchronise`
finds where to go on.

- A *section* runs from one `fun` at the margin to the next.
- A *habit* is a mistake that we know by sight, most often from another language, such as `x += 1`.
- A *foreign* token belongs to another language, such as `&&`.
- An *invalid* token is a lexical error, wrong wherever it stands, such as a string.
- A *repair* is what the parser reads in the place of the mistake, so that it can go on. It changes
  no text; a *fix* does.
"""
