(function_definition body: (block) @function.inside) @function.around

(parameter_list ((parameter) @parameter.inside . ","? @parameter.around) @parameter.around)
(_ argument: (_) @parameter.inside @parameter.around . ","? @parameter.around)

(comment) @comment.inside
(comment)+ @comment.around
