from cucaracha_lint import check


def test_the_codes_that_show_nothing():
    fired = [code for code in range(256) if check(f"fun main() {{ putChar({code}) }}")]
    assert fired == [*range(1, 7), *range(14, 27), *range(28, 32), 127]


def test_a_control_character_is_no_fault_of_a_run(lint, write):
    write("a.cuca", "fun main() { putChar(5) }")
    assert lint("--run", "a.cuca") == (0, b"\x05", "")
