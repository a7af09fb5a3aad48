"""Which files to check, and with which rules.

`config` reads one settings file, `resolver` finds the one that rules a folder and puts the flags
on top, and `search` finds the source files in a folder.
"""
