"""Mistakes that we know by sight, most of them habits from C, Java and Python.

A habit is a function that looks at the place where the parser stopped. If it knows the mistake, it
returns the error and a repair. The first habit whose repair the parser accepts wins, so the order
matters: where two fit one text, the one that explains more of it comes first.
"""

from collections.abc import Callable

from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair

from . import (
    assignments,
    blocks,
    calls,
    control,
    declarations,
    entry_point,
    headers,
    logic,
    operands,
    operators,
    unsupported,
    words,
)

Habit = Callable[[ErrorContext], Repair | None]

# What follows may be no code at all, so no other habit should read it. `v#` stops at a `#`
# too, and is told from a comment first.
_COMMENTS = (
    unsupported.floor_division,
    operands.postfix_length,
    words.preprocessor,
    words.possible_comment,
    blocks.pascal_comment,
)
# A foreign word reads as a name, so the parser stops some tokens later, at a token that a
# later habit would blame: the `=` of `for (i = 0`. `else if` would pass for a condition on `else`.
_FOREIGN_WORDS = (
    control.body_first_loop,
    unsupported.switch,
    unsupported.new_array,
    operands.number_with_letters,
    operands.implicit_product,
    control.for_loop,
    control.else_if,
    control.else_condition,
    control.elif_word,
    control.bare_return,
    control.jump,
    words.translated_keyword,
    words.keyword_case,
    calls.foreign_print,
    calls.foreign_input,
    blocks.stray_closer,
    words.word_operator,
    operands.applied_length,
)
# These span several tokens, one of which a later habit would fix alone: the `=` of `int x = 1`.
_HEADERS_AND_NAMES = (
    blocks.early_brace,
    words.preamble,
    unsupported.class_or_prototype,
    entry_point.main_block,
    headers.named_result,
    headers.foreign_header,
    entry_point.outside_statements,
    headers.unit_result,
    headers.arrow,
    headers.missing_parameter_list,
    headers.missing_colon,
    headers.parameter_separator,
    headers.list_type,
    headers.equation,
    headers.reference_parameter,
    headers.type_first_parameter,
    headers.untyped_parameter,
    words.keyword_as_name,
    declarations.declaration,
    assignments.unfinished_line,
    calls.missing_parentheses,
)
# The token that stopped the parser is the mistake. A longer spelling comes before its first
# part: `=!` and `=-` before `=`, and `.length` before any other member.
_SINGLE_TOKENS = (
    words.semicolon,
    operators.misspelt_operator,
    assignments.reversed_compound,
    assignments.arrow_assignment,
    assignments.equals_sign,
    assignments.compound_assignment,
    assignments.increment,
    logic.logical_operator,
    logic.negation,
    operators.sign,
    logic.chained_comparison,
    operators.missing_operation,
    operands.trailing_comma,
    operands.two_indices,
    operands.length_of_expression,
    operands.length_member,
    unsupported.member,
    unsupported.conditional_value,
    assignments.several_targets,
    operands.index_of_expression,
    operands.braced_vector,
)
# These fit many texts, so they get only what nothing more exact has claimed.
_GUESSES = (
    words.misspelt_keyword,
    control.missing_return_word,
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
