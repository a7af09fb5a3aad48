"""The static rules, and the warnings that need no flow analysis."""
