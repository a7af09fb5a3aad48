"""Comments that were meant for us, but are not in a form that we obey."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.messages import wording as say
from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.text.format_switches import SWITCH
from cucaracha_lint.core.text.lines import Lines

from .directives import EXPECT, IGNORE, MARKER

RULE = "unused-suppression"
FORMAT = "format"

_OBEYED = rf"{MARKER}[ \t]*+cucaracha-lint[ \t]*+:[ \t]*+(?:ignore|expect|{SWITCH})"
_ATTEMPT = rf"""
    {MARKER} [ \t]*+
    (?: (?P<tool> (?:cuca|lint) [a-z]{{0,12}} (?:[-_ ]lint[a-z]{{0,2}})? ) [-:;=, \t]*+ )?
    (?: (?: format | formatter | formato | fmt ) [-_: \t]*+ (?P<switch> off? | on ) \b
        (?P<alone> (?= [ \t]*+ (?: [\r\n] | \Z ) ) )?
      | (?: (?P<expect> e [xps] [a-z]{{3,7}} ) | (?P<ignore> ignor(?:e|ar|a) | disable )
          | (?(tool) [a-z]{{0,12}} (?= (?:-file)? [ \t]*+ \[ ) | (?!) ) )
        (?P<file> [-_ ]?file )? (?: -next )? (?: -line )? (?!\w) [:= \t]*+
        (?P<bracket> [\[(] )? [ \t]*+ (?P<rules> [\w-]*+ (?> [ \t]*+ , [ \t]*+ [\w-]++ )*+ ) [\])]?
    )
"""


class NearMiss(NamedTuple):
    # `IGNORE`, `EXPECT` or `FORMAT`.
    purpose: str
    finding: Finding


def near_misses(text: str, language: Language) -> Iterator[NearMiss]:
    """At most one for each line."""
    lines, obeyed = Lines(text), re.compile(_OBEYED)
    last_line = 0
    for match in re.finditer(_ATTEMPT, text, re.VERBOSE | re.IGNORECASE):
        line = lines.number(match.start())
        if line == last_line or obeyed.match(text, match.start()):
            continue
        if meant := _meant_by(match, language):
            last_line = line
            purpose, form = meant
            message = say.NEAR_MISSES[purpose]()
            help = say.SUPPRESSION_WRITE(form=Whole(f"cucaracha-lint: {form}"))
            yield NearMiss(purpose, Finding(RULE, *match.span(), message, help=help))


def _meant_by(match: re.Match[str], language: Language) -> tuple[str, str] | None:
    """Its purpose and its right form, or None if it may be prose."""
    tool = (match["tool"] or "").lower()
    if match["switch"]:
        is_ours = bool(tool) or match["alone"] is not None
        form = "format-on" if match["switch"].lower() == "on" else "format-off"
        return (FORMAT, form) if is_ours else None
    rules = [each.strip() for each in match["rules"].lower().replace("_", "-").split(",")]
    # Where its verb is beyond guessing, an error can only have been expected.
    is_expected = match["expect"] or (not match["ignore"] and rules[0] in language.errors)
    purpose = EXPECT if is_expected else IGNORE
    known = language.rules if purpose == EXPECT else language.warnings
    is_plain_verb = match["ignore"] or (match["expect"] or "").lower() == EXPECT
    names_only_us = is_plain_verb and "lint" in tool and rules[0] in ("", "all")
    if not (is_plain_verb or match["bracket"] or tool or "expect" in match[0].lower()):
        return None
    if not (names_only_us or (tool and match["bracket"] == "[") or rules[0] in known):
        return None
    if not match["bracket"]:  # What follows a comma may then be prose.
        rules[1:] = [each for each in rules[1:] if each in known]
    listed = ", ".join(rules) or ("RULE" if purpose == EXPECT else "all")
    return purpose, f"{purpose}{'-file' if match['file'] else ''}[{listed}]"
