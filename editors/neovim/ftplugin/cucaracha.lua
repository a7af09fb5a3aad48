vim.bo.commentstring = "// %s"
vim.bo.comments = "://"
vim.bo.expandtab = true
vim.bo.shiftwidth = 2
vim.bo.softtabstop = -1

vim.treesitter.start()
-- Now, not in the background: folds that are asked for before the parse ends stay missing.
vim.treesitter.get_parser():parse()

-- Only while the window shows this buffer. Every fold starts open.
local window = vim.wo[0][0]
window.foldmethod = "expr"
window.foldexpr = "v:lua.vim.treesitter.foldexpr()"
window.foldlevel = 99

vim.b.undo_ftplugin = "setlocal commentstring< comments< expandtab< shiftwidth< softtabstop<"
  .. " foldmethod< foldexpr< foldlevel< | call v:lua.vim.treesitter.stop()"
