"""What is no running text in an XML book, and pages that leave out their frame."""

import zipfile

import pytest

import hyphenator

from ...helpers.containers import members, zipped

FB2 = (
    '<?xml version="1.0" encoding="utf-8"?><FictionBook><body><p>hy|phen|ation</p></body>'
    f'<binary id="a">{"iVBORwoKGgoAAAANSUhEUgAAABAAAAAQCAYAAAAf " * 200}</binary></FictionBook>'
)


def test_a_picture_is_no_code(cli, write, tmp_path):
    done = cli(
        "apply", "-m", "en-US", write("a.fb2", FB2.replace("|", "")), "-o", tmp_path / "b.fb2"
    )
    assert done.status == 0 and "is code" not in done.err


@pytest.mark.parametrize("name", ["a.fb2.zip", "A.FB2.ZIP", "download.zip"])
def test_a_zipped_book(english, write, tmp_path, name):
    book = write(name, zipped({"a.fb2": FB2.replace("|", "")}))
    result = tmp_path / "b.fb2.zip"
    assert hyphenator.apply(english, book, result) == 2
    assert members(result) == {"a.fb2": FB2.replace("|", "\xad").encode()}
    hyphenator.strip(result, plain := tmp_path / "c.fb2.zip")
    assert zipfile.ZipFile(plain).read("a.fb2") == FB2.replace("|", "").encode()


@pytest.mark.parametrize(
    "book",
    [
        "<TEI><teiHeader><title>hyphenation</title></teiHeader><p>hy|phen|ation</p></TEI>",
        "<article><front><contrib-group><aff>University</aff></contrib-group></front>"
        "<p>hy|phen|ation</p><ref><surname>Richardson</surname></ref></article>",
        "<book><author><firstname>Alexandra</firstname></author><para>hy|phen|ation</para></book>",
    ],
)
def test_names_and_headers_stay_whole(english, write, tmp_path, book):
    hyphenator.apply(english, write("a.xml", book.replace("|", "")), result := tmp_path / "b.xml")
    assert result.read_text("utf-8") == book.replace("|", "\xad")
    marked = write(
        "c.xml", book.replace("|", "").replace("son<", "\xadson<").replace("ation<", "\xadation<")
    )
    hyphenator.strip(marked, result)
    assert "\xad" not in result.read_text("utf-8")


@pytest.mark.filterwarnings("ignore:most of the text stays whole")
@pytest.mark.parametrize("selector", ["body", "html", ":root", "html > body"])
@pytest.mark.parametrize("frame", ["", "<html lang=en>", "<body>"])
def test_a_style_for_the_frame_holds_without_its_tags(english, write, tmp_path, selector, frame):
    page = (
        f"<!doctype html>{frame}<style>{selector}{{hyphens:none}} i{{hyphens:auto}}</style>"
        "<p>hyphenation <i>hy|phen|ation</i>"
    )
    hyphenator.apply(english, write("a.html", page.replace("|", "")), result := tmp_path / "b.html")
    assert result.read_text("utf-8") == page.replace("|", "&shy;")


@pytest.mark.parametrize(
    ("name", "output"),
    [("a.fb2.zip", "b.fb2"), ("a.fb2", "b.fb2.zip"), ("a.fb2.zip", "b.pdf"), ("a.txt", "b.docx")],
)
def test_a_name_converts_nothing(cli, write, tmp_path, name, output):
    book = write(name, zipped({"a.fb2": FB2}) if name.endswith("zip") else FB2)
    done = cli("strip", book, "-o", tmp_path / output)
    assert done.status == 0 and f"rename it to end in {book.suffix}" in done.err
    assert "rename" not in cli("strip", book, "-o", tmp_path / f"c{name}").err


def test_a_book_that_a_mac_zipped(english, write, tmp_path):
    book = zipped({"a.fb2": FB2.replace("|", ""), "__MACOSX/._a.fb2": "\0\5\26\7"})
    assert hyphenator.apply(english, write("a.fb2.zip", book), tmp_path / "b.fb2.zip") == 2
