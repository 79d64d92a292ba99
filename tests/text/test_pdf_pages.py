"""The PDF reader on pages that are drawn line by line."""

import random
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from hyphenator import HyphenatorError
from hyphenator.support.errors import holding_warnings
from hyphenator.text.pdf import PrintedHyphen, document, pdf_text, read_typeset

from .drawn import lines_at, pdf

FILLER = ["one more line", "of plain words", "and another one", "to fill a page"]


def read(*pages, **options):
    return read_typeset(pdf(*pages, **options), "a.pdf")


def divided(book):
    return [hyphen.head + "|-"[hyphen.is_hard] + hyphen.tail for hyphen in book.hyphens]


def test_where_each_hyphen_stands():
    book = read(
        lines_at(50, 750, "MATEO 5")
        + lines_at(50, 700, "it was a", "very «won-", "derful» hy-", "phen, plain-")
        + lines_at(200, 700, "ly and won-", "derfully", "set on pa-")
        + lines_at(150, 50, "17"),
        lines_at(50, 750, "MATEO 6") + lines_at(50, 700, "per.", *FILLER) + lines_at(150, 50, "18"),
    )
    assert book.hyphens[0] == PrintedHyphen(
        "«won", "derful»", 1, 2, 1, "very «won-", "derful» hy-", 1, False
    )
    assert [(h.line, h.in_a_row, h.next_page) for h in book.hyphens] == [
        (2, 1, 1),
        (3, 2, 1),
        (4, 3, 1),
        (5, 1, 1),
        (7, 1, 2),
    ]
    assert book.text.startswith("it was a very «wonderful» hyphen, plainly and wonderfully set on")


def test_a_word_over_three_lines():
    book = read(lines_at(50, 700, "an inter-", "nation-", "al anti-", "Ro-", "man"))
    assert divided(book) == ["inter|national", "internation|al", "anti-Roman", "anti-Ro|man"]
    assert book.text == "an international anti-Roman"


@pytest.mark.parametrize(
    ("lines", "hyphens", "text"),
    [
        (["Haupt-", "und Nebensatz"], ["Haupt-und"], "Haupt- und Nebensatz"),
        (["in- en uit, op-", "en neer"], ["op-en"], "in- en uit, op- en neer"),
        (["czarno-", "-biale"], ["czarno-biale"], "czarno-biale"),
        (["anak-", "anak"], ["anak-anak"], "anak-anak"),
        (["murmur mur-", "mur"], ["mur|mur"], "murmur murmur"),
        (["a 12-", "year plan"], ["12-year"], "a 12-year plan"),
        (
            ["pages 3-", "7 so -", "then --", "more –", "end-"],
            [],
            "pages 3- 7 so - then -- more – end-",
        ),
        (["hyphen\xad", "ation"], ["hyphen|ation"], "hyphenation"),
        (["a well\xadknown word"], [], "a well-known word"),
    ],
)
def test_kinds_of_hyphen(lines, hyphens, text):
    book = read(lines_at(50, 700, *lines))
    assert (divided(book), book.text) == (hyphens, text)


def test_words_known_from_elsewhere():
    data = pdf(lines_at(50, 700, "a well-", "known note-", "book"))
    known = {"well", "known", "note", "book", "notebook"}
    assert divided(read_typeset(data, "a", known.__contains__)) == ["well-known", "note|book"]


def test_heads_that_share_no_word():
    heads = ["abaco", "dedal", "jarra", "yunque"]
    body = [["first", *FILLER, "hy-"], ["phen", "a", "b", "pa-"], ["per", "c", "d"], ["e", "f"]]
    book = read(
        *(lines_at(50, 750, h) + lines_at(50, 700, *b) for h, b in zip(heads, body, strict=True))
    )
    assert divided(book) == ["hy|phen", "pa|per"]
    assert not set(heads) & set(book.text.split())


def test_a_caption_and_a_plate_come_between_the_halves():
    book = read(
        lines_at(50, 700, *FILLER, "a hy-"),
        "",
        lines_at(50, 600, "Figure 1: A press") + lines_at(50, 500, "phen", *FILLER),
    )
    assert [(h.head, h.tail, h.next_page) for h in book.hyphens] == [("hy", "phen", 3)]


@pytest.mark.parametrize("start", ["Notes", "notes"])
def test_long_notes_in_the_margin_come_between_the_halves(start):
    notes = "".join(lines_at(5, y, start, "in", "a", "box") for y in range(760, 100, -80))
    first = lines_at(50, 700, *FILLER, "this line is a long one and ends in a hy-")
    book = read(first + notes, lines_at(50, 600, "phen at last, and some more words"))
    assert divided(book) == ["hy|phen"]


@pytest.mark.parametrize(
    ("elsewhere", "found", "is_unclear"),
    [("hyphen", "hy|phen", False), ("hy-Figure", "hy-Figure", False), ("", "hy-Figure", True)],
)
def test_a_long_caption_is_passed_over_for_a_known_word(elsewhere, found, is_unclear):
    book = read(
        lines_at(50, 700, f"the {elsewhere} here", *FILLER, "a hy-"),
        lines_at(50, 600, "Figure 1: A press", *FILLER) + lines_at(50, 500, "phen", *FILLER),
    )
    assert divided(book) == [found] and book.hyphens[0].is_unclear is is_unclear


@pytest.mark.parametrize(("left", "found"), [(50, "hy|phen"), (300, "hy|ªfigure")])
def test_a_block_with_no_case_is_passed_over_only_within_its_column(left, found):
    book = read(
        lines_at(50, 700, "the hyphen here", *FILLER, "a hy-"),
        lines_at(50, 600, "ªfigure one", *FILLER) + lines_at(left, 500, "phen", *FILLER),
    )
    assert divided(book) == [found]


