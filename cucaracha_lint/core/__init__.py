"""What every language shares: pure functions from source text to diagnostics.

Each package uses only those above it in this list.

- `messages`: text for the user, in every locale.
- `model`: tokens, trees, findings and diagnostics.
- `text`: bytes to text, offsets to lines, and the input limits.
- `language`: what a language must provide.
- `pipeline`: checking, suppression and fixing.
"""
