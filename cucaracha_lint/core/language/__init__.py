"""What a language provides: a definition, a front end, rule pages and perhaps an editor."""
