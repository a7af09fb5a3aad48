import re

import pytest

from cucaracha_lint.core.text.patterns import lazy_pattern


def test_a_lazy_pattern_matches_with_its_flags():
    pattern = lazy_pattern(r"a.b", re.DOTALL)
    assert pattern.findall("a\nb ab a-b") == ["a\nb", "a-b"]
    assert pattern.match("xa-b", 1).span() == (1, 4)


def test_it_is_not_compiled_until_it_is_used():
    pattern = lazy_pattern("(")
    with pytest.raises(re.error):
        pattern.match("")
