"""The arithmetic that Cucaracha lacks: suggestions that add a function and call it.

    mid := (lo + hi) / 2     ->      mid := div(lo + hi, 2)

- `symptoms`: which findings may be about it. The other modules load only if there is one.
- `functions`: the functions that are added, and how to know one that is already there.
- `operands`: whether a value is surely a whole number.
- `signs`: whether a negative number may reach a division.
- `hazards`: the statements that must stay invalid.
- `calls`: the edits that turn an operator into a call.
- `program`: the file's trees, its free names, and the place for a new function.
- `suggesting`: each finding's suggestion and help.

To *reveal* a `//` that seems to divide is to read it as `/`, so that the parser sees the rest of
its line. That moves no offset.
"""
