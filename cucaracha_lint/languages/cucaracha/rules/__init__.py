"""Warnings about one function that need only its tree and its types.

Each rule is a file with the rule's name, whose `find` takes the function's `Survey` and yields
findings. The rule's line in `rules.py` is what makes it run. The other files are what rules share.
"""
