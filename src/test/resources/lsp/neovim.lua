-- Works on the open buffer as a user would, and prints what Neovim shows.
local function say(text)
  io.stdout:write(text .. "\n")
end

local function await(what, condition)
  assert(vim.wait(60000, condition, 20), "no " .. what)
end

local function await_lens(pattern)
  await("lens with " .. pattern, function()
    local lens = vim.lsp.codelens.get(vim.api.nvim_get_current_buf())[1]
    return lens ~= nil and lens.command.title:find(pattern) ~= nil
  end)
  say("lens: " .. vim.lsp.codelens.get(vim.api.nvim_get_current_buf())[1].command.title)
end

local function session()
  await("diagnostic", function()
    return #vim.diagnostic.get(0) > 0
  end)
  local failure = vim.diagnostic.get(0)[1]
  say("error in line " .. failure.lnum + 1 .. ": " .. failure.message)
  await_lens("refuted")

  vim.api.nvim_win_set_cursor(0, { failure.lnum + 1, failure.col })
  local position = vim.lsp.util.make_position_params(0, "utf-16")
  for _, answer in pairs(vim.lsp.buf_request_sync(0, "textDocument/hover", position, 60000)) do
    say(answer.result.contents.value)
  end

  vim.ui.select = function(items, options, choose)
    say("action: " .. options.format_item(items[1]))
    choose(items[1], 1)
  end
  vim.lsp.buf.code_action()
  await("edit", function()
    return vim.bo.modified
  end)
  say(table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n"))
  await_lens("hold")
  say("diagnostics: " .. #vim.diagnostic.get(0))
end

vim.schedule(function()
  local ok, problem = pcall(session)
  say(ok and "done" or problem)
  vim.cmd(ok and "qall!" or "cquit")
end)
