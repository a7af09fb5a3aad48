"""`<` for a loop's `i <= #v`."""

import re

import pytest

from cucaracha_lint import check
from cucaracha_lint.core.messages.phrases import LOCALES
from tests.support.fixed_programs import fixed, prints


def looping(start, condition, body="putNum(v[i]) i := i + 1"):
    return (
        f"fun show(v : Vec) {{\n{start}\nwhile {condition} {{ {body} }}\n}}\n"
        "fun main() { show([4, 5, 6]) }"
    )


@pytest.mark.parametrize("locale", LOCALES)
@pytest.mark.parametrize(
    ("text", "output"),
    [
        (looping("i := 0", "i <= #v"), "456"),
        (looping("i := 0", "#v >= i"), "456"),
        (looping("i := 0 n := #v", "i <= n"), "456"),
        (looping("putNum(v[0]) i := 1", "i <= #v"), "456"),
        (looping("i := 1", "i <= #v", "putNum(v[i] - v[i - 1]) i := i + 1"), "11"),
        (looping("k := 0 i := k + 1", "i <= #v"), "56"),
        (looping("i := 0", "i <= #v", "v[i] := 1 putNum(v[i]) i := i + 1"), "111"),
    ],
)
def test_the_loop_stops_before_the_length(text, output, locale):
    [warning] = check(text, locale=locale)
    assert warning.suggestion
    after = fixed(text, "suggested")
    assert after == text.replace("<=", "<").replace(">=", ">")
    assert re.findall("`(.*?)`", warning.help)[-1] in after
    assert check(after) == []
    assert prints(after, output)
    assert fixed(text, "certain") == text


@pytest.mark.parametrize(
    "text",
    [
        looping("i := 1", "i <= #v"),
        looping("i := 0", "i <= #v", "i := i + 1 putNum(v[i])"),
        looping("i := 0", "i <= #v", "putNum(v[i + 1]) i := i + 1"),
        looping("i := 0", "i <= #v", "putNum(v[i]) i := i - 1"),
        looping("i := 0 w := [1, 2, 3, 4, 5]", "i <= #w"),
    ],
)
def test_it_is_not_offered_where_it_would_not_be_enough(text):
    [warning] = [each for each in check(text) if each.rule == "index-out-of-range"]
    assert (warning.help, warning.suggestion) == ("indices go from `0` to `#v - 1`", ())
    assert fixed(text, "suggested") == text


def test_what_only_a_run_finds_gets_the_help_alone():
    text = looping(
        "i := 0 found := False", "i <= #v and not found", "found := v[i] == 9 i := i + 1"
    )
    [warning] = check(text)
    assert warning.help.endswith("`i < #v`")
    assert not warning.suggestion
