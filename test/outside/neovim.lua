-- Uses a file as a user of Neovim would, with the keys of the documented set-up, and saves what is shown.
local function await(what, condition)
  assert(vim.wait(60000, condition, 20), 'no ' .. what)
end

local function press(keys)
  vim.api.nvim_feedkeys(keys, 'mx', false)
end

local function floating_window()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= '' then return window end
  end
end

local function use()
  local seen = {}
  await('diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  local diagnostic = vim.diagnostic.get(0)[1]
  seen.diagnostic = { line = diagnostic.lnum + 1, code = diagnostic.code, message = diagnostic.message }
  seen.diagnostic.at = vim.fn.getline(diagnostic.lnum + 1):sub(diagnostic.col + 1, diagnostic.end_col)

  vim.api.nvim_win_set_cursor(0, { 2, 4 })
  press('K')
  await('hover', floating_window)
  seen.hover = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(floating_window()), 0, -1, false), '\n')

  vim.ui.select = function(actions, options, choose)
    seen.action = options.format_item(actions[1])
    choose(actions[1], 1)
  end
  vim.api.nvim_win_set_cursor(0, { 3, diagnostic.col })
  press('gra')
  await('fix', function() return #vim.diagnostic.get(0) == 0 end)
  seen.fixed = vim.fn.getline(3)

  vim.cmd('split second.crys')
  vim.api.nvim_buf_set_lines(0, 0, -1, false, { '1 +' })
  await('second diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  seen.servers = #(vim.lsp.get_clients or vim.lsp.get_active_clients)()
  vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')
end

local fine, fault = pcall(use)
if not fine then io.stderr:write(fault) end
vim.cmd(fine and 'qall!' or 'cquit')
