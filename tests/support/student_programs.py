"""Whole programs made of exercises, with or without one index mistake."""

import re

from cucaracha_lint import check

from .exercises import EXERCISES
from .mutation import slip

_CHOICE = re.compile(r"<<(.*?)>>")
_HEADER = re.compile(r"fun (\w+)\((.*)\)(?: : (\w+))?")
_SYNONYMS = {
    "v": ("v", "xs", "datos", "values"),
    "i": ("i", "pos", "idx"),
    "k": ("k", "x", "limit"),
    "acc": ("acc", "res", "suma"),
    "tmp": ("tmp", "aux"),
}
_CALLS_IN_A_GROUP = 8


def student_program(rng, lines=50, *, faulty=False):
    """About that many lines. Without `faulty`, no run of it can fault."""
    functions, calls = [], []
    length = 2
    while length < lines - 6 or not functions:
        wrong = faulty and not functions
        template = rng.choice([each for each in EXERCISES if "<<" in each] if wrong else EXERCISES)
        text = _instance(template, len(functions), wrong, rng)
        functions.append(text)
        calls.append(_call(text, rng))
        length += text.count("\n") + calls[-1].count("\n") + 2
    rng.shuffle(functions)
    while len(calls) > _CALLS_IN_A_GROUP:
        name = f"part{len(functions)}"
        functions.append(f"fun {name}() {{\n{''.join(calls[-_CALLS_IN_A_GROUP:])}}}")
        calls[-_CALLS_IN_A_GROUP:] = []
        calls.insert(0, f"  {name}()\n")
    return "\n\n".join([*functions, f"fun main() {{\n{''.join(calls)}}}\n"])


def slipped_program(rng):
    """A well-typed program that is a few slips away from a right one."""
    text = student_program(rng, 30, faulty=rng.random() < 0.3)
    for _ in range(25):
        changed = slip(text, rng)
        text = text if check(changed, ignore=["all"]) else changed
    return text


def _instance(template, serial, wrong, rng):
    spoiled = rng.choice(list(_CHOICE.finditer(template))).start() if wrong else None

    def choose(place):
        right, *mistakes = place[1].split("|")
        return rng.choice(mistakes) if place.start() == spoiled else right

    name = _HEADER.match(template)[1]
    words = {word: rng.choice(options) for word, options in _SYNONYMS.items()}
    words |= {name: f"{name}{serial}", "SMALL": str(rng.randint(1, 40))}
    return re.sub(r"\w+", lambda word: words.get(word[0], word[0]), _CHOICE.sub(choose, template))


def _call(function, rng):
    name, parameters, result = _HEADER.match(function).groups()
    least = 3 if "needs 3 elements" in function else 0
    before, arguments = "", []
    for parameter in parameters.split(", "):
        if parameter.endswith("Int"):
            arguments.append(str(rng.randint(0, 6)))
            continue
        arguments.append(str([rng.randint(0, 20) for _ in range(rng.randint(least, 6))]))
        if rng.random() < 0.5:
            before, arguments[-1] = f"  sample := {arguments[-1]}\n", "sample"
    call = f"{name}({', '.join(arguments)})"
    uses = {None: call, "Int": f"putNum({call})", "Bool": f"if {call} {{ putChar(42) }}"}
    return f"{before}  {uses[result]}\n"
