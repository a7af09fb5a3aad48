-- Indents as the formatter does, by the tokens that indents.scm captures.
-- Neovim has no indentation by tree-sitter of its own.

local function is_code(text)
  return text:find("%S") ~= nil and not text:find("^%s*//")
end

--- The captured tokens of a line, in order.
local function tokens_on(line)
  local query = vim.treesitter.query.get("cucaracha", "indents")
  local root = vim.treesitter.get_parser():parse()[1]:root()
  local text = vim.fn.getline(line)
  local tokens = {}
  for id, node in query:iter_captures(root, 0, line - 1, line) do
    local row, from, _, to = node:range()
    -- The parser makes up missing tokens to recover from an error.
    if row == line - 1 and not node:missing() then
      table.insert(tokens, {
        capture = query.captures[id],
        text = node:type(),
        line = line,
        starts_line = not is_code(text:sub(1, from)),
        ends_line = not is_code(text:sub(to + 1)),
      })
    end
  end
  return tokens
end

local function starts_with(line, capture)
  local first = tokens_on(line)[1]
  return first ~= nil and first.starts_line and first.capture == capture
end

--- The innermost bracket that is open where the line starts, if any.
local function open_bracket(line)
  local closed = 0
  for above = line - 1, 1, -1 do
    for token in vim.iter(tokens_on(above)):rev() do
      if token.capture == "indent.zero" then
        return nil
      elseif token.capture == "indent.end" then
        closed = closed + 1
      elseif token.capture == "indent.begin" then
        if closed == 0 then
          return token
        end
        closed = closed - 1
      end
    end
  end
end

--- The line of code whose statement this line continues, if any.
local function continued_line(line)
  local above = line - 1
  while above > 0 and not is_code(vim.fn.getline(above)) do
    above = above - 1
  end
  if above == 0 then
    return nil
  end
  local last = table.remove(tokens_on(above))
  local unfinished = last
    and last.ends_line
    and (last.capture == "indent.operator" or last.capture == "indent.prefix")
  if unfinished or starts_with(line, "indent.operator") then
    return above
  end
end

--- The first line of the statement, or the function's heading, that reaches this line.
local function first_line(line)
  local bracket = open_bracket(line)
  local above = bracket and bracket.text ~= "{" and bracket.line or continued_line(line)
  return above and first_line(above) or line
end

local function of_line(line)
  local bracket = open_bracket(line)
  if not bracket or starts_with(line, "indent.zero") then
    return 0
  end
  local in_block = bracket.text == "{"
  local outside = vim.fn.indent(in_block and first_line(bracket.line) or bracket.line)
  if starts_with(line, "indent.end") then
    return outside
  end
  local levels = in_block and continued_line(line) and 2 or 1
  return outside + levels * vim.fn.shiftwidth()
end

return { of_line = of_line }
