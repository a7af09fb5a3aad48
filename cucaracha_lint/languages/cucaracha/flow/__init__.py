"""Run-time mistakes, found by one abstract interpreter. docs/architecture.md has the ideas."""
