"""Which habits one program is written with."""

from typing import NamedTuple


def _habits(names):
    return frozenset(names.split())


# These respell a token or two.
MILD = _habits("""
    equals_assignment semicolons lowercase_booleans bang logic_symbols compound_assignment
    increments else_if elif def len parenthesised_conditions block_comments
""")
_C = _habits("""
    equals_assignment semicolons lowercase_booleans bang logic_symbols compound_assignment
    increments else_if parenthesised_conditions block_comments short_circuit early_return jumps
    c_for do_while index_calls declarations compared_booleans brace_vectors ternary braceless
    printf c_headers include
""")
_PYTHON = _habits("""
    equals_assignment compound_assignment elif def len hash_comments early_return jumps range_for
    for_each index_calls compared_booleans chained_comparisons if_expression colon_blocks print
    top_level
""")
_PASCAL = _habits("""
    semicolons lowercase_booleans else_if pascal_comparisons pascal_for begin_end writeln
    compared_booleans
""")
_PSEINT = _habits("arrow_assignment pascal_comparisons spanish_words para spanish_blocks Escribir")
_LANGUAGES = {"C": _C, "Python": _PYTHON, "Pascal": _PASCAL, "PSeInt": _PSEINT}
_ALL = MILD.union(*_LANGUAGES.values(), {"dash_comments"})
# The habits whose translation most easily changes the meaning.
_FAVOURED = _habits("short_circuit early_return jumps")
_SHARES = {"mild": 20, "mixed": 60, "C": 7, "Python": 7, "Pascal": 3, "PSeInt": 3}


class Style(NamedTuple):
    name: str
    habits: frozenset[str]
    indent: str
    line_end: str

    @property
    def is_one_language(self):
        return self.name in _LANGUAGES

    @property
    def has_vectors(self):
        """Pascal's and PSeInt's are neither shared nor indexed as ours are."""
        return self.name not in ("Pascal", "PSeInt")

    @property
    def orders_operands(self):
        """Whether operands are known to be evaluated from left to right."""
        return self.name not in ("C", "Pascal", "PSeInt")

    def among(self, *habits):
        return [each for each in habits if each in self.habits]

    def shows(self, habit, rng):
        """Whether the habit shows this time: whoever mixes languages is not consistent."""
        return habit in self.habits and (self.is_one_language or rng.random() < 0.8)


def random_style(rng):
    [name] = rng.choices(list(_SHARES), list(_SHARES.values()))
    if name == "mild":
        habits = frozenset(rng.sample(sorted(MILD), rng.randint(2, 5)))
    else:
        habits = _LANGUAGES.get(name) or _mixture(rng)
    indent = rng.choice(("  ", "   ", "    ", "    ", "\t"))
    return Style(name, habits, indent, rng.choice(("\n", "\n", "\r\n")))


def _mixture(rng):
    chance = rng.choice((0.08, 0.15, 0.3))
    habits = {
        each for each in sorted(_ALL) if rng.random() < (0.5 if each in _FAVOURED else chance)
    }
    if "equals_assignment" in habits:
        habits.discard("pascal_comparisons")  # `p = a = b` would have two readings.
    return frozenset(habits)
