from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cucaracha_lint.core.text.edits import applied
from cucaracha_lint.server.differences import differences

BLANKS = (" ", "\t", "\n", "\r", "\r\n", "\x85")
TEXTS = st.lists(st.sampled_from((*BLANKS, "a", "b", ";", "😀"))).map("".join)
GAPS = st.lists(st.sampled_from(BLANKS), max_size=4).map("".join)
LAYOUTS = st.lists(GAPS, min_size=3, max_size=3).map("x".join)


@given(st.tuples(TEXTS, TEXTS) | st.tuples(LAYOUTS, LAYOUTS))
def test_the_edits_give_the_new_text_and_any_client_can_apply_them(texts):
    old, new = texts
    edits = differences(old, new)
    assert applied(old, edits) == new
    assert all(one[1] < other[0] for one, other in pairwise(edits))
    assert all(old[place - 1 : place + 1] != "\r\n" for edit in edits for place in edit[:2])


@pytest.mark.parametrize("count", [3, 3000, 30_000])
def test_alike_lines_are_each_changed_in_place(count):
    edits = differences("x = 1;\n" * count, "x := 1\n" * count)
    assert edits[-2:] == [(7 * count - 5, 7 * count - 5, ":"), (7 * count - 2, 7 * count - 1, "")]
    assert len(edits) == 2 * count


def test_lines_between_changes_are_left_alone():
    assert differences("a;\nkept\nb\n", "a\nkept\nnew\nb\n") == [(1, 2, ""), (8, 8, "new\n")]
