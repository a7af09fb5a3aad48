; Read by lua/cucaracha/indent.lua. Tokens, not nodes: a half-typed block is no block yet.

"fun" @indent.zero
["{" "(" "["] @indent.begin
["}" ")" "]"] @indent.end

; A statement goes on across a line break on either side of an operator, or after a prefix.
[":=" "+" "-" "*" "<" "<=" ">" ">=" "==" "!=" "and" "or"] @indent.operator
["if" "while" "return" "not"] @indent.prefix
