"""Source text: its encoding, its lines, and the limits on what we read."""
