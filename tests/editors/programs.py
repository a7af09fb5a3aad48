"""What both editors are given."""

EVERY_TOKEN = """\
// A remark.
fun size(size : Vec, flag : Bool) : Int {
  count := 0
  while count < #size {
    count := count + 1
  }
  if flag and True {
    count := size(size, not flag)
  } else {
    putNum(7)
  }
  return count
}

fun main() {
  putNum(size([1], False))
}
"""

NESTED = """\
fun main() {
  v := [
    1,
    2
  ]
  while v[0] < 3 {
    if v[0] == 1 {
      putNum(1) // {
    } else {
      putNum(2)
    }
    v[0] := v[0] + 1
  }
}
"""

MISSPELT = "fun main() {\n  total := 1\n  putNum(totl)\n}\n"
UNDECLARED_IN_TINY = "num total\n&&\ntotl = 1\n"
UNTIDY = "fun main() {\nx:=1\n  putNum( x )\n}\n"
TIDY = "fun main() {\n  x := 1\n  putNum(x)\n}\n"


def without_indentation(text):
    return "".join(line.lstrip(" ") for line in text.splitlines(keepends=True))
