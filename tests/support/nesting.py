"""Every kind of nesting, to any depth."""

FUNCTIONS = """
fun f(n : Int) : Int { return n }
fun g(n : Int, m : Int) : Int { return n }
fun size(w : Vec) : Int { return #w }
"""

# What comes before and after the innermost Int, and how many levels each repeat takes.
INT_SHAPES = {
    "parentheses": ("(", ")", 1),
    "calls": ("f(", ")", 1),
    "second-arguments": ("g(1, ", ")", 1),
    "indices": ("v[", "]", 1),
    "vectors": ("size([", "])", 2),
    "sums": ("", " + n", 1),
    "products": ("", " * n", 1),
    "right-differences": ("n - (", ")", 2),
}
BOOL_SHAPES = {
    "nots": ("not ", "", 1),
    "ands": ("", " and b", 1),
    "mixed-logic": ("", " or n < 1 and b", 2),
    "right-ors": ("b or (", ")", 2),
    "negated-ands": ("not (b and ", ")", 3),
}
BLOCK_SHAPES = {
    "ifs": ("if b {\n", "}\n", 1),
    "elses": ("if n == 7 { putNum(n) } else {\n", "}\n", 1),
    "whiles": ("while b {\n", "b := False }\n", 1),
}
SHAPES = INT_SHAPES | BOOL_SHAPES | BLOCK_SHAPES


def nested(shape, depth, core):
    before, after, levels = SHAPES[shape]
    return before * (depth // levels) + core + after * (depth // levels)


def statement(shape, depth, value, template="putNum({})"):
    """The nesting, with this Int innermost."""
    if shape in INT_SHAPES:
        return template.format(nested(shape, depth, value))
    if shape in BOOL_SHAPES:
        return f"if {nested(shape, depth, f'{value} < 1')} {{ {template.format(1)} }}"
    return nested(shape, depth, template.format(value) + "\n")


def program(body):
    header = "fun deep(n : Int, b : Bool, v : Vec)"
    return f"{header} {{\n{body}\n}}\nfun main() {{ deep(0, True, [0]) }}{FUNCTIONS}"


def programs(shape, depth):
    """Valid ones, and ones that reach each stage's own way of describing a mistake."""
    plain = statement(shape, depth, "n")
    # Enough rounds, and enough work, for the trial run to compile the loop.
    rounds = 225_000 // depth
    return {
        "valid": program(plain),
        "run-often": program(f"i := 0 while i < {rounds} {{ {plain} i := i + 1 }}"),
        "endless": program(f"while n < 1 {{ {plain} }}"),
        "out-of-range": program(statement(shape, depth, "v[n + 1]", "v[{}] := 1")),
        "unassigned": program(f"if n > 0 {{ u := 1 }} {statement(shape, depth, 'u')}"),
        "type-error": program(statement(shape, depth, "True", "b := {}")),
        "early-return": program(statement(shape, depth, "n", "return {} putNum(1)")),
        "comment": program(statement(shape, depth, "n", "n := {} // 2\n")),
        "habit": program(statement(shape, depth, "n / 2", "n += {};")),
        "print": program(statement(shape, depth, "len(v)", 'print("a", {})')),
        "cut-off": program(plain)[: len(plain) * 2 // 3],
    }
