return {
  cmd = { "cucaracha-lint", "--lsp" },
  filetypes = { "cucaracha", "tiny" },
  root_markers = { "cucaracha-lint.toml", ".git" },
  on_init = function(client)
    -- Semantic tokens would paint over the grammar's colours, which tell more kinds apart.
    client.server_capabilities.semanticTokensProvider = nil
  end,
}
