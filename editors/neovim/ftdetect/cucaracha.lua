vim.filetype.add({ extension = { cuca = "cucaracha", tiny = "tiny" } })
