"""The data that stages hand to each other.

A *finding* is what a check reports: offsets into the text, and messages in no locale yet.
A *diagnostic* is its public form, worded and with lines and columns.
"""
