import pytest

from hyphenator import HyphenatorError, HyphenatorWarning
from hyphenator.text.rejoining import rejoin
from hyphenator.training.corpus import read_corpus

from ..helpers.machine import office_convert, pdf_lines, program, run


def words(path):
    return read_corpus([path]).words()


def typeset(write, body, preamble=""):
    source = write(
        "a.tex", rf"\documentclass{{article}}{preamble}\begin{{document}}{body}\end{{document}}"
    )
    run(program("pdflatex"), "-halt-on-error", source.name, cwd=source.parent)
    return source.with_suffix(".pdf")


@pytest.mark.parametrize(
    ("text", "whole"),
    [
        ("hy-\nphen-\n\nation", "hyphenation"),
        ("well-\nknown, Well-known", "well-known, Well-known"),
        ("to-\nday today today to-day", "today today today to-day"),
        ("anti-\nRoman RO-\nMAN", "anti-Roman ROMAN"),
        ("Haupt-\nund Nebensatz", "Haupt- und Nebensatz"),
        ("anak-\nanak czarno-\n-białe", "anak-anak czarno-białe"),
        ("so -\nthen 3-\n4", "so -\nthen 3-\n4"),
    ],
)
def test_rejoining(text, whole):
    assert rejoin(text) == whole


@pytest.mark.parametrize("kind", ["pdf", "rtf"])
def test_what_libreoffice_saves(write, tmp_path, kind):
    text = write("a.txt", "\ufeff" + "Añade más ŋɔ̈ слово office, extraordinariamente.\n" * 2)
    assert words(office_convert(text, kind, tmp_path)) == words(text)


def test_latex_with_broken_words_ligatures_accents_and_running_heads(write):
    text = "difficult international información representation añadía " * 30
    layout = r"\textwidth=4cm\textheight=4cm\sloppy\pagestyle{myheadings}\markright{Head}"
    pdf = typeset(write, text, layout)
    assert sum(line.endswith("-") for line in pdf_lines(pdf)) > 5
    assert words(pdf) == dict.fromkeys(text.split(), 30)


@pytest.mark.parametrize(
    ("markup", "text"), [(r"a\d{t}a il\d{e}", "aṭa ilẹ"), (r"a\b{k}a \b{t}am", "aḵa ṯam")]
)
def test_marks_below_a_letter_in_the_old_fonts_of_tex(write, markup, text):
    assert words(typeset(write, markup)) == dict.fromkeys(text.split(), 1)


def test_a_pdf_without_text(write):
    scan = write("folder/scan.pdf", typeset(write, r"\rule{5cm}{5cm}").read_bytes())
    with pytest.raises(HyphenatorError, match=r"scan.pdf: .*no usable text.*scan"):
        words(scan)
    write("folder/b.txt", "agua")
    with pytest.warns(HyphenatorWarning, match="scan.pdf: skipped: this PDF has no usable text"):
        assert words(scan.parent) == {"agua": 1}


def test_a_font_without_a_unicode_map(write):
    pdf = typeset(write, r"\font\circles=lcircle10 \circles abc abc", r"\pdfgentounicode=0 ")
    with pytest.raises(HyphenatorError, match="no Unicode map"):
        words(pdf)


def test_rtf_in_a_code_page_and_beyond_the_basic_plane(write):
    data = b"{\\rtf1\\ansi\\ansicpg1251 \\'e4\xe0 ca\\-sa \\u-10239?\\u-9176?\\u-10239?\\u-9175?}"
    assert words(write("a.doc", data)) == {"да": 1, "casa": 1, "\U00010428\U00010429": 1}


@pytest.mark.parametrize("data", [b"%PDF-1.4\n1 0 obj", b"{\\rtf1 agua"])
def test_half_a_file(write, data):
    with pytest.raises(HyphenatorError, match=r"damaged|cut short"):
        words(write("a", data))
