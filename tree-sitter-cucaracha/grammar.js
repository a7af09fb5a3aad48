/**
 * @file Cucaracha grammar for tree-sitter
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const commaSeparated = rule => optional(seq(rule, repeat(seq(',', rule))));

const operation = (left, operators, right) => seq(
  field('left', left),
  field('operator', operators),
  field('right', right),
);

export default grammar({
  name: 'cucaracha',

  // Not \s, which would also admit form feed and vertical tab.
  extras: $ => [/[ \t\r\n]/, $.comment],

  word: $ => $.identifier,

  reserved: {
    global: _ => [
      'Bool', 'Int', 'Vec', 'True', 'False',
      'and', 'else', 'fun', 'if', 'not', 'or', 'return', 'while',
    ],
  },

  supertypes: $ => [$.statement, $.expression],

  inline: $ => [$._negation, $._relation, $._sum, $._product, $._atom],

  rules: {
    program: $ => repeat($.function_definition),

    function_definition: $ => seq(
      'fun',
      field('name', $.identifier),
      field('parameters', $.parameter_list),
      optional(seq(':', field('return_type', $.type))),
      field('body', $.block),
    ),

    parameter_list: $ => seq('(', commaSeparated($.parameter), ')'),

    parameter: $ => seq(field('name', $.identifier), ':', field('type', $.type)),

    type: _ => choice('Int', 'Bool', 'Vec'),

    block: $ => seq('{', repeat($.statement), '}'),

    statement: $ => choice(
      $.assignment,
      $.element_assignment,
      $.if_statement,
      $.while_statement,
      $.return_statement,
      $.call_statement,
    ),

    assignment: $ => seq(field('name', $.identifier), ':=', field('value', $.expression)),

    element_assignment: $ => seq(
      field('vector', $.identifier),
      '[', field('index', $.expression), ']',
      ':=',
      field('value', $.expression),
    ),

    if_statement: $ => seq(
      'if',
      field('condition', $.expression),
      field('consequence', $.block),
      optional(seq('else', field('alternative', $.block))),
    ),

    while_statement: $ => seq('while', field('condition', $.expression), field('body', $.block)),

    return_statement: $ => seq('return', field('value', $.expression)),

    call_statement: $ => seq(field('function', $.identifier), $._arguments),

    // One rule for each level: precedence numbers on a flat rule would accept
    // `a < b < c` and `1 + not b`, which the language refuses.
    expression: $ => choice($.logical_expression, $._negation),
    _negation: $ => choice($.not_expression, $._relation),
    _relation: $ => choice($.comparison, $._sum),
    _sum: $ => choice($.sum, $._product),
    _product: $ => choice($.product, $._atom),

    logical_expression: $ => operation($.expression, choice('and', 'or'), $._negation),

    not_expression: $ => seq('not', field('operand', $._negation)),

    comparison: $ => operation($._sum, choice('<=', '>=', '<', '>', '==', '!='), $._sum),

    sum: $ => operation($._sum, choice('+', '-'), $._product),

    product: $ => operation($._product, '*', $._atom),

    _atom: $ => choice(
      $.identifier,
      $.number,
      $.boolean,
      $.vector,
      $.length,
      $.element,
      $.call,
      $.parenthesized_expression,
    ),

    boolean: _ => choice('True', 'False'),

    vector: $ => seq('[', commaSeparated($.expression), ']'),

    length: $ => seq('#', field('vector', $.identifier)),

    element: $ => seq(field('vector', $.identifier), '[', field('index', $.expression), ']'),

    call: $ => seq(field('function', $.identifier), $._arguments),

    _arguments: $ => seq('(', commaSeparated(field('argument', $.expression)), ')'),

    parenthesized_expression: $ => seq('(', $.expression, ')'),

    identifier: _ => /[_a-zA-Z][_a-zA-Z0-9]*/,

    number: _ => /[0-9]+/,

    comment: _ => /\/\/[^\r\n]*/,
  },
});
