"""Judging a program as a test, for `--test`. Like the rest of the core, it does no I/O.

A `case` is a program with what is expected of it. `judging` holds it against our own front end, and
`commands` against what a student's compiler did, by its `endings` and its `complaints`. A test that
fails gets one finding from `failures`, in which `differences` shows where two results part, and
`damage` says when the `.expected` is to blame.
"""
