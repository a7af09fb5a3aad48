"""What every language shares: pure functions from source text to diagnostics."""
