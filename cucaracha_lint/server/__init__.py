"""The language server.

`server` takes the messages and decides when to check. A `session` is one open file, and `answers`,
`actions`, `layout` and `extensions` put what it knows in the protocol's terms.
"""
