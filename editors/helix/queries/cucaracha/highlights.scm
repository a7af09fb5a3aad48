; Helix's capture names. Where two patterns capture one node, the later one wins.

(identifier) @variable
(parameter name: (identifier) @variable.parameter)

(function_definition name: (identifier) @function)
(call function: (identifier) @function)
(call_statement function: (identifier) @function)
((call_statement function: (identifier) @function.builtin)
  (#any-of? @function.builtin "putChar" "putNum"))

(type) @type.builtin
(boolean) @constant.builtin.boolean
(number) @constant.numeric.integer
(comment) @comment.line

"fun" @keyword.function
["if" "else"] @keyword.control.conditional
"while" @keyword.control.repeat
"return" @keyword.control.return
["and" "or" "not"] @keyword.operator
[":=" "#" "+" "-" "*" "<" "<=" ">" ">=" "==" "!="] @operator
["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," ":"] @punctuation.delimiter
