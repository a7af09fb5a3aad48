"""The definition's static rules, and the warnings that need no flow analysis.

`signatures` builds the table of functions. `type_checker` then walks each body once, and leaves a
`CheckedFunction`. A type or signature is *in doubt* where an earlier error hides it; it then
satisfies every rule, so that one mistake is one error.
"""
