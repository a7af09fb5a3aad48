from cucaracha_lint import check
from tests.support.cases import case_of


def test_the_suggestion_makes_it_guard():
    assert check(case_of("eager-guard", "suggestion").result(".suggested")) == []
