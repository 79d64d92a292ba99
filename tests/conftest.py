from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

import hyphenator
from hyphenator.cli import main

from .support.libhyphen import LIBRARY, Libhyphen
from .support.machine import SAMPLES, require

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=150,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


class Result(NamedTuple):
    status: int
    out: str
    err: str

    def refused(self, *phrases):
        assert self.status != 0
        assert self.err.count("\n") == 1, self.err
        for phrase in phrases:
            assert phrase in self.err


@pytest.fixture
def cli(capsys):
    def call(*arguments):
        try:
            status = main(list(map(str, arguments)))
        except SystemExit as stop:
            status = stop.code
        return Result(status, *capsys.readouterr())

    return call


@pytest.fixture
def write(tmp_path):
    def create(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return create


@pytest.fixture(scope="session")
def spanish():
    return hyphenator.learn(SAMPLES / "corpus.txt", lang="es")


@pytest.fixture(scope="session")
def spanish_file(spanish, tmp_path_factory):
    path = tmp_path_factory.mktemp("model") / "es.hyph"
    spanish.save(path)
    return path


@pytest.fixture(scope="session")
def english():
    return hyphenator.load("en-US")


@pytest.fixture
def libhyphen():
    require(LIBRARY, "libhyphen")
    return Libhyphen
