"""The command: options, files, processes and the console."""
