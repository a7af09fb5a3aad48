[
  (function_definition)
  (if_statement)
  (while_statement)
  (vector)
] @fold
