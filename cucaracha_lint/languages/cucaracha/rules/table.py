"""The table of Cucaracha's rules. Each has a page in `pages/`."""

from __future__ import annotations

from typing import Literal

# Whether it is an error, or a warning that is on or off unless the settings say otherwise.
Default = Literal["error", "on", "off"]
Stage = Literal[
    "parser",
    "names",  # `static_rules`, from the table of names and their types
    "spelling",  # `lints/RULE.py`, for every function
    "lint",  # `lints/RULE.py`, for a function without errors
    "flow",
    "run",
    "pipeline",  # `core`, for every language
]


class Rule:
    def __init__(
        self,
        name: str,
        default: Default,
        *stages: Stage,
        suggests: bool = False,
        guesses_intent: bool = False,
        same_as: str | None = None,
    ) -> None:
        self.name = name
        self.default = default
        self.stages = stages
        # Whether a warning may have a suggestion. Any error may.
        self.suggests = suggests
        # Whether it reports code that works, but is hardly what was meant. Tests are spared these.
        self.guesses_intent = guesses_intent
        # An optional rule that may say the same thing.
        self.same_as = same_as


RULES = (
    Rule("syntax-error", "error", "parser"),
    Rule("duplicate-function", "error", "names"),
    Rule("vec-return", "error", "names"),
    Rule("missing-main", "error", "names"),
    Rule("main-signature", "error", "names"),
    Rule("assignment-type", "error", "names"),
    Rule("undefined-variable", "error", "names"),
    Rule("operand-type", "error", "names"),
    Rule("element-type", "error", "names"),
    Rule("index-type", "error", "names"),
    Rule("not-a-vector", "error", "names"),
    Rule("undefined-function", "error", "names"),
    Rule("argument-count", "error", "names"),
    Rule("argument-type", "error", "names"),
    Rule("unit-as-value", "error", "names"),
    Rule("discarded-result", "error", "names"),
    Rule("condition-type", "error", "names"),
    Rule("misplaced-return", "error", "names"),
    Rule("return-type", "error", "names"),
    Rule("missing-return", "error", "names"),
    Rule("return-in-procedure", "error", "names"),
    Rule("input-limit", "error", "pipeline"),
    Rule("unmet-expectation", "error", "pipeline"),
    Rule("test-failed", "error", "pipeline"),
    Rule("unassigned-variable", "on", "flow", "run"),
    Rule("possibly-unassigned", "on", "flow"),
    Rule("index-out-of-range", "on", "flow", "run", suggests=True),
    Rule("eager-guard", "on", "flow", suggests=True),
    Rule("infinite-loop", "on", "flow", "run"),
    Rule("infinite-recursion", "on", "flow", "run"),
    Rule("char-out-of-range", "on", "flow", "run"),
    Rule("long-run", "on", "run"),
    Rule("integer-overflow", "on", "run"),
    Rule("lost-value", "on", "lint", guesses_intent=True, same_as="dead-store"),
    Rule("no-effect", "on", "lint", guesses_intent=True, suggests=True),
    Rule("pointless-condition", "on", "lint", guesses_intent=True, same_as="constant-condition"),
    Rule("missing-reset", "on", "lint", guesses_intent=True, suggests=True),
    Rule("last-round-only", "on", "lint", guesses_intent=True, suggests=True),
    Rule("misleading-indentation", "on", "lint", guesses_intent=True),
    Rule("swapped-arguments", "on", "lint", guesses_intent=True, suggests=True),
    Rule("control-character", "on", "run", guesses_intent=True),
    Rule("mixed-and-or", "on", "spelling", suggests=True),
    Rule("comment-as-division", "on", "names", suggests=True),
    Rule("unused-variable", "on", "names", suggests=True),
    Rule("unused-function", "on", "names"),
    Rule("duplicate-parameter", "on", "names"),
    Rule("integer-too-large", "on", "spelling"),
    Rule("identifier-too-long", "on", "names"),
    Rule("unused-suppression", "on", "pipeline"),
    Rule("unformatted", "on", "pipeline"),
    Rule("constant-condition", "off", "flow"),
    Rule("unreachable-code", "off", "flow"),
    Rule("dead-store", "off", "lint"),
    Rule("unused-parameter", "off", "names"),
)

ERRORS = tuple(rule.name for rule in RULES if rule.default == "error")
DEFAULT_WARNINGS = tuple(rule.name for rule in RULES if rule.default == "on")
OPTIONAL_WARNINGS = tuple(rule.name for rule in RULES if rule.default == "off")
SUGGESTING_WARNINGS = frozenset(rule.name for rule in RULES if rule.suggests)
INTENT_WARNINGS = frozenset(rule.name for rule in RULES if rule.guesses_intent)
PARSER_WARNINGS = frozenset({"integer-too-large", "identifier-too-long", "unused-suppression"})
FLOW_WARNINGS = frozenset(rule.name for rule in RULES if "flow" in rule.stages)
RUN_WARNINGS = frozenset(rule.name for rule in RULES if "run" in rule.stages)
# A run also confirms or disproves what the flow analysis reports by default.
JUDGED_BY_RUN = RUN_WARNINGS | FLOW_WARNINGS.intersection(DEFAULT_WARNINGS)
