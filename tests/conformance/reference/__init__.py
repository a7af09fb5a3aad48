"""A small implementation of Cucaracha, written from its definition, that shares no code with ours.

It has the stages of a student's compiler, and the files in ../mistakes quote its lines. Its parser
is also the tests' judge of syntax. tests/support/interpreter.py cannot stand in for its last stage:
that one runs our own tree, to record events on the nodes that our warnings name.
"""


class Rejected(Exception):
    """The first argument is the name of our rule for the fault."""


class Fault(Exception):
    """A run that does not reach its end."""
