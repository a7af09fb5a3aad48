"""`<` for a loop's `i <= #v`. The cases called `loop-` are those where it is not suggested."""

import re

import pytest

from cucaracha_lint import check
from cucaracha_lint.core.messages.phrases import LOCALES
from tests.support.cases import case_of
from tests.support.fixed_programs import prints

OUTPUTS = {
    "bound-length": "456",
    "bound-reversed": "456",
    "bound-variable": "456",
    "bound-from-one": "456",
    "bound-differences": "11",
    "bound-computed-start": "56",
    "bound-write": "111",
}


@pytest.mark.parametrize("name", OUTPUTS)
def test_the_loop_stops_before_the_length(name):
    case = case_of("index-out-of-range", name)
    after = case.result(".suggested")
    for locale in LOCALES:
        [warning] = check(case.text, locale=locale)
        assert re.findall("`(.*?)`", warning.help)[-1] in after
    assert check(after) == []
    assert prints(after, OUTPUTS[name])
