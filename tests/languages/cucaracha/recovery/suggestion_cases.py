"""Mistakes that `--fix` leaves alone, and what `--fix --unsafe-fixes` makes of each."""

from .habit_cases import beside_main, in_main


def with_calls(before, after):
    """`f` and `g` print, and give an Int and a Bool."""
    callees = "fun f() : Int { putNum(7) return 1 }\nfun g() : Bool { putNum(8) return True }\n"
    return tuple(callees + each for each in in_main(before, after))


SUGGESTIONS = {
    "lazy-and-call": with_calls(
        "if a > 0 && g() {\n  a := 2\n}", "if a > 0 {\n  if g() {\n    a := 2\n  }\n}"
    ),
    "lazy-and-index": in_main(
        "p := a < #v && v[a] != 0", "ok := a < #v\nif ok {\n  ok := v[a] != 0\n}\np := ok"
    ),
    "lazy-and-same-index": in_main(
        "if v[a] > 0 && v[a] < b { }", "if v[a] > 0 {\n  if v[a] < b {\n  }\n}"
    ),
    "lazy-or-loop": with_calls(
        "while p || g() {\n  a := 2 // kept\n}",
        "more := True\nwhile more {\n  more := p\n  if not more {\n    more := g()\n  }\n"
        "  if more {\n    a := 2 // kept\n  }\n}",
    ),
    "lazy-and-unassigned": in_main(
        "if p { n := 1 }\nif p && n > 0 { }", "if p { n := 1 }\nif p {\n  if n > 0 {\n  }\n}"
    ),
    "dash-comment-or-decrement": in_main("-- a", "// a"),
    "commented-out-code": in_main("# putNum(a)", "// putNum(a)"),
    "commented-out-statement": in_main("-- putNum(a);", "// putNum(a);"),
    "pascal-comment": in_main("{ add one }", "// add one"),
    "counting-down-unsaid": in_main(
        "Para i <- 3 Hasta 1 Hacer\n  a := i\nFinPara",
        "i := 3\nwhile i >= 1 {\n  a := i\n  i := i - 1\n}",
    ),
    "printf": in_main('printf("%d%%\\n", a)', "putNum(a) putChar(37) putChar(10)"),
    "print": in_main("print(a, b)", "putNum(a) putChar(32) putNum(b) putChar(10)"),
    "print-of-a-call": with_calls(
        "print(a, f())",
        "shown := a\nshown_ := f()\nputNum(shown) putChar(32) putNum(shown_) putChar(10)",
    ),
    "formatted-string": in_main('print(f"{a}!")', "putNum(a) putChar(33) putChar(10)"),
    "text": in_main('putChar("Hi")', '// "Hi"\nputChar(72) putChar(105)'),
    "digit-as-text": in_main("putNum('7')", "putChar(55)"),
    "escribir": in_main("Escribir a", "putNum(a) putChar(10)"),
    "cout": in_main("cout << a << endl;", "putNum(a) putChar(10)"),
    "java-print": in_main(
        'System.out.println(a + b + "=" + a)', "putNum(a + b) putChar(61) putNum(a) putChar(10)"
    ),
    "two-arguments": in_main("putChar(72, 105)", "putChar(72) putChar(105)"),
    "one-comparison-for-two": in_main("if a == 1 or 2 { }", "if a == 1 or a == 2 { }"),
    "int-as-condition": in_main("if a - 1 { }", "if a - 1 != 0 { }"),
    "one-as-true": in_main("p := 1", "p := True"),
    "discarded-result": with_calls("_ := True\nf()", "_ := True\n__ := f()"),
    "misspelt-read": in_main("count := 1\nputNum(cuont)", "count := 1\nputNum(count)"),
    "parentheses-for-brackets": in_main("a := v(0)", "a := v[0]"),
    "length-call": in_main("a := length(v)", "a := #v"),
    "applied-length": in_main("a := length v", "a := #v"),
    "verdadero": in_main("p := verdadero", "p := True"),
    "braced-vector": in_main("v := {1, 2}", "v := [1, 2]"),
    "sized-vector": in_main("int w[3] = {7};", "w := [7, 0, 0]"),
    "repeated-vector": in_main("v := [0] * 3", "v := [0, 0, 0]"),
    "declaration-alone": in_main("int n;\nn := 1", "n := 1"),
    "declarations": in_main("int n = 1, m = 2", "n := 1\nm := 2"),
    "declared-again": in_main("var a := 3", "a := 3"),
    "pseint-declaration": in_main("Entero n <- 3", "n := 3"),
    "definir": in_main("Definir n, m Como Entero\nn := 1", "n := 1"),
    "chain": in_main("if p or 0 <= a < 10 { }", "if p or (0 <= a and a < 10) { }"),
    "from-the-end": in_main("a := v[-1]", "a := v[#v - 1]"),
    "implicit-product": in_main("a := 2(b + 1)", "a := 2 * (b + 1)"),
    "square": in_main("a := b ** 2", "a := b * b"),
    "unassigned-result": in_main("a - 1", "a := a - 1"),
    "unassigned-element": in_main("if p { v[a] * 2 }", "if p { v[a] := v[a] * 2 }"),
    "letter-o-for-zero": in_main("a := 1O", "a := 10"),
    "letter-l-for-one": in_main("a := 2l0 + 1", "a := 210 + 1"),
    "one-slash": in_main("/ add one", "// add one"),
    "one-slash-after-code": in_main("a := 2 / the first one", "a := 2 // the first one"),
    "keyword-typo": in_main("whlie p { }", "while p { }"),
    "accent": in_main("año := 1\nputNum(año)", "anio := 1\nputNum(anio)"),
    "word-operator": in_main("if p y q { }", "if p and q { }"),
    "application": in_main("putNum a + 1", "putNum(a + 1)"),
    "ternary": in_main("a := p ? 1 : 2", "if p {\n  a := 1\n} else {\n  a := 2\n}"),
    "if-then-else": in_main(
        "putNum(if p then 1 else 2)",
        "if p {\n  value := 1\n} else {\n  value := 2\n}\nputNum(value)",
    ),
    "python-conditional": in_main("a := 1 if p else 2", "if p {\n  a := 1\n} else {\n  a := 2\n}"),
    "c-for": in_main(
        "for (int i = 0; i < 3; i++) {\n  putNum(i)\n}",
        "i := 0\nwhile i < 3 {\n  putNum(i)\n  i := i + 1\n}",
    ),
    "range-with-changing-bound": in_main(
        "for i in range(b):\n  b := 0",
        "i := 0\nlimit := b\nwhile i < limit {\n  b := 0\n  i := i + 1\n}",
    ),
    "range-read-afterwards": in_main(
        "for a in range(3, 0, -1):\n  b := a\nputNum(a)",
        "next := 3\nwhile next > 0 {\n  a := next\n  b := a\n  next := next - 1\n}\nputNum(a)",
    ),
    "for-each": in_main(
        "for x in v {\n  putNum(x)\n}",
        "index := 0\nwhile index < #v {\n  x := v[index]\n  putNum(x)\n  index := index + 1\n}",
    ),
    "downto": in_main(
        "for i := 3 downto 1 do begin\n  putNum(i)\nend;",
        "i := 3\nwhile i >= 1 {\n  putNum(i)\n  i := i - 1\n}",
    ),
    "do-while": in_main(
        "do {\n  a := a + 1\n} while (a < 5);",
        "again := True\nwhile again {\n  a := a + 1\n  again := a < 5\n}",
    ),
    "repeat-until": in_main(
        "repeat\n  a := a + 1\nuntil a > 5",
        "again := True\nwhile again {\n  a := a + 1\n  if a > 5 {\n    again := False\n  }\n}",
    ),
    "break": in_main(
        "while p or q {\n  if a > 3 { break }\n  a := a + 1\n}",
        "done := False\nwhile (p or q) and not done {\n  if a > 3 {\n    done := True\n"
        "  } else {\n    a := a + 1\n  }\n}",
    ),
    "continue": in_main(
        "while a < 3 {\n  a := a + 1\n  if p { continue }\n  putNum(a)\n}",
        "while a < 3 {\n  a := a + 1\n  if not p {\n    putNum(a)\n  }\n}",
    ),
    "switch": in_main(
        "switch (a) {\n  case 1: case 2:\n    b := 1\n    break\n  default:\n    b := 0\n}",
        "if a == 1 or a == 2 {\n  b := 1\n} else {\n  b := 0\n}",
    ),
    "body-without-braces": in_main(
        "if (p)\n  a := 2 // two\nb := 3", "if (p) {\n  a := 2 // two\n}\nb := 3"
    ),
    "colon-block": in_main(
        "while p:\n  a := 2\n  p := False", "while p {\n  a := 2\n  p := False\n}"
    ),
    "begin-end": in_main("if p then\nbegin\n  a := 2\nend;", "if p {\n  a := 2\n}"),
    "entonces": in_main("if p entonces\n  a := 2\nFinSi", "if p {\n  a := 2\n}"),
    "missing-opener": in_main("if p\n  a := 2\n}", "if p {\n  a := 2\n}"),
    "missing-closer": in_main("if p {\n  a := 2\nb := 3", "if p {\n  a := 2\n}\nb := 3"),
    "missing-closer-before-else": in_main(
        "if p {\n  a := 2\nelse {\n}", "if p {\n  a := 2\n} else {\n}"
    ),
    "extra-closer": in_main(
        "if p {\n  a := 2\n  }\n  b := 3\n}\na := 4", "if p {\n  a := 2\n  b := 3\n}\na := 4"
    ),
    "early-return": beside_main(
        "fun fact(n : Int) : Int {\n  if n == 0 { return 1 } // base\n  return n * fact(n - 1)\n}",
        "fun fact(n : Int) : Int {\n  if n == 0 { // base\n    result := 1\n  } else {\n"
        "    result := n * fact(n - 1)\n  }\n  return result\n}",
    ),
    "return-in-a-search": beside_main(
        "fun has(v : Vec) : Bool {\n  i := 0\n  while i < #v {\n"
        "    if v[i] == 0 { return True }\n    i := i + 1\n  }\n  return False\n}",
        "fun has(v : Vec) : Bool {\n  done := False\n  result := False\n  i := 0\n"
        "  while i < #v and not done {\n    if v[i] == 0 {\n      result := True\n"
        "      done := True\n    } else {\n      i := i + 1\n    }\n  }\n  return result\n}",
    ),
    "early-exit": beside_main(
        "fun f(p : Bool) {\n  if p { return }\n  putNum(1)\n}",
        "fun f(p : Bool) {\n  if not p {\n    putNum(1)\n  }\n}",
    ),
    "no-result-type": beside_main("fun f() { return True }", "fun f() : Bool { return True }"),
    "no-return-word": beside_main(
        "fun f(n : Int) : Int {\n  n + 1\n}", "fun f(n : Int) : Int {\n  return n + 1\n}"
    ),
    "pascal-result": beside_main(
        "fun f() : Int {\n  f := 1\n}", "fun f() : Int {\n  f := 1\n  return f\n}"
    ),
    "pseint-result": beside_main(
        "Funcion r <- f(n : Int)\n  r := n\nFinFuncion",
        "fun f(n : Int) : Int {\n  r := n\n  return r\n}",
    ),
    "equation": beside_main(
        "fun f(n : Int) : Int = n + 1", "fun f(n : Int) : Int {\n  return n + 1\n}"
    ),
    "untyped-vector": beside_main("fun f(w) { w[0] := 1 }", "fun f(w : Vec) { w[0] := 1 }"),
    "by-reference": beside_main("fun f(var w : Vec) { }", "fun f(w : Vec) { }"),
    "procedure-without-list": beside_main("fun f { }", "fun f() { }"),
    "signature": ("f :: Int -> Int\nfun main() { }\n", "fun main() { }\n"),
    "program-line": ("program p;\nfun main() { }\n", "fun main() { }\n"),
    "include": ("#include <stdio.h>\nfun main() { }\n", "fun main() { }\n"),
    "int-main": (
        "int main(void) {\n  putNum(1)\n  return 0\n}\n",
        "fun main() {\n  putNum(1)\n}\n",
    ),
    "return-0": ("fun main() {\n  putNum(1)\n  return 0\n}\n", "fun main() {\n  putNum(1)\n}\n"),
    "principal": ("fun principal() { }\n", "fun main() { }\n"),
    "call-of-main": ("fun main() { }\nmain()\n", "fun main() { }\n"),
    "outside": ("x := 1 // one\nputNum(x)\n", "fun main() {\n  x := 1 // one\n  putNum(x)\n}\n"),
    "main-block": ("begin\n  putNum(1)\nend.\n", "fun main() {\n  putNum(1)\n}\n"),
}
