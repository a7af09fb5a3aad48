vim.bo.indentexpr = "v:lua.require'cucaracha.indent'.of_line(v:lnum)"
vim.bo.indentkeys = "0},0),0],!^F,o,O"

vim.b.undo_indent = "setlocal indentexpr< indentkeys<"
