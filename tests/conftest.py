import os
import re
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

import hyphenator
from hyphenator.cli import main

from .helpers.libhyphen import LIBRARY, Libhyphen
from .helpers.machine import SAMPLES, is_root, program, require
from .helpers.models import bare

collect_ignore = ["on_windows"] * (os.name != "nt")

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


@pytest.fixture
def unix():
    require(os.name == "posix", "Unix signals and limits")


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
    with sync_playwright() as playwright:
        # Playwright adds --no-sandbox unless told otherwise.
        chromium = playwright.chromium.launch(
            executable_path=program("chromium"), chromium_sandbox=not is_root(), args=quiet
        )
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    context = browser.new_context(viewport={"width": 380, "height": 800})
    page, faults = context.new_page(), []
    page.on("pageerror", faults.append)
    page.on(
        "request",
        lambda each: each.url.startswith(("http://127.0.0.1:", "blob:")) or faults.append(each),
    )
    yield page
    context.close()
    assert faults == []


@pytest.fixture
def edited(english, write):
    """Apply to a document written as its answer, check the promises, and return the result."""

    def apply(name, answer, models=english, encoding="utf-8", **options):
        source = write(name, bare(answer).encode(encoding))
        once, twice, stripped = (source.with_stem(stem) for stem in ("once", "twice", "stripped"))
        hyphenator.apply(models, source, once, **options)
        hyphenator.apply(models, once, twice, **options)
        assert twice.read_bytes() == once.read_bytes()
        hyphenator.strip(once, stripped, marker=options.get("marker", "\xad"))
        assert stripped.read_bytes() == source.read_bytes()
        return re.sub("\xad|&shy;|&#173;", "|", once.read_bytes().decode(encoding))

    return apply
