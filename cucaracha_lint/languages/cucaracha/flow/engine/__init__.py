"""The abstract interpreter. It reports nothing: it records observations for the rules.

- A *round* is one iteration of a loop.
- A *stride* is how far one round can move a variable, if always in one direction.
- A *counter* is an induction variable: it has a stride, and the loop's condition reads it.
- An *obligation* is an index or a character code that has yet to be proved in range. It becomes a
  *fault* when it is proved out of range.
- A *summary* is all that a function's callers know of it.
"""
