"""Error recovery: the syntax errors of a text that the parser refuses, and what still parses.

`sections` cuts the text at each function, and gives only the broken ones to `explainer`. That runs
a predictive parser over the tokens. Where the parser stops, the explainer asks each habit in turn
whether it knows the mistake. If none does, `unexpected_token` words the error and `resynchronise`
finds where to go on. A function that certain fixes mend is parsed again by `repaired`, so that the
later stages can check it.

- A *section* runs from one `fun` at the margin to the next.
- A *habit* is a mistake that we know by sight, most often from another language, such as `x += 1`.
- A *repair* is what the parser reads in the place of the mistake, so that it can go on. It changes
  no text; a *fix* or a *suggestion* does.
"""
