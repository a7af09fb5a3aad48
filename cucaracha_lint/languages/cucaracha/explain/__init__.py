"""Better help for findings that are only symptoms: their `causes`, and missing `arithmetic`.

`corrections` and `losses` have the last word on every edit.
"""
