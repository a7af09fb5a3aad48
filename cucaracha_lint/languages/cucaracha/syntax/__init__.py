"""From text to the AST, and the reasons why a text has none."""
