"""Random programs for judging a compiler, and shrinking a program on which one fails.

Both work on `trees`, which `printing` turns into text.

- The `generator` draws a `profile`, and has `statements`, `loops` and `expressions` write each
  function in its `scope`. It follows the `ranges` of all values, so a program is well defined by
  construction.
- `strict_run` runs a program, and refuses one that depends on what the definition leaves open.
- The `shrinker` tries `cuts`, `reductions` and `renaming` at all `places`, while the failure stays.
  The `traits` of its result show which other failures have the same cause.
"""
