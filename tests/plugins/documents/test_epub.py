"""EPUB books."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import hyphenator

from ...helpers.containers import check_promises, members, with_body, zipped
from ...helpers.machine import SAMPLES

pytestmark = pytest.mark.filterwarnings("ignore:.*tagged")


@given(
    st.lists(
        st.sampled_from(["hy", "phen", "<i>ation</i>", " ", "<br/>", "&amp;", "<code>x</code>"])
    )
)
def test_the_promises_hold_for_any_chapter(english, write, tmp_path, spans):
    content = with_body(
        "book.epub", "text.xhtml", "(?<=<body>).*(?=</body>)", "".join(spans) + " table"
    )
    once, count = check_promises(english, write("a.epub", content), tmp_path)
    assert count
    assert once.read_bytes()[30:58] == b"mimetypeapplication/epub+zip"


def chapter(text):
    return f'<html xmlns="http://www.w3.org/1999/xhtml"><body><p>{text}</p></body></html>'


@pytest.fixture
def book(write):
    """The sample, which is in Spanish, with other members."""
    return lambda parts: write("a.epub", zipped(members(SAMPLES / "book.epub") | parts))


def test_a_chapter_has_the_books_language_and_the_menu_stays(book, english, spanish, tmp_path):
    source = book(dict.fromkeys(["text.xhtml", "nav.xhtml"], chapter("palabra")))
    once = members(check_promises([english, spanish], source, tmp_path)[0])
    assert once["text.xhtml"].decode() == chapter("pa\xadla\xadbra")
    assert once["nav.xhtml"].decode() == chapter("palabra")


def test_a_locked_chapter_is_refused_and_a_locked_font_is_not(book, spanish, tmp_path):
    def apply(member):
        listing = f'<encryption><CipherReference URI="{member}"/></encryption>'
        source = book({"META-INF/encryption.xml": listing, "text.xhtml": chapter("palabra")})
        return hyphenator.apply(spanish, source, tmp_path / "b.epub")

    assert apply("font.otf") == 2
    with pytest.raises(hyphenator.HyphenatorError, match="encrypted"):
        apply("text.xhtml")


@pytest.mark.parametrize(
    ("target", "shifts"),
    [
        ("epubcfi(/6/2[text]!/4/2/1:5)", True),
        ("epubcfi%28/6/2!/4/2,/1%3A2,/1%3A5%29", True),
        ("epubcfi(/6/2[a:1]!/4/2)", False),
    ],
)
def test_links_that_count_characters_are_reported(book, cli, target, shifts):
    link = chapter(f'<a href="package.opf#{target}">1:1</a>')
    source = book({"nav.xhtml": link, "text.xhtml": chapter("palabra")})
    assert ("nav.xhtml has CFI" in cli("apply", "-m", "es", source, "--in-place").err) == shifts
    assert "CFI" not in cli("strip", source, "--in-place").err
