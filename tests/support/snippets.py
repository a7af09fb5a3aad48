"""A snippet as a whole program, before and after its correction."""


def in_main(before, after=None):
    """The Ints `a` and `b`, the Bools `p` and `q`, and the Vec `v` are already assigned."""

    def program(body):
        lines = "".join(f"  {line}\n" for line in body.splitlines())
        return f"fun main() {{\n  a := 1 b := 2 p := True q := False v := [1, 2]\n{lines}}}\n"

    return program(before), None if after is None else program(after)


def beside_main(before, after=None):
    return f"{before}\nfun main() {{ }}\n", after and f"{after}\nfun main() {{ }}\n"
