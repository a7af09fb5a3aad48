"""Cucaracha's rules. Each is `RULE_NAME.py`, or a folder, with its page `RULE_NAME.md` beside it.

A rule's module declares its `RULE`, and has a function `find` that yields findings. The type of its
first parameter is the rule's *subject*, which says when it is loaded and called:

- `find(checked: CheckedFunction)`: for each function.
- `find(program: Program)`: once.
- `find(fact: OutOfRange, program: Program)`: for each such fact that an engine states.

`make docs` copies those declarations to `table.py`, so that no rule is imported before it is
needed. `shared` has what several rules say.
"""

from .rule import Rule
from .table import RULES_BY_SUBJECT, RULES_WITH_MODULES

RULES = (
    Rule("syntax-error", "error"),  # From `recovery`.
    *RULES_WITH_MODULES,
    # From `core`, for every language.
    Rule("input-limit", "error"),
    Rule("unmet-expectation", "error"),
    Rule("test-failed", "error"),
    Rule("unused-suppression"),
    Rule("unformatted"),
)


def _about_facts_of(engine: str) -> frozenset[str]:
    subjects = (each for each in RULES_BY_SUBJECT if each.startswith(f"{engine}."))
    return frozenset(name for subject in subjects for name in RULES_BY_SUBJECT[subject])


ERRORS = tuple(rule.name for rule in RULES if rule.default == "error")
STATIC_ERRORS = _about_facts_of("semantics").intersection(ERRORS)
DEFAULT_WARNINGS = tuple(rule.name for rule in RULES if rule.default == "on")
OPTIONAL_WARNINGS = tuple(rule.name for rule in RULES if rule.default == "off")
SUGGESTING_WARNINGS = frozenset(rule.name for rule in RULES if rule.suggests)
INTENT_WARNINGS = frozenset(rule.name for rule in RULES if rule.guesses_intent)
PARSER_WARNINGS = frozenset({"integer-too-large", "identifier-too-long", "unused-suppression"})
FLOW_WARNINGS = _about_facts_of("flow")
RUN_WARNINGS = _about_facts_of("run")
# A run also confirms or disproves what the flow analysis reports by default.
JUDGED_BY_RUN = RUN_WARNINGS | FLOW_WARNINGS.intersection(DEFAULT_WARNINGS)
