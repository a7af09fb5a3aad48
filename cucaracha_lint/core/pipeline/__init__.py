"""From source text to diagnostics, or to fixed text, for any language."""
