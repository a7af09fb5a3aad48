(identifier) @variable
(type) @type.builtin
(boolean) @constant.builtin
(number) @number

["and" "or" "not"] @keyword.operator
["=" "+" "-" "*" "/" "<" "<=" ">" ">=" "==" "!="] @operator
["(" ")"] @punctuation.bracket
[";" "&&"] @punctuation.delimiter
