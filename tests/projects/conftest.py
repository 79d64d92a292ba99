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
def begun(tab, spanish_file):
    """From the sample text's model. It has every likely break, so no test leans on a confidence."""
    tab.begin({"es.hyph": spanish_file.read_bytes()})
    return tab
