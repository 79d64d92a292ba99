import pytest


@pytest.fixture
def house(write):
    """A file of these lines."""
    return lambda *lines: write("house.toml", "\n".join(lines))


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("HYPHENATOR_HOME", str(tmp_path / "home"))
