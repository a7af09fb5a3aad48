"""The abstract domain: values that are only partly known, and proofs about them.

- A *symbol* is one unknown integer of a run, such as a parameter. Its *age* tells whether it was
  made before a loop, and so is the same in all of its rounds.
- A *linear form* is a sum of symbols with weights, and a constant. It is *exact* once it is known
  to fit 64 bits, so that wrapping and unbounded integers agree on it.
- A *truth* is a Bool: `True`, `False`, or a formula over comparisons of linear forms.
- A *path condition* is the *facts*, each a formula, that hold on the way to a statement.
"""
