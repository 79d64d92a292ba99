import pytest

import hyphenator

from ..helpers.machine import SAMPLES

CORPUS = SAMPLES / "corpus.txt"


@pytest.fixture(scope="session")
def careful():
    return hyphenator.learn(CORPUS, lang="es", for_print=True)


@pytest.fixture
def project(write):
    """A Paratext folder with two starred words, one of them against the model."""
    write("P/Settings.xml", "<ScriptureText/>")
    write(
        "P/41MAT.SFM",
        "\\id MAT\n\\c 1\n\\p\n\\v 1 Pelota, paloma y campana. " + CORPUS.read_text("utf-8"),
    )
    listed = '#Hyphenated Word List v2.0\r\nSoftHyphen = "="\r\n*pel=ota\r\n*campana\r\npal=oma\r\n'
    return write("P/hyphenatedWords.txt", listed).parent
