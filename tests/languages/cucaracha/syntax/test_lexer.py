"""A text in ASCII is read with a shorter pattern, which must find the same tokens."""

import random
import string

from cucaracha_lint.languages.cucaracha.syntax.lexer import read_tokens


def tokens_of(text, end):
    return [
        [(token.kind, token.text, token.start, token.starts_line) for token in tokens]
        for tokens in read_tokens(text, 0, end)
    ]


def test_a_letter_beyond_ascii_changes_no_token_before_it():
    rng = random.Random(1)
    for _ in range(500):
        text = "".join(rng.choices(string.printable + "_ \x01\x7f" * 3, k=40)) + "\n"
        assert tokens_of(text, len(text)) == tokens_of(f"{text}ñ", len(text))
