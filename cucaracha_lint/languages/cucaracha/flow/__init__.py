"""Run-time mistakes, foreseen by abstract interpretation: running each function on unknown values.

- `domain`: what is known about values, and how to prove things from it.
- `engine`: the interpreter, which visits each statement once and records what it observes.
- `facts`: what follows from those observations. `ranges`, `unassigned` and `recursion` work it out.
- `logic`: the domain's proofs, for a test taken alone.

`analysis` takes the functions callees first, in the order that `call_graph` gives.

It assumes nothing about a function's arguments, so a call can add a warning and never removes one.
It claims only what holds both for integers that wrap and for unbounded ones. It does not know:

- What a vector holds, what a recursive call returns, or `a * b` where neither is known.
- That a parameter `n` is meant to be the length of `v`.
- Where a loop with `!=` ends, or the last value of a counter whose stride varies, or is above 1
  with an unknown bound.
- Of an index, a loop or a recursion that goes wrong only for some values.

To learn it, read `domain/linear_forms`, `engine/state`, `domain/path_conditions`, `engine/loops`,
`engine/obligations` and `path_search`, in that order.
"""
