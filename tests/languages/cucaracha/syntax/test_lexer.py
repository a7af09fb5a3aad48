"""The lexer takes short cuts for speed, and each must find the same tokens."""

import random
import string

import pytest

from cucaracha_lint.languages.cucaracha.syntax.lexer import is_plain_code, read_tokens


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


@pytest.mark.parametrize(
    "operator", ["<=", ">=", "==", "!=", ":=", "+=", "++", "--", "**", "->", "<>", "=>", "==="]
)
def test_a_sign_that_often_stands_alone_can_start_a_longer_one(operator):
    text = f"a{operator}b"
    tokens, _ = tokens_of(text, len(text))
    assert [kind for kind, *_ in tokens[:3]] == ["ID", operator, "ID"]


def test_a_sign_that_was_code_before_can_open_a_comment():
    text = "n := #v\n# the length of the vector\nm := #v"
    tokens, comments = tokens_of(text, len(text))
    assert [start for kind, _, start, _ in tokens if kind == "#"] == [5, 40]
    assert [found for _, found, *_ in comments] == ["# the length of the vector"]


def test_only_blanks_are_left_out_of_plain_code():
    rng = random.Random(1)
    pieces = [*"(){}*-/#\x01\x0c\u200bñ  \n", "x", "a few words", "(* ", " *)", "{- ", " -}", "-- "]
    texts = ["".join(rng.choices(pieces, k=5)) for _ in range(3000)]
    plain = [text for text in texts if is_plain_code(text, 0, len(text))]
    assert len(plain) > 100
    for text in plain:
        tokens, _ = read_tokens(text, 0, len(text))
        assert "".join(token.text for token in tokens) == "".join(text.split())
