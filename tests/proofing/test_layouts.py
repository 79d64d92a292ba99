"""Whatever stands around the text, the same hyphens are found in it."""

import json
import re

import pytest
import typst

import hyphenator
from hyphenator.text.pdf import read_typeset

from ..helpers.books import typeset
from ..text.drawn import lines_at, pdf
from .conftest import CORPUS

TEXT = CORPUS.read_text("utf-8").replace("#", "")
NUMBERS = (
    '<text:linenumbering-configuration text:number-lines="true" text:offset="{}mm" '
    'style:num-format="1" text:number-position="{}" text:increment="{}"/>'
)
IN_THE_MARGIN = (
    r"\setlength\marginparwidth{11mm}\setlength\marginparsep{3mm}%s"
    r"\renewcommand\footnote[1]{\marginpar{\tiny #1}}"
)


def found(model, book):
    result = hyphenator.proof(model, book, count=0)
    assert result["unresolved"] == []
    return (
        [(each["printed"], each["is_allowed"], each["is_hard"]) for each in result["hyphens"]],
        [each["printed"] for each in result["page_turns"]],
    )


@pytest.mark.parametrize(
    ("name", "columns", "more"),
    [
        ("xelatex", 1, r"\usepackage{lineno}\linenumbers"),
        ("xelatex", 1, r"\usepackage[right,modulo]{lineno}\linenumbers"),
        ("xelatex", 1, r"\usepackage{lineno}\linenumbers\def\thelinenumber{\roman{linenumber}}"),
        ("xelatex", 2, r"\usepackage[switch]{lineno}\linenumbers"),
        ("xelatex", 2, r"\usepackage[cam,a4,center,info]{crop}"),
        ("libreoffice", 1, NUMBERS.format(5, "left", 1)),
        ("libreoffice", 1, NUMBERS.format(3, "right", 1)),
        ("libreoffice", 1, NUMBERS.format(3, "outer", 5)),
    ],
    ids=range(8),
)
def test_line_numbers_and_crop_marks_hide_nothing(spanish, tmp_path, name, columns, more):
    plain, marked = (
        found(spanish, typeset(name, TEXT, spanish, tmp_path / key, columns, height=40, more=each))
        for key, each in (("plain", ""), ("marked", more))
    )
    assert len(plain[0]) > 50 and plain[1]
    assert marked == plain


@pytest.mark.parametrize("side", ["", r"\reversemarginpar"])
def test_notes_in_the_margin_keep_to_themselves(spanish, tmp_path, side):
    note = "[[Pelota paloma campana ventana camino]] "
    words = TEXT.split()
    text = (note + "y el mar\n").join(
        " ".join(words[at : at + 45]) for at in range(0, len(words), 45)
    )
    hyphens, _ = found(
        spanish, typeset("xelatex", text, spanish, tmp_path, more=IN_THE_MARGIN % side)
    )
    assert len(hyphens) > 50
    assert [each for each in hyphens if each[1:] != (True, False)] == []


def test_turned_pages_with_upright_heads(spanish, tmp_path):
    turned = r"\usepackage{pdflscape}\AtBeginDocument{\landscape}\AtEndDocument{\endlandscape}"
    book = typeset("xelatex", TEXT, spanish, tmp_path, width=30, height=50, more=turned)
    hyphens, page_turns = found(spanish, book)
    assert len(hyphens) > 50 and page_turns
    assert [each for each in hyphens if each[1:] != (True, False)] == []


@pytest.mark.parametrize(
    "lines",
    [
        ["una pe-", "lota y la palo-"],
        ["una pe-", "lota y la palom-", "2 a en la ventana"],
        ["una pe-", "lota, el mar, un elo, y mar-", "elo"],
        ["una pe-", "lota y la palom-", "(3) a en la ventana"],
    ],
    ids=["no rest", "a number", "a guess at a hard hyphen", "a label"],
)
def test_a_hyphen_that_cannot_be_checked_is_reported(cli, spanish_file, write, lines):
    book = write("book.pdf", pdf(lines_at(50, 700, *lines)))
    done = cli("proof", book, "-m", spanish_file, "--check")
    assert f"{book}: page 1, line 2: this hyphen could not be checked: {lines[1]}" in done.out
    assert "1 hyphen at a line's end could not be checked. Look at it on page 1." in done.out
    result = json.loads(cli("proof", book, "-m", spanish_file, "--json").out)
    assert len(result["unresolved"]) == 1 and not result["verdict"]["is_fit_to_print"]