def test_a_capital_in_another_block_makes_no_word_where_many_have_inner_capitals():
    names = [f"kwa{letter}ulu" for letter in "BCDFGHJKLMNP"]
    book = read(lines_at(50, 700, *names, "a hy-"), lines_at(50, 600, "Figure 1", *FILLER))
    assert divided(book) == ["hy-Figure"] and book.hyphens[0].is_unclear


def test_a_short_rest_above_an_indented_quotation_is_no_note():
    first = lines_at(50, 700, *FILLER, "and one more hy-")
    second = lines_at(50, 600, "ph:") + lines_at(80, 580, *FILLER)
    assert divided(read(first, second)) == ["hy|ph:"]


@pytest.mark.parametrize(("before", "rest"), [("let me come", "Rridor"), ("do come", "rridor")])
def test_a_whole_word_further_down_is_not_taken_for_the_rest(before, rest):
    first = lines_at(50, 700, before, *FILLER, "a co-")
    second = lines_at(50, 600, rest, *FILLER) + lines_at(50, 500, "me too", *FILLER)
    assert [each.tail for each in read(first, second).hyphens] == [rest]


def test_a_line_that_begins_off_the_page():
    page = lines_at(50, 700, *FILLER, "a hy-", "phen") + lines_at(-30, 600, "far to the left")
    assert divided(read(page)) == ["hy|phen"]


def test_a_tall_letter_that_is_also_drawn_on_the_page_before():
    first = lines_at(50, 700, *FILLER, "one more hy-") + lines_at(80, 640, "Å")
    assert read(first, lines_at(50, 700, "phen Ångström")).text.endswith("more hyphen Ångström")


def test_a_footnote_as_large_as_the_text():
    note = lines_at(50, 604, "1", size=7) + lines_at(54, 600, "see the foot-", "note here")
    book = read(lines_at(50, 700, *FILLER, "a hy-") + note, lines_at(50, 700, "phen at last"))
    assert divided(book) == ["hy|phen", "foot|note"]


def test_columns_that_are_drawn_row_by_row():
    left = ["a won-", "derful day", "of plain", "words in pa-"]
    right = ["per and hy-", "phens to", "the very", "end"]
    rows = (
        lines_at(50, 700 - 12 * n, one) + lines_at(200, 700 - 12 * n, other)
        for n, (one, other) in enumerate(zip(left, right, strict=True))
    )
    text = "a wonderful day of plain words in paper and hyphens to the very end"
    assert read("".join(rows)).text == text


def test_line_numbers_in_the_margin():
    lines = ["a won-", "derful day", *FILLER]
    rows = (
        lines_at(20, 700 - 12 * n, n + 1, size=6) + lines_at(50, 700 - 12 * n, line)
        for n, line in enumerate(lines)
    )
    assert divided(read("".join(rows))) == ["won|derful"]


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
@pytest.mark.parametrize("turn", ["", "0 1 -1 0 600 0 cm ", "-1 0 0 -1 600 800 cm "])
def test_turned_pages(turn, rotation):
    page = turn + lines_at(50, 500, "a won-", "derful day", "of rest")
    assert read(page, page_keys=f"/Rotate {rotation}").text == "a wonderful day of rest"


@pytest.mark.parametrize("word", ["real", "ŋɔŋ", "слово"])
def test_actual_text(word):
    actual = ("\ufeff" + word).encode("utf-16-be").hex()
    page = (
        f"BT /F 10 Tf 50 700 Td (a ) Tj /Span<</ActualText<{actual}>>> BDC (xx) Tj EMC ( b) Tj ET"
    )
    assert read(page).text == f"a {word} b"


def test_an_encrypted_file():
    lock = f"/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{'1' * 64}>/U<{'2' * 64}>>>"
    with pytest.raises(HyphenatorError, match=r"a\.pdf: this PDF is encrypted"):
        read(lines_at(50, 700, "secret"), trailer_keys=lock)


def test_damage_anywhere_gives_text_or_one_error():
    data = pdf(lines_at(50, 700, "a won-", "derful ma´no", "7 an-", "d"), packings=0)
    chance, outcomes = random.Random(0), set()
    for _ in range(300):
        damaged = bytearray(data)
        for _ in range(4):
            damaged[chance.randrange(len(data))] = chance.choice(b"0-9 ()/<\xad\x02")
        try:
            with holding_warnings():
                outcomes.add(type(pdf_text(bytes(damaged), "a.pdf")))
        except HyphenatorError as error:
            outcomes.add(type(error))
    assert outcomes == {str, HyphenatorError}


@pytest.mark.parametrize("packings", [1, 2])
def test_a_file_that_unpacks_to_far_too_much(packings):
    with pytest.raises(HyphenatorError, match=r"a\.pdf: this PDF unpacks to far more"):
        read(b" " * (40 << 20), packings=packings)


def test_threads_take_turns(monkeypatch):
    read_lines, inside, crowds = document.LineReader.lines, [], set()

    def watched(*arguments):
        inside.append(None)
        time.sleep(0.01)
        crowds.add(len(inside))
        inside.pop()
        return read_lines(*arguments)

    monkeypatch.setattr(document.LineReader, "lines", watched)
    data = pdf(lines_at(50, 700, "a won-", "derful day"))
    with ThreadPoolExecutor(8) as pool:
        assert set(pool.map(pdf_text, [data] * 16, "a" * 16)) == {"a wonderful day"}
    assert crowds == {1}


def test_pdfium_is_loaded_only_when_needed():
    code = "import sys, hyphenator.text.pdf; sys.exit('pypdfium2' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
