"""Checking a document again after each edit, and answering questions about it."""
