; Variables belong to the whole function: a block opens no scope.
(function_definition) @local.scope

(parameter name: (identifier) @local.definition)
(assignment name: (identifier) @local.definition)

; Functions have a name space of their own, so a callee is no reference.
(expression/identifier) @local.reference
(_ left: (identifier) @local.reference)
(_ right: (identifier) @local.reference)
(_ operand: (identifier) @local.reference)
(_ vector: (identifier) @local.reference)
