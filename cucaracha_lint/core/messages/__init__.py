"""Text for the user.

A *phrase* is one template in each locale, and a *message* is a phrase with its blanks filled in.
Each package keeps its phrases in a `wording` module, which its code imports as `say`.
"""
