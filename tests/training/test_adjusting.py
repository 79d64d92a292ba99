"""Exceptions and minimums over any model."""

import unicodedata

import pytest

import hyphenator
from hyphenator import HyphenatorWarning

from ..helpers.machine import SAMPLES

ENTRIES = ["Microsoft", "pres-ent", "in-forma-tion", "crè-mebrû-lée", "pelota"]
WORDS = [entry.replace("-", "") for entry in ENTRIES]


@pytest.fixture
def listed(write):
    return write("mine.txt", "\n".join(ENTRIES))


@pytest.mark.parametrize("source", ["en-US", "de", "learned"])
def test_exceptions_hold_in_any_case(cli, listed, spanish_file, write, source):
    model = spanish_file if source == "learned" else source
    for change in (str, str.upper, str.lower):
        shown = cli("split", "-m", model, "--exceptions", listed, *map(change, WORDS)).out
        assert shown.split() == list(map(change, ENTRIES))
    path = write("a.txt", "PRESENT Microsoft")
    cli("apply", "-m", model, "--exceptions", listed, path, "--in-place")
    assert path.read_text("utf-8") == "PRES\xadENT Microsoft"


@pytest.mark.parametrize("source", ["en-US", "learned"])
def test_libhyphen_follows_them(cli, listed, spanish_file, tmp_path, libhyphen, source):
    model = spanish_file if source == "learned" else source
    cli(
        "export",
        "-m",
        model,
        "--exceptions",
        listed,
        "--left",
        2,
        "--right",
        3,
        "--to",
        "hunspell",
        "-o",
        tmp_path,
    )
    library = libhyphen(next(tmp_path.glob("*.dic")))
    entries = [
        unicodedata.normalize(form, each.lower()) for each in ENTRIES for form in ("NFC", "NFD")
    ]
    assert [library.hyphenate(each.replace("-", "")) for each in entries] == entries
    others = ["presentation", "pelotazo", "informations", "camino"]
    assert list(map(library.hyphenate, others)) == hyphenator.load(model, right=3).hyphenate_words(
        others
    )


def test_an_exception_outranks_an_example_with_a_pattern_of_its_own(write, tmp_path, libhyphen):
    model = hyphenator.learn(SAMPLES / "corpus.txt", lang="es", examples=write("e.txt", "ma-nt-ra"))
    [path] = model.export("hunspell", tmp_path, exceptions=write("x.txt", "mantra"))
    assert libhyphen(path).hyphenate("mantra") == "mantra"


def test_minimums(spanish, english):
    assert spanish.adjusted(left=3, right=3).split("palabrero") == ["pala", "brero"]
    with pytest.warns(HyphenatorWarning, match="2 and 3, and never trained for smaller"):
        assert english.adjusted(right=2).split("computer") == ["com", "put", "er"]
    assert english.split("computer") == ["com", "puter"]


def test_build_keeps_them_in_the_model_and_so_does_an_interview(listed, tmp_path):
    hyphenator.build(SAMPLES / "corpus.txt", tmp_path / "out", lang="es", exceptions=listed)
    model = hyphenator.load(tmp_path / "out/es.hyph")
    assert model.hyphenate_words(WORDS) == ENTRIES
    assert hyphenator.Interview(model).finish().hyphenate_words(WORDS) == ENTRIES
    assert "pres-ent" in (tmp_path / "out/words-es.txt").read_text("utf-8").split()
