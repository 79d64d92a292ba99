"""The PDF reader on books from the real programs, whose text is known."""

import re
import unicodedata
from collections import Counter

import pytest

from hyphenator.text.pdf import pdf_text, read_typeset

from ..helpers.books import HEAD, PROGRAMS, typeset
from ..helpers.machine import SAMPLES, pdf_lines, program, run

STORY = "\n".join((SAMPLES / "corpus.txt").read_text("utf-8").splitlines()[:22])
NOTE = "Anotación extraordinariamente desproporcionada sobre investigaciones meteorológicas."
SCRIPTS = (
    "пе|ре|во|ди|те|лям ŋɔ̈|ŋɔ̈|mɛ̃|ŋɔ̈ lɔ̃|lɔ̃|lɔ̃|wɔ ta'|ka'|ma|'a ꞌa|ɓa|ⱱa|ꞌa|ɓa "
    "«di|fí|cil|men|te», o|ffi|ci|na "
    "ki|tʼa|ʼa|na|ʼu пі|дʼї|жджа|ти e\u0301|le\u0300|ve\u0301|ra"
)


def read(path, **options):
    return read_typeset(path.read_bytes(), path.name, **options)


def comparable(text):
    return unicodedata.normalize("NFC", text).replace("’", "'").replace("\xad", "")


def assert_same_count(book, path, source):
    """As poppler has. It parts the lines of some programs, so there it counts signs."""
    lines = pdf_lines(path)
    if (path.parent / "book.typ").exists():
        assert len(book.hyphens) == sum(line.rstrip().endswith(("-", "\xad")) for line in lines)
    else:
        added = len(re.findall("[-‐]", "".join(lines))) - source.count("-")
        assert sum(not hyphen.is_hard for hyphen in book.hyphens) == added


def assert_all_found(path, source):
    book, words = read(path), comparable(source).split()
    assert len(book.hyphens) > 20
    assert_same_count(book, path, source)
    for hyphen in book.hyphens:
        assert comparable(hyphen.head + "-" * hyphen.is_hard + hyphen.tail) in words, hyphen
        assert hyphen.text[-1] in "-‐"
    return book


@pytest.mark.parametrize(("columns", "justify"), [(1, True), (2, True), (2, False)])
@pytest.mark.parametrize("name", [*PROGRAMS, "pdflatex", "xelatex", "typst-own"])
def test_every_hyphen_and_every_word(name, columns, justify, spanish, tmp_path):
    path = typeset(name, STORY, spanish, tmp_path, columns, justify=justify, width=38, height=50)
    book = assert_all_found(path, STORY)
    assert book.text.split() == STORY.split()
    assert book.pages > 3


@pytest.mark.parametrize("columns", [1, 2])
@pytest.mark.parametrize("name", ["lualatex", "libreoffice", "typst"])
def test_a_word_goes_on_past_the_footnotes(name, columns, spanish, tmp_path):
    text = STORY.replace(". ", f".[[{NOTE}]] ")
    book = read(path := typeset(name, text, spanish, tmp_path, columns, width=38, height=60))
    assert_same_count(book, path, text)
    assert not any(hyphen.is_hard for hyphen in book.hyphens)
    letters = re.compile(r"[^\W\d]+")
    assert Counter(letters.findall(book.text)) == Counter(letters.findall(text))
    assert any(hyphen.next_page > hyphen.page for hyphen in book.hyphens)


@pytest.mark.parametrize("name", PROGRAMS)
def test_other_scripts_marks_apostrophes_and_a_second_font(name, tmp_path):
    text = " ".join([SCRIPTS.replace("|", "\xad")] * 25)
    book = assert_all_found(typeset(name, text, None, tmp_path, 2, width=33, height=40), text)
    assert comparable(book.text) == comparable(text)


@pytest.mark.parametrize("name", PROGRAMS)
def test_a_book_of_two_pages_has_heads_too(name, spanish, tmp_path):
    book = read(typeset(name, STORY[:1000], spanish, tmp_path))
    assert book.pages == 2
    assert HEAD not in book.text
    assert book.text.split() == STORY[:1000].split()


@pytest.mark.parametrize("name", ["libreoffice", "typst", "typst-own", "chromium"])
def test_the_file_says_which_hyphens_were_typed(name, spanish, tmp_path):
    """No spelling could tell: each compound is written once, and its halves are no words."""
    words = sorted(set(re.findall(r"\b[a-z]{7,}\b", STORY)))
    text = " ".join(f"{w[:4]}-{w[4:]}s" if n % 3 else w for n, w in enumerate(words))
    book = assert_all_found(typeset(name, text, spanish, tmp_path, width=30), text)
    assert {hyphen.is_hard for hyphen in book.hyphens} == {True, False}
    assert book.text == text


@pytest.mark.parametrize("name", ["libreoffice", "typst", "chromium"])
def test_right_to_left_text_is_in_reading_order(name, tmp_path):
    text = "ئۇيغۇر كىتاب سلام שלום עולם 125 שָׁלוֹם كَتَبَ لا الكلام سَفَرٌ صَبَاحُ " * 8
    found = pdf_text(typeset(name, text, None, tmp_path, heads=False).read_bytes(), "a")
    assert found.split() == comparable(text).split()


@pytest.mark.parametrize("name", ["libreoffice", "typst", "chromium"])
def test_an_accent_beside_a_letter_stays_beside_it(name, tmp_path):
    text = "g`alaba o`zbek ma´no ka^ta fi`i"
    assert read(typeset(name, text, None, tmp_path, heads=False)).text == text


@pytest.mark.parametrize("name", ["libreoffice", "typst", "chromium"])
def test_letters_beyond_the_basic_plane(name, tmp_path):
    text = "a 𐌀𐌁𐌂 b 𐌃𐌄"
    assert read(typeset(name, text, None, tmp_path, heads=False)).text == text


@pytest.mark.parametrize(
    ("preamble", "markup", "text"),
    [
        (
            "",
            r"\'Ecole gar\c{c}on \c{C}a na\"{\i}ve \v{S}koda ni\~no f\^ete \d{s}a \=a \.za \H{o}",
            "École garçon Ça naïve Škoda niño fête ṣa ā ża ő",
        ),
        ("", r"\textit{d\'ej\`a fi\'el \"Uber}", "déjà fiél Über"),
        (r"\usepackage[T1]{fontenc}\pdfmapfile{}", "bitmap letters", "bitmap letters"),
    ],
)
def test_the_old_fonts_of_tex(preamble, markup, text, write):
    source = write(
        "a.tex", rf"\documentclass{{article}}{preamble}\begin{{document}}{markup}\end{{document}}"
    )
    run(program("pdflatex"), "-halt-on-error", source.name, cwd=source.parent)
    assert read(source.with_suffix(".pdf")).text == text
