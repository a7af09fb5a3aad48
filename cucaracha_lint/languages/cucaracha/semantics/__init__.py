"""What the definition's static rules, and other questions about names and types, say of a tree.

`signatures` builds the table of functions. `type_checker` then walks each body once, and leaves a
`CheckedFunction`. Both state what breaks a rule as `mistakes`, and give no messages.

A type or signature is *in doubt* where an earlier mistake hides it. It then satisfies every rule,
so that one mistake is one error.
"""