def test_a_book_is_not_fit_with_a_hyphen_unchecked(spanish_file, write):
    model = hyphenator.load(spanish_file, exceptions=[write("own.txt", "pe-lo-ta")])
    for last, is_fit in (("lota", True), ("lota y la palo-", False)):
        book = write("book.pdf", pdf(lines_at(50, 700, "una pe-", last)))
        assert hyphenator.proof(model, book)["verdict"]["is_fit_to_print"] is is_fit


@pytest.mark.parametrize(
    ("tag", "right", "wrong"),
    [
        ("hu", ["egy asz-", "szony"], ["egy as-", "szony"]),
        ("ca", ["la novel-", "la"], ["nov-", "ella"]),
    ],
)
def test_a_break_that_changes_the_spelling_is_allowed(write, tag, right, wrong):
    book = write("book.pdf", pdf(lines_at(50, 700, *right, *wrong)))
    result = hyphenator.proof(tag, book, count=0)
    assert [each["is_allowed"] for each in result["hyphens"]] == [True, False]


@pytest.mark.parametrize(
    "lines", [["y 2palom-", "a en el mar"], ["y palom-", "a12 en el mar"], ["y 2palom-", "a,3 sí"]]
)
def test_a_number_that_touches_a_divided_word_hides_no_error(spanish, write, lines):
    result = hyphenator.proof(spanish, write("book.pdf", pdf(lines_at(50, 700, *lines))), count=0)
    assert [(each["printed"], each["is_allowed"]) for each in result["hyphens"]] == [
        ("palom-a", False)
    ]


@pytest.mark.parametrize("name", ["xelatex", "pdflatex"])
@pytest.mark.parametrize("caller", ["b", "a,b", "12a"])
@pytest.mark.parametrize(
    "lines",
    [
        "y palom-[[|]]a[[*]] en",
        "y [[*]]palom-[[|]]a en",
        "y (palom-[[|]]a[[*]]), sí",
        "y palom-[[|]]a[[*]]—dijo",
    ],
)
def test_a_raised_letter_beside_a_divided_word_hides_no_error(
    spanish, tmp_path, name, caller, lines
):
    marks = rf"\renewcommand\footnote[1]{{\ifx|#1\linebreak\else\textsuperscript{{{caller}}}\fi}}"
    text = f"Una pelota {lines} el mar."
    book = typeset(name, text, None, tmp_path, heads=False, justify=False, more=marks)
    [hyphen] = hyphenator.proof(spanish, book, count=0)["hyphens"]
    assert (hyphen["printed"], hyphen["is_allowed"]) == ("palom-a", False)


@pytest.mark.parametrize(
    ("lines", "known", "printed"),
    [
        ("tama-[[|]]lak[[w]]", "ta-malakw", "tama-lakw"),
        ("[[n]]gaba-[[|]]lata", "nga-balata", "ngaba-lata"),
        ("tak[[w]]a y tama-[[|]]lak[[w]]", "pe-lo-ta", "tama-lakw"),
        ("tak[[w]]a y pelo-[[|]]ta[[w]]", "pe-lo-ta", "pelo-ta"),
    ],
)
def test_a_raised_letter_of_the_spelling_stays(
    spanish_file, write, tmp_path, lines, known, printed
):
    marks = r"\renewcommand\footnote[1]{\ifx|#1\linebreak\else\textsuperscript{#1}\fi}"
    book = typeset("xelatex", f"Una {lines} en el mar.", None, tmp_path, justify=False, more=marks)
    model = hyphenator.load(spanish_file, exceptions=[write("own.txt", known)])
    assert [each["printed"] for each in hyphenator.proof(model, book)["hyphens"]] == [printed]


