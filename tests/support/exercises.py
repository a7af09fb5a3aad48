"""Functions such as students write. `<<right|wrong|wrong>>` marks where an index may go wrong.

Every function is safe for any arguments, unless its comment asks for a length.
"""

EXERCISES = """
fun total(v : Vec) : Int {
  // adds up the elements
  i := 0
  acc := 0
  while <<i < #v|i <= #v|i < #v + 1|not i > #v>> {
    acc := acc + v[<<i|i + 1|i - 1>>] * SMALL
    i := i + 1
  }
  return acc
}

fun show(v : Vec) {
  n := #v
  i := 0
  putChar(91)
  while <<i < n|i <= n|n >= i>> {
    if i > 0 {
      putChar(44)
      putChar(32)
    }
    putNum(v[i])
    i := i + 1
  }
  putChar(93)
}

fun largest(v : Vec) : Int {
  best := 0
  if #v > 0 {
    best := v[<<0|0 - 1|#v>>]
    i := 1
    while <<i < #v|i <= #v>> {
      if v[i] > best {
        best := v[i]
      }
      i := i + 1
    }
  }
  return best
}

fun isSorted(v : Vec) : Bool {
  ok := True
  i := 0
  while <<i + 1 < #v|i < #v|i <= #v - 1>> {
    if v[i] > v[i + 1] {
      ok := False
    }
    i := i + 1
  }
  return ok
}

fun bubble(v : Vec) {
  // ordena de menor a mayor
  pass := 0
  while pass < #v {
    i := 0
    while <<i < #v - 1 - pass|i < #v - pass|i < #v>> {
      if v[i] > v[i + 1] {
        tmp := v[i]
        v[i] := v[i + 1]
        v[i + 1] := tmp
      }
      i := i + 1
    }
    pass := pass + 1
  }
}

fun reverse(v : Vec) {
  i := 0
  j := <<#v - 1|#v>>
  while i < j {
    tmp := v[i]
    v[i] := v[j]
    v[j] := tmp
    i := i + 1
    j := j - 1
  }
}

fun backwards(v : Vec) {
  i := <<#v - 1|#v>>
  while i >= 0 {
    putNum(v[<<i|i - 1>>])
    putChar(32)
    i := i - 1
  }
}

fun countDown(v : Vec, k : Int) {
  i := #v
  while <<i > 0|i >= 0>> {
    i := i - 1
    v[i] := v[i] + k
  }
}

fun find(v : Vec, k : Int) : Int {
  i := 0
  found := False
  while <<i < #v|i <= #v>> and not found {
    if v[i] == k {
      found := True
    } else {
      i := i + 1
    }
  }
  return i
}

fun last(v : Vec, k : Int) : Int {
  acc := k
  if #v != 0 {
    acc := v[<<#v - 1|#v|0 - 1>>]
  }
  return acc
}

fun table(k : Int) : Int {
  days := [31, 28, SMALL]
  acc := days[0] + days[<<2|3>>]
  if k >= 0 and k < #days {
    acc := acc + days[k]
  }
  return acc
}

fun volume(v : Vec) : Int {
  // needs 3 elements
  acc := v[0] * v[1]
  return acc * v[<<2|9>>]
}

fun fill(v : Vec, k : Int) {
  // needs 3 elements
  i := 0
  while i < <<3|10>> {
    v[i] := k + i
    i := i + 1
  }
}

fun prefix(v : Vec) {
  w := v
  i := <<1|0>>
  while <<i < #w|i <= #w>> {
    v[i] := v[i] + v[i - 1]
    i := i + 1
  }
}

fun palindrome(v : Vec) : Bool {
  ok := True
  i := 0
  while i < #v {
    ok := ok and v[i] == v[<<#v - 1 - i|#v - i>>]
    i := i + 1
  }
  return ok
}

fun pairs(v : Vec, k : Int) : Int {
  acc := 0
  i := 0
  while i < #v {
    j := i + 1
    while <<j < #v|j <= #v>> {
      if v[i] + v[j] == k {
        acc := acc + 1
      }
      j := j + 1
    }
    i := i + 1
  }
  return acc
}

fun evens(v : Vec) : Int {
  acc := 0
  i := 0
  while <<i < #v|i <= #v>> {
    acc := acc + v[i]
    i := i + 2
  }
  return acc
}

fun bump(v : Vec, k : Int) {
  i := 0
  while i < #v {
    if v[i] > k {
      v[<<i|#v>>] := k
    }
    i := i + 1
  }
}

fun sumFrom(v : Vec, k : Int) : Int {
  acc := 0
  if k >= 0 and <<k < #v|k <= #v>> {
    acc := v[k] + sumFrom(v, k + 1)
  }
  return acc
}

fun gcd(k : Int) : Int {
  a := k * k + 1
  b := SMALL
  while a != b {
    if a > b {
      a := a - b
    } else {
      b := b - a
    }
  }
  return a
}

fun factorial(k : Int) : Int {
  if k <= 1 {
    acc := 1
  } else {
    acc := k * factorial(k - 1)
  }
  return acc
}

fun triangle(k : Int) {
  // prints rows of stars
  row := 1
  while row <= k {
    col := 0
    while col < row {
      putChar(42)
      col := col + 1
    }
    putChar(10)
    row := row + 1
  }
}

fun classify(k : Int) : Bool {
  big := k * 2 + 1 > SMALL
  if big and not k == 3 {
    putChar(83)
    putChar(105)
  } else {
    putChar(78)
    putChar(111)
  }
  putChar(10)
  return big or k < 0
}
""".strip().split("\n\n")
