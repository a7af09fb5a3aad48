"""A stand-in for a student's compiler: the reference, with any changes planted in it.

Tests start it very many times, so it imports no more than each option needs.
"""

import os
import sys

USAGE = """\
usage: cuca.py -a|-t|-c|-r [-o OUT] [--plant FOLDER:TITLE]... FILE
  -a  print the AST       -c  print the assembly
  -t  check the types     -r  interpret"""
ACTIONS = ("-a", "-t", "-c", "-r")

ROOT = os.path.dirname(os.path.dirname(os.path.dirname(os.path.abspath(__file__))))


class Misuse(Exception):
    """Ends with status 2, so that it can be told from a rejection."""


class Unchanged:
    """The reference, each of whose stages is imported when it is first used."""

    def __getattr__(self, stage):
        return getattr(__import__("tests.conformance.reference", fromlist=[stage]), stage)


def options_in(arguments):
    actions, paths, plants, out = [], [], [], None
    words = iter(arguments)
    for word in words:
        if word in ACTIONS:
            actions.append(word)
        elif word == "-o":
            out = value_from(words)
        elif word == "--plant":
            plants.append(value_from(words))
        elif word.startswith("-"):
            raise Misuse(USAGE)
        else:
            paths.append(word)
    if len(actions) != 1 or len(paths) != 1:
        raise Misuse(USAGE)
    return actions[0], paths[0], plants, out


def value_from(words):
    value = next(words, None)
    if value is None:
        raise Misuse(USAGE)
    return value


def compiler_with(plants):
    if not plants:
        return Unchanged()
    from tests.conformance.planting import Unplantable, change_named, planted

    try:
        changes = []
        for plant in plants:
            folder, _, title = plant.partition(":")
            changes.append(change_named(folder, title))
        return planted(*changes)
    except Unplantable as error:
        raise Misuse(f"cannot plant: {error}") from None


def printed_by(compiler, action, text):
    tree = compiler.parser.parse(compiler.lexer.tokens_of(text))
    if action == "-a":
        return compiler.printer.text_of(tree)
    compiler.checker.check(tree)
    if action == "-c":
        return compiler.backend.assembly_of(tree)
    if action == "-r":
        # These limits are for runs inside a test's own process. Our caller can time us out.
        compiler.interpreter.MOST_BLOCKS = float("inf")
        compiler.interpreter.DEEPEST_CALL = float("inf")
        return compiler.interpreter.output_of(tree)
    return ""


def run(action, path, plants, out):
    compiler = compiler_with(plants)
    with open(path, "rb") as file:
        # A byte that is not UTF-8 is harmless in a comment, and a syntax error anywhere else.
        text = file.read().decode("utf-8", "replace")
    printed = printed_by(compiler, action, text).encode()
    if out is None:
        sys.stdout.buffer.write(printed)
    else:
        with open(out, "wb") as file:
            file.write(printed)


def main(arguments):
    from tests.conformance.reference import Fault, Rejected

    try:
        run(*options_in(arguments))
    except Rejected as rejection:
        print("rejected:", *rejection.args, file=sys.stderr)
        return 1
    except Fault as fault:
        print("stopped:", fault, file=sys.stderr)
        return 1
    except (Misuse, OSError) as error:
        print(error, file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.path.insert(0, ROOT)
    # Every stage recurses as deep as the program nests, and a literal may be of any length.
    sys.setrecursionlimit(200_000)
    sys.set_int_max_str_digits(0)
    sys.exit(main(sys.argv[1:]))
