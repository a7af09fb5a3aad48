"""Tiny's grammar in LL(1) form: the definition's, without left recursion or common prefixes."""

from .ll1 import Grammar

GRAMMAR = Grammar(
    {
        "program": "declaration more_declarations && assignment more_assignments",
        "more_declarations": "; declaration more_declarations |",
        "declaration": "num VAR | bool VAR",
        "more_assignments": "; assignment more_assignments |",
        "assignment": "VAR = e0",
        "e0": "e1 terms",
        "terms": "+ e1 terms | - e1 terms |",
        "e1": "e2 logic",
        "logic": "and e1 | or e2 |",
        "e2": "e3 comparison",
        "comparison": "> e3 | < e3 | >= e3 | <= e3 | == e3 | != e3 |",
        "e3": "e4 factors",
        "factors": "* e4 factors | / e4 factors |",
        "e4": "- e4 | not e5 | e5",
        "e5": "NUMR | VAR | true | false | ( e0 )",
    }
)
