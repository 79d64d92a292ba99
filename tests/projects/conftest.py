import pytest

from ..helpers.app import Tab


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("HYPHENATOR_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.fixture
def tab():
    return Tab()


@pytest.fixture
def begun(tab):
    """With the sample text, and every likely break, so that no test leans on a confidence."""
    tab.begin()
    tab("care", care="full")
    return tab
