"""Running the program. It has no input, so it has exactly one run, and every fault in it is real.

`interpreter` runs a block as `closures`, which are cheap to make, and hands one that runs often to
`compiler`. `trial` drives them under a budget for the warnings, and `execution` for `--run`,
where `memory` stops a recursion that goes too deep. Both state what went wrong as `faults`.

- *Work* is what the budget counts. `machine` gives it in units, five to a *step*.
- An *activation* is a call or a loop that is under way, and a *frame* holds a call's variables.
- A *checkpoint* is a loop's head or a function's entry, where the run can be looked at or stopped.
- The *culprit* is the loop or recursion that used up the budget.
"""