def test_a_fonts_own_superscripts_are_callers_too(spanish, tmp_path):
    source = tmp_path / "book.typ"
    source.write_text("Una palom-\\ a#super[ab] y #super[c]palom-\\ a en el mar.")
    typst.compile(str(source), output=str(book := source.with_suffix(".pdf")))
    assert [each["printed"] for each in hyphenator.proof(spanish, book)["hyphens"]] == [
        "palom-a"
    ] * 2


def test_a_note_beside_an_indented_line_or_below_the_last(spanish, write):
    text = ["a en la ventana de la casa del pueblo"] * 5
    last = "y mira el mar desde la casa con su palom-"
    first = (
        lines_at(20, 700, "La vida de la")
        + lines_at(115, 700, "El gato duerme en la casa con su palom-")
        + lines_at(20, 688, "gente")
        + lines_at(100, 688, *text, last)
        + lines_at(20, 616, "ita")
    )
    book = write("book.pdf", pdf(first, lines_at(100, 700, *text[:1], "el mar y el sol")))
    assert [each["printed"] for each in hyphenator.proof(spanish, book)["hyphens"]] == [
        "palom-a"
    ] * 2


def test_a_note_that_is_drawn_after_the_line_to_its_right(spanish, write):
    text = [*["en la ventana de la casa"] * 4, "duerme con su palom-", "a en el mar"]
    page = lines_at(100, 700, *text) + lines_at(20, 637, "gente") + lines_at(100, 628, "y el sol")
    result = hyphenator.proof(spanish, write("book.pdf", pdf(page)))
    assert [each["printed"] for each in result["hyphens"]] == ["palom-a"]


def test_callers_and_footnotes_in_text_from_the_right(tmp_path):
    hebrew = str.maketrans("abcdefghijklmnopqrstuvwxyz", "אבצדעפגהיזכלמנוףקרסתםןשךחט")
    words = [word.translate(hebrew) for word in re.findall(r"\b[a-z]+\b", TEXT)[:900]]
    text = " ".join(
        "\xad".join(re.findall("..(?:.$)?", word)) + "[[אבא דעפ]]" * (number % 15 == 0)
        for number, word in enumerate(word for word in words if len(word) > 1)
    )
    from_right = (
        '<style:default-style style:family="paragraph">'
        '<style:paragraph-properties style:writing-mode="rl-tb"/></style:default-style>'
    )
    book = typeset("libreoffice", text, None, tmp_path, heads=False, more=from_right)
    read = read_typeset(book.read_bytes(), "book.pdf")
    assert len(read.hyphens) > 30 and not read.loose_ends
    assert {(each.head + each.tail).strip("0123456789") for each in read.hyphens} <= {*words}


@pytest.mark.parametrize("processors", [1, 2])
def test_a_long_book_is_read_whole_and_in_order(spanish, write, monkeypatch, processors):
    monkeypatch.setattr("os.cpu_count", lambda: processors)
    pages = [
        lines_at(50, 700 - n, f"lota {'y ' * (n % 7)}el mar", "en una pe-") for n in range(130)
    ]
    result = hyphenator.proof(spanish, write("book.pdf", pdf(*pages)), count=0)
    assert [each["page"] for each in result["page_turns"]] == list(range(1, 130))


def test_a_printers_notes_above_the_heads(spanish, write):
    marks = lines_at(50, 790, "libro.pdf", "cian", "magenta", "negro", "pliego", "de prueba")
    text = [f"lota y el {word} en una pe-" for word in ("mar", "sol", "pan", "gato")]
    pages = [marks + lines_at(50, 660, each, each) for each in text]
    result = hyphenator.proof(spanish, write("book.pdf", pdf(*pages)), count=0)
    assert [each["printed"] for each in result["page_turns"]] == ["pe-lota"] * 3
