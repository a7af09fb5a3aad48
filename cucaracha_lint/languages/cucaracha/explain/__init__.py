"""Better help for findings that are only symptoms: their `causes`, and missing `arithmetic`."""
