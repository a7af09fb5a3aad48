"""The language server.

`server` takes the messages and decides when to check. A `session` is one open file, and `answers`
and `actions` put what it knows in the protocol's terms.
"""
