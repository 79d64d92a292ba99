import shutil

import pytest

import hyphenator

from ..helpers.app import Tab
from ..helpers.machine import SAMPLES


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


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    hyphenator.build(SAMPLES / "corpus.txt", path := tmp_path_factory.mktemp("built"), lang="es")
    return path


@pytest.fixture
def folder(built, tmp_path):
    """A project of the sample text."""
    return shutil.copytree(built, tmp_path / "project")


def approved(source):
    model = source if isinstance(source, hyphenator.Model) else hyphenator.load(source)
    return set(map(str, model._language.answers.in_print))


def starred(folder):
    lines = (folder / "hyphenatedWords.txt").read_text("utf-8-sig").splitlines()
    return {line for line in lines if line.startswith("*")}
