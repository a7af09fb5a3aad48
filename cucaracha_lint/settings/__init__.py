"""Which files to check, and with which rules.

`config_files` reads a settings file into a `config`, and `resolver` finds the one that rules a
folder and puts the flags on top. `search` finds the source files in a folder, less git's `ignores`
and our `exclusions`. Both are lists of `patterns`, made of `globs`.
"""
