/**
 * @file Tiny grammar for tree-sitter
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const separated = rule => seq(rule, repeat(seq(';', rule)));

const binary = (left, operator, right) =>
  seq(field('left', left), field('operator', operator), field('right', right));

const unary = (operator, operand) => seq(field('operator', operator), field('operand', operand));

export default grammar({
  name: 'tiny',

  // The last one is backspace.
  extras: _ => [/[ \t\r\n\x08]/],

  word: $ => $.identifier,

  reserved: {
    global: _ => ['num', 'bool', 'true', 'false', 'and', 'or', 'not'],
  },

  supertypes: $ => [$.expression],

  inline: $ => [$._e1, $._e2, $._e3, $._e4, $._e5],

  rules: {
    program: $ => seq(separated($.declaration), '&&', separated($.assignment)),

    declaration: $ => seq(field('type', $.type), field('name', $.identifier)),

    type: _ => choice('num', 'bool'),

    assignment: $ => seq(field('name', $.identifier), '=', field('value', $.expression)),

    expression: $ => choice($.sum, $._e1),
    _e1: $ => choice($.logical_expression, $._e2),
    _e2: $ => choice($.comparison, $._e3),
    _e3: $ => choice($.product, $._e4),
    _e4: $ => choice($.unary_expression, $._e5),
    _e5: $ => choice($.number, $.identifier, $.boolean, $.parenthesized_expression),

    sum: $ => choice(
      binary($.expression, choice('+', '-'), $._e1),
      // The lexer looks only for tokens that may come next, so it would split the `-1` of
      // `a -1`, which the definition refuses. This choice makes it look for a number there,
      // and can never be completed: a number leaves no digit behind.
      seq($.expression, $.number, token.immediate(/[0-9]/)),
    ),

    logical_expression: $ => choice(binary($._e2, 'and', $._e1), binary($._e2, 'or', $._e2)),

    comparison: $ => binary($._e3, choice('>', '<', '>=', '<=', '==', '!='), $._e3),

    product: $ => binary($._e3, choice('*', '/'), $._e4),

    unary_expression: $ => choice(unary('-', $._e4), unary('not', $._e5)),

    parenthesized_expression: $ => seq('(', $.expression, ')'),

    boolean: _ => choice('true', 'false'),

    identifier: _ => /[a-zA-Z][a-zA-Z0-9_]*/,

    number: _ => /[+-]?[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?/,
  },
});
