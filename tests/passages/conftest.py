"""A made-up language, which is the sample in other letters, beside Spanish and English."""

import pytest

import hyphenator

from ..helpers.app import TEXT

_LETTERS = "aeiouáéíóúbcdflmnpqrstvyz", "iuaoeiuaoewkjhnptmxwzkbrs"
OWN = TEXT.translate(str.maketrans(*(each + each.upper() for each in _LETTERS)))
OWN_LINES, SPANISH_LINES = ([line for line in each.splitlines() if line] for each in (OWN, TEXT))
# Model-written.
ENGLISH = (
    "This translation was prepared by several people who have lived in the valley for many years. "
    "They would like to thank everyone who listened to the stories and corrected their mistakes."
)


def shown(text):
    return text.replace("\xad", "-")


@pytest.fixture(scope="session")
def own_file(tmp_path_factory):
    (corpus := tmp_path_factory.mktemp("own") / "own.txt").write_text(OWN, "utf-8")
    hyphenator.learn(corpus, lang="qaa").save(path := corpus.with_name("qaa.hyph"))
    return path


@pytest.fixture(scope="session")
def own(own_file):
    return hyphenator.load(own_file)


@pytest.fixture(scope="session")
def dictionary():
    return hyphenator.load("es")


@pytest.fixture
def diglot():
    """Paragraphs in turn."""
    return [each for pair in zip(OWN_LINES, SPANISH_LINES[::-1], strict=True) for each in pair]


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("HYPHENATOR_HOME", str(tmp_path / "home"))
