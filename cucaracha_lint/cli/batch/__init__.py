"""Working through many files: which ones, in which process, and what came of it."""
