"""What the command can be asked to do, one mode to a file."""
