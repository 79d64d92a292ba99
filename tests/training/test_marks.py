"""Which signs of a list are breaks."""

import pytest

import hyphenator
from hyphenator import HyphenatorError, HyphenatorWarning

from ..helpers.containers import zipped
from ..helpers.machine import SAMPLES

CORPUS = SAMPLES / "corpus.txt"


@pytest.mark.parametrize(
    "listed",
    [
        "pelota\tpel➊ota\nventana\tvent➊an➋a",
        "pel➊ota\nvent❶an❶a",
        "pelota,pel➊ota\nventana,vent➊an➊a",
    ],
)
def test_numbered_marks(spanish_file, write, listed):
    model = hyphenator.load(spanish_file, exceptions=write("a.txt", listed))
    assert model.hyphenate("pelota ventana", "-") == "pel-ota vent-ana"


@pytest.mark.parametrize("mark", "/~_+①")
def test_an_unknown_mark_is_named(write, mark):
    listed = write("a.txt", f"pelota\tpel{mark}ota\nmar\tmar\nventana\tven{mark}ta{mark}na\n")
    with pytest.raises(HyphenatorError, match=r"a.txt:1: pel.ota is divided with ., which is not"):
        hyphenator.learn(CORPUS, lang="es", examples=listed)


def test_examples_with_no_break_at_all(write):
    with pytest.warns(HyphenatorWarning, match="no word of this list has a break"):
        hyphenator.learn(CORPUS, lang="es", examples=write("a.txt", "pelota\nventana\n"))


@pytest.mark.parametrize(
    "listed", ["in-tel·lig-ent", "in=tel·lig=ent", "#Hyphenated Word List v2.0\n*in=tel·lig=ent"]
)
def test_a_dot_of_the_spelling_is_no_break(write, listed):
    model = hyphenator.load(
        "ca",
        exceptions=write(
            "a.txt", listed + "\n*no=vel·la" * ("*" in listed) + "\nno-vel·la" * ("*" not in listed)
        ),
    )
    assert model.hyphenate("vella novel·la intel·ligent", "-") == "ve-lla no-vel·la in-tel·lig-ent"


@pytest.mark.parametrize("dot", "•‧")
def test_a_sign_that_looks_like_that_dot(write, dot):
    model = hyphenator.load("ca", exceptions=write("a.txt", f"in-tel{dot}lig-ent\nno-vel{dot}la"))
    assert model.hyphenate("vella intel·ligent", "-") == "ve-lla in-tel·lig-ent"
    model = hyphenator.load("ca", exceptions=write("b.txt", f"vel{dot}la"))
    assert model.hyphenate("vella", "-") == "vel-la"


def test_a_list_may_still_mark_its_breaks_with_dots(write):
    model = hyphenator.load("ca", exceptions=write("a.txt", "vel·la\npa·raula"))
    assert model.hyphenate("vella paraula", "-") == "vel-la pa-raula"


@pytest.mark.parametrize(
    ("name", "member"),
    [("a.docx", "word/document.xml"), ("a.odt", "content.xml"), ("a.xlsx", "xl/workbook.xml")],
)
def test_every_zip_has_the_same_limit(cli, write, tmp_path, name, member):
    bomb = write(name, zipped({member: bytes(70 << 20)}))
    for command in (["learn", CORPUS, "--examples", bomb], ["learn", bomb]):
        cli(*command, "--lang", "es", "-o", tmp_path / "a.hyph").refused(name, "zip bomb")
