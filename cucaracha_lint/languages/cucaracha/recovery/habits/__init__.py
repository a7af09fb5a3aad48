"""Mistakes that we know by sight, most of them habits from C, Java and Python.

A habit is a function that looks at the place where the parser stopped. If it knows the mistake, it
returns the error and a repair. The first habit whose repair the parser accepts wins, so the order
matters: where two fit one text, the one that explains more of it comes first.
"""

from collections.abc import Callable

from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair

from . import assignments, blocks, headers, operands, operators, unsupported, words

Habit = Callable[[ErrorContext], Repair | None]

# What follows may be no code at all, so no other habit should read it. `v#` stops at a `#`
# too, and is told from a comment first.
_COMMENTS = (
    unsupported.floor_division,
    operands.postfix_length,
    words.hash_comment,
)
# A foreign word reads as a name, so the parser stops some tokens later, at a token that a
# later habit would blame: the `=` of `for (i = 0`. `else if` would pass for a condition on `else`.
_FOREIGN_WORDS = (
    unsupported.do_while,
    unsupported.switch,
    unsupported.new_array,
    unsupported.implicit_product,
    blocks.for_loop,
    blocks.else_if,
    blocks.else_condition,
    blocks.elif_word,
    blocks.bare_return,
    blocks.jump,
    words.keyword_case,
)
# These span several tokens, one of which a later habit would fix alone: the `=` of `int x = 1`.
_HEADERS_AND_NAMES = (
    headers.foreign_header,
    unsupported.class_or_prototype,
    headers.unit_result,
    headers.arrow,
    headers.type_first_parameter,
    headers.untyped_parameter,
    words.keyword_as_name,
    assignments.declaration,
    assignments.unfinished_line,
)
# The token that stopped the parser is the mistake. A longer spelling comes before its first
# part: `=!` and `=-` before `=`, and `.length` before any other member.
_SINGLE_TOKENS = (
    words.semicolon,
    operators.misspelt_operator,
    assignments.reversed_compound,
    assignments.equals_sign,
    assignments.compound_assignment,
    assignments.increment,
    operators.logical_operator,
    operators.negation,
    operators.sign,
    operators.chained_comparison,
    operators.missing_operation,
    operands.trailing_comma,
    operands.length_of_expression,
    operands.length_member,
    unsupported.member,
    unsupported.conditional_value,
    unsupported.several_targets,
    operands.index_of_expression,
    operands.braced_vector,
)
# These fit many texts, so they get only what nothing more exact has claimed.
_GUESSES = (
    words.misspelt_keyword,
    blocks.missing_braces,
    headers.unknown_type,
    blocks.lone_block,
    blocks.nested_function,
    blocks.unclosed_block,
)

HABITS: tuple[Habit, ...] = (
    *_COMMENTS,
    *_FOREIGN_WORDS,
    *_HEADERS_AND_NAMES,
    *_SINGLE_TOKENS,
    *_GUESSES,
)
