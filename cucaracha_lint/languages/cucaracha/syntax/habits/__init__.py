"""Mistakes that we know by sight, most of them habits from C, Java and Python.

A habit looks at the place where the parse stopped. If it knows the mistake, it
returns the error and a way to go on. The first that does so wins.
"""

from collections.abc import Callable

from ..site import Repair, Site
from . import absent, assignments, blocks, headers, operands, operators, words

HABITS: tuple[Callable[[Site], Repair | None], ...] = (
    absent.floor_division,
    operands.postfix_length,
    words.hash_comment,
    absent.do_while,
    absent.switch,
    absent.new_array,
    absent.implicit_product,
    blocks.for_loop,
    blocks.else_if,
    blocks.else_condition,
    blocks.elif_word,
    blocks.bare_return,
    blocks.jump,
    words.keyword_case,
    headers.foreign_header,
    absent.class_or_prototype,
    headers.unit_result,
    headers.arrow,
    headers.type_first_parameter,
    headers.untyped_parameter,
    words.keyword_as_name,
    assignments.declaration,
    assignments.unfinished_line,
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
    absent.member,
    absent.conditional_value,
    absent.several_targets,
    operands.index_of_expression,
    operands.braced_vector,
    words.misspelt_keyword,
    blocks.missing_braces,
    headers.unknown_type,
    blocks.lone_block,
    blocks.nested_function,
    blocks.unclosed_block,
)
