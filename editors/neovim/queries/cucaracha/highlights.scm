; Neovim's capture names. Where two patterns capture one node, the later one wins.

(identifier) @variable
(parameter name: (identifier) @variable.parameter)

(function_definition name: (identifier) @function)
(call function: (identifier) @function.call)
(call_statement function: (identifier) @function.call)
((call_statement function: (identifier) @function.builtin)
  (#any-of? @function.builtin "putChar" "putNum"))

(type) @type.builtin
(boolean) @boolean
(number) @number
(comment) @comment @spell

"fun" @keyword.function
["if" "else"] @keyword.conditional
"while" @keyword.repeat
"return" @keyword.return
["and" "or" "not"] @keyword.operator
[":=" "#" "+" "-" "*" "<" "<=" ">" ">=" "==" "!="] @operator
["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," ":"] @punctuation.delimiter
