"""A `//` that is meant to divide."""
