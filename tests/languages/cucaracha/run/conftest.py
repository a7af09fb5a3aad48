import pytest

from cucaracha_lint.languages.cucaracha.run import interpreter


@pytest.fixture(params=["interpreted", "compiled"])
def engine(request, monkeypatch):
    """Short programs never get hot, so the second case compiles all that runs."""
    if request.param == "compiled":
        monkeypatch.setattr(interpreter, "HOT", 0)
        monkeypatch.setattr(interpreter, "WARM_UP", -1)
