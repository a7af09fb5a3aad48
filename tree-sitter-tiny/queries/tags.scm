(declaration name: (identifier) @name) @definition.variable
