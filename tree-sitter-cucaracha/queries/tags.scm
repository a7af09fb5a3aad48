(function_definition name: (identifier) @name) @definition.function

(call function: (identifier) @name) @reference.call
(call_statement function: (identifier) @name) @reference.call
