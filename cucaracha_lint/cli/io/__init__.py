"""Reading and writing: files, the console and reports."""
