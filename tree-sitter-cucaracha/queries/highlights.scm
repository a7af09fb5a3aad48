; Where two patterns capture one node, the later one wins.

(identifier) @variable
(parameter name: (identifier) @variable.parameter)

(function_definition name: (identifier) @function)
(call function: (identifier) @function.call)
(call_statement function: (identifier) @function.call)
((call_statement function: (identifier) @function.builtin)
  (#any-of? @function.builtin "putChar" "putNum"))

(type) @type.builtin
(boolean) @constant.builtin
(number) @number
(comment) @comment

["fun" "if" "else" "while" "return"] @keyword
["and" "or" "not"] @keyword.operator
[":=" "#" "+" "-" "*" "<" "<=" ">" ">=" "==" "!="] @operator
["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," ":"] @punctuation.delimiter
