import io

import docx
import pytest

import hyphenator

from ..helpers.app import remedies, said
from ..helpers.containers import members
from ..helpers.machine import SAMPLES


def result(tab, name, text, **fields):
    data = tab.file("document", {name: text.replace("|", "\xad")}, **fields)
    return data.decode().replace("\xad", "|").replace("&shy;", "|")


def test_a_correction_reaches_a_document_that_was_hyphenated_before(begun):
    first = result(begun, "a.txt", "pelota ventana")
    assert first == "pe|lo|ta ven|ta|na"
    begun("answer", word="pelo-ta")
    assert result(begun, "a.txt", first + " camino") == "pelo|ta ven|ta|na ca|mi|no"
    reply = begun("document", {"a-hyphenated.txt": first.replace("|", "\xad")})
    assert reply["file"] == "a-hyphenated.txt" and "redone" in said(reply)


def test_breaks_that_may_be_the_authors_own_are_asked_about(begun):
    text = "pelo|ta ventana ca|mi|no"
    question = begun.refusal("document", {"a.txt": text.replace("|", "\xad")})
    assert question["kind"] == "question" and question["text"].endswith("author's own: pelo-ta")
    assert [result(begun, "a.txt", text, **each["again"]) for each in question["remedies"]] == [
        "pe|lo|ta ven|ta|na ca|mi|no",
        "pelo|ta ven|ta|na ca|mi|no",
        "pelota ventana camino",
    ]


def test_headings_stay_whole_and_other_languages_keep_their_breaks(begun):
    page = "<h1>pe|lo|ta</h1><p lang=es>pelota pelota</p><p lang=en>tab|le</p>"
    hyphenated = page.replace("pelota", "pe|lo|ta")
    assert result(begun, "a.html", page) == hyphenated.replace("pe|lo|ta", "pelota", 1)
    assert result(begun, "a.html", page.replace("|lo|", "lo"), headings="true") == hyphenated


@pytest.mark.parametrize("name", ["book.docx", "book.odt", "book.epub", "book.usfm", "book.xml"])
def test_redoing_equals_starting_from_the_original(begun, name, write):
    original = (SAMPLES / name).read_bytes()
    first = begun.file("document", {name: original}, headings="true")
    begun("minimums", left=3, right=3)
    content = (lambda data: members(write(name, data))) if first[:2] == b"PK" else bytes
    again, fresh = (begun.file("document", {name: each}) for each in (first, original))
    assert content(again) == content(fresh) != content(first)
    assert content(begun.file("document", {name: again}, old_breaks="remove")) == content(original)


def test_a_word_file_in_the_national_language_gets_no_warning(begun, write):
    begun("rename", name="Shuar", tag="jiv")
    (document := docx.Document()).add_paragraph("pelota")
    document.save(stream := io.BytesIO())
    model = write("m.hyph", begun.file("download", program="model"))
    with pytest.warns(hyphenator.HyphenatorWarning):
        hyphenator.apply(model, write("a.docx", stream.getvalue()), in_place=True)
    reply = begun("document", {"a.docx": stream.getvalue()})
    assert said(reply) == "Added 2 breaks. a-hyphenated.docx is in your downloads."


def test_text_that_is_mostly_tagged_otherwise_can_be_hyphenated_all_the_same(begun):
    page = "<p lang=es>sol</p><p lang=en>pelota ventana</p>"
    warning = begun("document", {"a.html": page})["notices"][0]
    again = remedies(warning)["Hyphenate all of it"]["again"]
    assert "pe|lo|ta" in result(begun, "a.html", page, **again)


def test_text_that_stays_whole_is_explained_with_its_remedy(begun):
    page = "<h1>pelota ventana</h1>"
    warning = begun("document", {"a.html": page})["notices"][0]
    assert warning["text"].endswith("as it is in headings; give it a body style.")
    again = remedies(warning)["Hyphenate headings too"]["again"]
    assert "pe|lo|ta" in result(begun, "a.html", page, **again)
    reply = begun("document", {"a.html": "<p>pelota"}, skip="p")
    assert "“Leave these whole” leaves it out" in said(reply) and "--" not in said(reply)


@pytest.mark.parametrize(
    ("option", "rest"),
    [
        (["--skip-headings"], "ca-mi-no pa-la-bras"),
        (["--skip-capitalised"], "ca-mi-no pa-la-bras"),
        (["--min-length", "8"], "camino pa-la-bras"),
    ],
)
def test_redoing_takes_our_breaks_from_words_that_now_stay_whole(cli, folder, write, option, rest):
    page = write("a.html", "<h1>Ventana Pel\xadota</h1><p>camino palabras</p>")
    cli("apply", "-m", folder, page, "--in-place")
    cli("apply", "-m", folder, page, "--in-place", "--redo", *option)
    shown = page.read_text("utf-8").replace("&shy;", "-").replace("\xad", "-")
    assert shown == f"<h1>Ventana Pel-ota</h1><p>{rest}</p>"
