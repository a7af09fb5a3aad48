; Only brackets indent. A half-typed `x := 1 +` is no statement, so its second line would miss
; the level, and Helix would still take that level off the line after.
[
  (block)
  (parameter_list)
  (call_statement)
  (call)
  (vector)
  (element)
  (parenthesized_expression)
] @indent

["}" ")" "]"] @outdent

; A bracket that is not closed yet.
(ERROR ["{" "(" "["] @indent @extend)
(block (MISSING "}")) @extend
