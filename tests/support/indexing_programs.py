"""Random programs that are dense in loops, guards and indices, called with small arguments."""

_COMPARISONS = ("<", "<", "<=", ">", ">=", "==", "!=")


def indexing_program(rng):
    def number(counters):
        base = rng.choice([*counters, *counters, "n", "k", "#v", "#w", "0", "1"])
        if rng.random() < 0.15:
            return f"{base} {rng.choice('+-')} {rng.choice([*counters, 'k'])}"
        return base + rng.choice(("", "", "", " + 1", " - 1"))

    def test(counters):
        return f"{number(counters)} {rng.choice(_COMPARISONS)} {number(counters)}"

    def loop(counters, depth):
        name = f"i{len(counters)}"
        start, end, step = rng.choice(("0", "0", "1", number(counters))), number(counters), "+"
        comparison = rng.choice(("<", "<", "<=", "!="))
        if rng.random() < 0.3:
            start, end, step, comparison = end, start, "-", rng.choice((">", ">=", "<"))
        inner = [*counters, name]
        more = f" and {test(inner)}" * (rng.random() < 0.15)
        advance = f"{name} := {name} {step} {rng.choice('1112')}"
        head = f"{name} := {start}\nwhile {name} {comparison} {end}{more}"
        return f"{head} {{\n{block(inner, depth)}\n{advance}\n}}"

    def statement(counters, depth):
        choice = rng.randrange(9 if depth else 4)
        if choice >= 6:
            return loop(counters, depth - 1)
        if choice >= 4:
            return f"if {test(counters)} {{\n{block(counters, depth - 1)}\n}}"
        if choice == 3:
            return rng.choice(
                (f"at(w, {number(counters)})", f"x := {number(counters)}", "putNum(x)")
            )
        return f"putNum({rng.choice('vvw')}[{number(counters)}])"

    def block(counters, depth):
        return "\n".join(statement(counters, depth) for _ in range(rng.choice((1, 1, 2))))

    vectors = [str([1] * rng.randint(0, 3)) for _ in range(2)]
    arguments = ", ".join([*vectors, str(rng.randint(0, 3)), str(rng.randint(0, 3))])
    return (
        "fun at(u : Vec, i : Int) { if i != 1 { putNum(u[i]) } }\n"
        f"fun f(v : Vec, w : Vec, n : Int, k : Int) {{\nif k > 2 {{ x := 0 }}\n{loop([], 2)}\n}}\n"
        f"fun main() {{ f({arguments}) }}\n"
    )
