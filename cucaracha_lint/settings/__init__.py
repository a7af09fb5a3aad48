"""Which files to check, and with which rules."""
