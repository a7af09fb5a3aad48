"""Programs that use a trial run's whole budget, each on one kind of work."""


def _for_ever(body: str, beside: str = "") -> str:
    """In a way that no proof of an endless loop cuts short."""
    start = "x := 1 p := True v := [0, 0, 0] i := 0"
    return f"{beside}\nfun main() {{ {start} while i * i >= 0 {{ {body} i := i + 1 }} }}\n"


def _recursion(body: str) -> str:
    return f"fun f(n : Int) : Int {{ r := 0 {body} return r }} fun main() {{ putNum(f(60)) }}\n"


_VARIABLES = " ".join(f"a{each} := n + {each}" for each in range(200))
_LINE = "x := i + 1 if x < 0 { putNum(x) }\n"
_UNKNOWN = "x := v[3] // cucaracha-lint: ignore[index-out-of-range]\n"

SHAPES = {
    "counting": _for_ever(""),
    "elements": _for_ever("v[1] := v[0] + v[2] v[2] := v[v[0]] " * 5),
    "long sums": _for_ever("y := x" + " + x" * 2000),
    "long conditions": _for_ever("p := p" + " and x < #v" * 1000),
    "nested indices": _for_ever(f"x := {'v[' * 1000}0{']' * 1000}"),
    "nested ifs": _for_ever("if p { " * 1000 + "}" * 1000),
    "short loops": _for_ever("while x < 0 { } " * 20),
    "big vectors": _for_ever(f"v := [{'i, ' * 5000}0]"),
    "output": _for_ever("putNum(i) putChar(10) " * 10),
    "faults": _for_ever("putChar(300) " * 10 + _UNKNOWN + "x := x + x * x " * 5),
    "calls": _for_ever("g() " * 20, "fun g() { }"),
    "1,400 lines": _for_ever(_LINE * 1400),
    "3,000 lines": _for_ever(_LINE * 3000),
    "10,000 lines": _for_ever(_LINE * 10_000),
    "wide recursion": _recursion("if n > 1 { r := f(n - 1) + f(n - 2) }"),
    "deep recursion": _recursion("if n * n >= 0 { r := f(n + 1) + 1 }"),
    "deep recursion, big frames": _recursion(f"{_VARIABLES} if n * n >= 0 {{ r := f(n + 1) }}"),
    "deep recursion, vectors": _recursion(
        f"v := [{'n + 1, ' * 500}0] if n * n >= 0 {{ r := f(v[0]) }}"
    ),
    "deep recursion, nested": _recursion(
        f"if n * n >= 0 {{ r := {'1 + (' * 500}f(n + 1){')' * 500} }}"
    ),
}
