; Gives each use of a parameter the parameter's colour.

(function_definition) @local.scope

(parameter name: (identifier) @local.definition.variable.parameter)

; Functions have a name space of their own, so a callee is no reference.
(expression/identifier) @local.reference
(assignment name: (identifier) @local.reference)
(_ left: (identifier) @local.reference)
(_ right: (identifier) @local.reference)
(_ operand: (identifier) @local.reference)
(_ vector: (identifier) @local.reference)
