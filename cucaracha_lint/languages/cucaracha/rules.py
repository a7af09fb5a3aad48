"""The names of Cucaracha's rules. Each has a page in `pages/`."""

ERRORS = (
    "syntax-error",
    "duplicate-function",
    "vec-return",
    "missing-main",
    "main-signature",
    "assignment-type",
    "undefined-variable",
    "operand-type",
    "element-type",
    "index-type",
    "not-a-vector",
    "undefined-function",
    "argument-count",
    "argument-type",
    "unit-as-value",
    "discarded-result",
    "condition-type",
    "misplaced-return",
    "return-type",
    "missing-return",
    "return-in-procedure",
    "input-limit",
    "unmet-expectation",
    "test-failed",
)

_DEFAULT_FLOW_WARNINGS = (
    "unassigned-variable",
    "possibly-unassigned",
    "index-out-of-range",
    "eager-guard",
    "infinite-loop",
    "infinite-recursion",
    "char-out-of-range",
)
_OPTIONAL_FLOW_WARNINGS = ("constant-condition", "unreachable-code", "dead-store")
FLOW_WARNINGS = frozenset(_DEFAULT_FLOW_WARNINGS + _OPTIONAL_FLOW_WARNINGS)

# What only a trial run may find.
RUN_WARNINGS = frozenset(
    {*_DEFAULT_FLOW_WARNINGS, "long-run", "integer-overflow"}
    - {"possibly-unassigned", "eager-guard"}
)
# A run also confirms or disproves these.
JUDGED_BY_RUN = RUN_WARNINGS.union(_DEFAULT_FLOW_WARNINGS)

DEFAULT_WARNINGS = (
    *_DEFAULT_FLOW_WARNINGS,
    "long-run",
    "integer-overflow",
    "mixed-and-or",
    "comment-as-division",
    "unused-variable",
    "unused-function",
    "duplicate-parameter",
    "integer-too-large",
    "identifier-too-long",
    "unused-suppression",
    "unformatted",
)
OPTIONAL_WARNINGS = (*_OPTIONAL_FLOW_WARNINGS, "unused-parameter")

# The warnings that may have a suggestion.
SUGGESTING_WARNINGS = frozenset(
    {"comment-as-division", "eager-guard", "index-out-of-range", "mixed-and-or", "unused-variable"}
)
