"""Run-time mistakes, found by abstract interpretation: running each function on unknown values.

- `domain`: what is known about values, and how to prove things from it.
- `engine`: the interpreter, which visits each statement once and records what it observes.
- `rules`: the warnings, which word those observations.

`analysis` takes the functions callees first, in the order that `call_graph` gives.
"""
