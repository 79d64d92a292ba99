"""What LuaTeX makes of a bare pattern file."""

from .machine import program, run

LUATEX = r"""
\newlanguage\test \language\test \lccode39=39
\directlua{for _, code in utf8.codes(io.open("words.txt"):read("a")) do
  if code > 127 then tex.setlccode(code, code) end end}
\input %s
\directlua{dofile("breaks.lua")}
\bye
"""
BREAKS_LUA = """
local out = io.open("breaks.txt", "w")
for word in io.lines("words.txt") do
  local head = node.new("glue")
  for _, code in utf8.codes(word) do
    local glyph = node.new("glyph", 1)
    glyph.char, glyph.lang, glyph.font = code, tex.language, font.current()
    glyph.left, glyph.right = %d, %d
    node.insert_after(head, node.tail(head), glyph)
  end
  node.insert_after(head, node.tail(head), node.new("glue"))
  lang.hyphenate(head)
  for item in node.traverse(head) do
    local kind = node.type(item.id)
    out:write(kind == "glyph" and utf8.char(item.char) or kind == "disc" and "-" or "")
  end
  out:write("\\n")
end
out:close()
"""


def in_luatex(patterns, words, left=2, right=2):
    folder = patterns.parent
    (folder / "words.txt").write_text("\n".join(words) + "\n", "utf-8")
    (folder / "breaks.lua").write_text(BREAKS_LUA % (left, right), "utf-8")
    (folder / "test.tex").write_text(LUATEX % patterns.name, "utf-8")
    run(program("luatex"), "-interaction=nonstopmode", "test.tex", cwd=folder)
    return (folder / "breaks.txt").read_text("utf-8").split()
