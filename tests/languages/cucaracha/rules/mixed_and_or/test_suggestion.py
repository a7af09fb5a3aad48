from cucaracha_lint import check
from tests.support.cases import case_of


def test_the_suggestion_leaves_no_warning():
    assert check(case_of("mixed-and-or", "silenced").result(".suggested")) == []
