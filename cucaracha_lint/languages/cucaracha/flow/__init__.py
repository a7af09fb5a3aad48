"""Run-time mistakes, foreseen by abstract interpretation: running each function on unknown values.

- `domain`: what is known about values, and how to prove things from it.
- `engine`: the interpreter, which visits each statement once and records what it observes.
- `facts`: what follows from those observations. `ranges`, `unassigned` and `recursion` work it out.
- `logic`: the domain's proofs, for a test taken alone.

`analysis` takes the functions callees first, in the order that `call_graph` gives.
"""
