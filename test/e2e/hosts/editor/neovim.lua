-- Opens a file with `symops lsp`, as docs/editor.md has it, edits it, and prints what Neovim shows.
local client = vim.lsp.start_client({ cmd = { vim.env.NODE, vim.env.SYMOPS, "lsp", "--stdio" }, root_dir = vim.fn.getcwd() })
vim.cmd("edit src/main.ts")
vim.bo.filetype = "typescript"
vim.lsp.buf_attach_client(0, client)
vim.api.nvim_buf_set_lines(0, -1, -1, true, { "export const wrong = ['é', sum - a];" })
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)

local function ask(method, text, more)
  vim.fn.cursor(1, 1)
  vim.fn.search("\\V" .. text)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  return vim.lsp.buf_request_sync(0, method, params, 60000)[client].result
end

local seen = { errors = {}, hover = ask("textDocument/hover", "sum").contents.value }
for _, each in ipairs(vim.diagnostic.get(0)) do
  table.insert(seen.errors, vim.fn.getline(each.lnum + 1):sub(each.col + 1, each.end_col))
end
vim.lsp.util.apply_workspace_edit(ask("textDocument/rename", "sum", { newName = "total" }), "utf-16")
seen.renamed = vim.fn.getline(3, 4)
io.stdout:write(vim.json.encode(seen))
vim.cmd("qall!")
