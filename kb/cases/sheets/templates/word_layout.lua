-- A pandoc filter that does for Word what the style sheet does for a browser.

local function capitalised(block)
  local first = block.content[1]
  if first and first.t == "Str" then
    first.text = pandoc.text.upper(pandoc.text.sub(first.text, 1, 1)) .. pandoc.text.sub(first.text, 2)
  end
  return block
end

local function length(cell)
  local shown = cell.contents:walk({ Math = function() return pandoc.Str("xxxx") end })
  return pandoc.text.len(pandoc.utils.stringify(shown))
end

-- Each column is as wide as its longest text, within bounds; a heading may wrap between its words.
function Table(grid)
  local widths, total = {}, 0
  for column = 1, #grid.colspecs do widths[column] = #grid.head.rows > 0 and 9 or 4 end
  local place = 1
  for _, cell in ipairs(grid.head.rows[1] and grid.head.rows[1].cells or {}) do
    if cell.col_span == 1 then
      cell.contents:walk({ Str = function(word) widths[place] = math.max(widths[place], pandoc.text.len(word.text) + 2) end })
    end
    place = place + cell.col_span
  end
  for _, body in ipairs(grid.bodies) do
    for _, row in ipairs(body.body) do
      local column = 1
      for _, cell in ipairs(row.cells) do
        if cell.col_span == 1 then widths[column] = math.max(widths[column], math.min(length(cell), 40)) end
        if column == 1 then cell.contents = cell.contents:walk({ Plain = capitalised }) end
        column = column + cell.col_span
      end
    end
  end
  for _, width in ipairs(widths) do total = total + width + 3 end
  for column, width in ipairs(widths) do grid.colspecs[column] = { pandoc.AlignLeft, (width + 3) / total } end
  -- Word joins tables that touch.
  return { grid, pandoc.RawBlock("openxml", '<w:p><w:pPr><w:spacing w:after="0" w:line="120" w:lineRule="exact"/></w:pPr></w:p>') }
end

-- The name of a step stays on the page of its equation.
function Div(div)
  if div.classes:includes("step") then
    div.content[1] = pandoc.Div(capitalised(div.content[1]), { ["custom-style"] = "Step" })
    return div
  end
end

-- The list of symbols goes in two columns.
function BulletList(list)
  local half, rows = math.ceil(#list.content / 2), {}
  for row = 1, half do rows[row] = { list.content[row], list.content[half + row] or {} } end
  local left = pandoc.AlignLeft
  return pandoc.utils.from_simple_table(pandoc.SimpleTable({}, { left, left }, { 0.5, 0.5 }, {}, rows))
end

function Header(header)
  if header.classes:includes("new-page") then
    return { pandoc.RawBlock("openxml", '<w:p><w:r><w:br w:type="page"/></w:r></w:p>'), capitalised(header) }
  end
  return capitalised(header)
end
