import io

import docx
import pytest

import hyphenator
from hyphenator.boundaries.auto import Auto
from hyphenator.boundaries.auto.trial import Trial
from hyphenator.projects import project, rounds

from ..helpers.app import TEXT, Tab, entry, remedies, said
from ..helpers.books import typeset
from ..helpers.machine import SAMPLES

BOOK = {"book.txt": (SAMPLES / "book.txt").read_text("utf-8")}


def shown(view):
    return list(map(entry, view["rows"]))


def opened(tab, files=BOOK, **fields):
    return tab("open_book", files, step="check", **fields)


def test_each_word_is_asked_once_until_the_book_is_fit_to_print(begun):
    view, asked = opened(begun), []
    first = view["verdict"]["wrong_in_100"]
    assert all(row["word"].lower() in row["text"].lower() for row in view["rows"])
    while view["rows"]:
        asked += shown(view)
        view = begun("screenful", word=shown(view))
    assert len(set(asked)) == len(asked) == begun("search")["total"] > 100
    assert view["verdict"]["is_fit_to_print"] and view["first_estimate"] == first > 0


def test_a_screenful_is_saved_with_no_learning_and_undone_as_a_whole(begun, monkeypatch):
    begun("answer", word="me-sa")
    first = shown(opened(begun))
    monkeypatch.setattr(project, "make_model", None)
    whole, unsure = (each.replace("-", "") for each in first[:2])
    view = begun("screenful", word=[whole, *first[2:]], unsure=unsure)
    assert not view["is_current"] and view["unsure"] == [unsure]
    assert begun.words() == dict.fromkeys(["me-sa", whole, *first[2:]], "answer")
    assert shown(Tab(key=view["key"])("view")) == shown(view) != first
    view = begun("undo")
    assert said(view).startswith(f"Undone: answering {whole}, ") and f"sure” for {unsure}." in said(
        view
    )
    assert shown(view) == [whole, *first[1:]] and view["is_current"]
    assert list(begun.words()) == ["me-sa"]


def test_undo_reaches_back_past_a_new_verdict_and_unsure_words_stay_away(begun):
    first = shown(opened(begun))
    begun("screenful", unsure=[each.replace("-", "") for each in first])
    assert not {*first} & {*shown(begun("renew"))}
    assert shown(begun("undo")) == first


def test_a_stale_window_replaces_no_answer(begun):
    first = shown(opened(begun))
    stale, whole = Tab(**begun.view), first[0].replace("-", "")
    begun("answer", word=whole)
    assert whole in said(stale("screenful", word=first))
    assert set(begun.words()) == {whole, *first[1:]}


def test_a_dictionary_gets_exceptions_and_a_pdf_lists_what_must_change(tab, tmp_path):
    pdf = typeset("typst", TEXT, hyphenator.load("es"), tmp_path / "set")
    tab("begin", tag="es", dictionary="yes")
    view = opened(tab, {"proofs/one.pdf": pdf.read_bytes()})
    assert (view["cares"], view["not_allowed"]) == (["full", "approved"], [])
    row = view["rows"][0]
    tab("screenful", word=row["word"])
    view = tab("renew")
    assert view["verdict"]["once_mended"] is not None or "Read" in view["verdict"]["text"]
    assert {each["allowed"].lower() for each in view["not_allowed"]} == {row["word"].lower()}
    assert [view["not_allowed"][0][key] for key in ("file", "page", "line")] == [
        "one.pdf",
        row["page"],
        row["line"],
    ]
    assert tab.printed(f"{row['word']} ventana") == f"{row['word']} ven-ta-na"


def test_approved_only_shows_the_share_covered_and_still_guesses(begun):
    opened(begun, {"a.txt": "pelota pelota pelota ventana y sol"})
    view = begun("care", care="approved")
    assert "cover 0%" in view["verdict"]["text"] and "pe-lo-ta" in shown(view)
    begun("screenful", word="pelo-ta")
    assert "cover 75%" in begun("renew")["verdict"]["text"]
    assert begun.file("checked_document").decode() == "pelo\xadta " * 3 + "ventana y sol"


def test_the_house_style_hides_no_break_from_the_reader(begun):
    begun("minimums", left=4, right=2)
    assert shown(opened(begun, {"a.txt": "pelota"})) == ["pe-lo-ta"]


def test_a_folder_gives_each_document_in_its_own_encoding(begun):
    files = {"f/b.txt": "canción".encode("cp1252"), "f/a.txt": "pelota", "f/c.png": b"\x89PNG\0"}
    assert "Choose the encoding" in remedies(begun.refusal("open_book", files))
    view = opened(begun, files, encoding="cp1252")
    assert {row["word"]: row["file"] for row in view["rows"]} == {
        "pelota": "a.txt",
        "canción": "b.txt",
    }
    assert begun.file("checked_document", number=1) == "can\xadción".encode("cp1252")
    assert begun.refusal("checked_document", number=2)


def test_a_projects_starred_words_are_not_asked_and_its_own_files_are_not_read(begun):
    files = {
        "P/Settings.xml": "<ScriptureText/>",
        "P/41MAT.abc": "\\id MAT\n\\c 1\n\\p pelota ventana",
        "P/Notes.xml": "<a>caminos</a>",
        "P/hyphenatedWords.txt": "#Hyphenated Word List v2.0\n*pelo=ta\n",
    }
    assert shown(opened(begun, files)) == ["ven-ta-na"]
    begun("screenful", word="ven-tana")
    merged = begun.file("download", program="paratext").decode().split()
    assert {each for each in merged if each.startswith("*")} == {"*pelo=ta", "*ven=tana"}


@pytest.mark.parametrize(
    "files",
    [{}, {"x.txt": ""}, {"x.pdf": b"%PDF-1.7 cut"}, {"x.docx": b"PK\3\4"}, {"x.txt": "книга " * 9}],
)
def test_a_bad_book_gets_a_message_and_the_last_one_stays(begun, files):
    first = shown(opened(begun))
    text = begun.refusal("open_book", files)["text"]
    assert "--" not in text and "00000" not in text
    assert shown(begun("renew")) == first


@pytest.mark.parametrize("name", ["book.zip", rounds.FILE])
def test_a_damaged_copy_of_the_book_loses_no_answer(home, begun, name):
    first = shown(opened(begun))
    begun("screenful", word=first)
    (home / begun.view["key"] / name).write_text("[")
    assert begun("care", care="careful")["step"] == "check"
    assert "Drop it in again" in begun.refusal("renew")["text"]
    assert not {*first} & {*shown(opened(begun))} and set(begun.words()) == set(first)


def test_closing_erases_the_copy(home, begun):
    before = sorted(home.rglob("*"))
    opened(begun)
    assert begun("close_book")["book"] is None and sorted(home.rglob("*")) == before


def test_many_answers_are_learned_from_at_once(begun, monkeypatch):
    words = sorted({word for word in TEXT.split() if word.isalpha() and word.islower()})
    begun("answer", word=words[:400])
    assert begun.printed(words[0]) == words[0]
    learnings, learn = [], Auto.from_evidence.__func__
    counted = classmethod(lambda *given: learnings.append(given) or learn(*given))
    monkeypatch.setattr(Auto, "from_evidence", counted)
    begun("answer", word=words[400:410], step="words")
    begun.file("download", program="model")
    assert len(learnings) <= 2  # one is for the model's report of what the answers changed


def test_the_learners_are_compared_again_only_after_a_hundred_single_answers(spanish, monkeypatch):
    words = sorted({word for word in TEXT.split() if word.isalpha() and word.islower()})
    longer = [word + ending for ending in ("lo", "ta", "mos") for word in words]
    listed = spanish.hyphenate_words(longer[:1200], "-")
    trials, score = [], Trial.words_right
    monkeypatch.setattr(Trial, "words_right", lambda *given: trials.append(1) or score(*given))
    (tab := Tab()).begin({"story.txt": TEXT, "list.txt": "\n".join(listed)})
    tab.printed("palabra")
    assert (at_first := len(trials))
    for some in (words[1:2], words[2:395:4]):  # a hundred in all
        assert len(trials) == at_first
        tab("answer", word=some)
        assert tab.printed(some[0]) == some[0]
    assert len(trials) > at_first


def test_a_speaker_elsewhere_answers_on_a_sheet(begun):
    first = shown(opened(begun))
    assert first[0].partition("-")[0] in begun.file("sheet").decode()
    document = docx.Document(io.BytesIO(begun.file("sheet", table="true")))
    _, corrected, unsure, *rest = (row.cells for row in document.tables[0].rows)
    assert [corrected[2].text, unsure[2].text] == first[:2]
    word = corrected[0].text
    corrected[2].text, unsure[2].text = f"{word[:2]}-{word[2:]}", ""
    document.save(returned := io.BytesIO())
    files = {"words.docx": returned.getvalue()}
    question = begun.refusal("add", files)
    assert "does not say how far it was read" in question["text"] and not begun.words()
    begun("add", files, **remedies(question)["Take only the changed words"]["again"])
    assert set(begun.words()) == {corrected[2].text}
    [choice] = question["choices"]
    assert choice["labels"]["4"] == f"4. {rest[1][0].text}"
    begun("add", files, **{choice["name"]: "4"})
    assert set(begun.words()) == {corrected[2].text, rest[0][2].text, rest[1][2].text}
    view = begun("add", files, **remedies(question)["All of it was read"]["again"])
    assert set(begun.words()) == {corrected[2].text, *(cells[2].text for cells in rest)}
    assert word not in [row["word"] for row in view["rows"]]
    begun("add", {"answers.txt": "\ufeff# Hyphenator: words checked for es\r\nbicicleta\r\n"})
    assert "bicicleta" in begun.words()


def test_a_text_with_a_table_of_words_is_still_a_text(begun):
    document = docx.Document()
    document.add_paragraph(TEXT)
    for row, each in zip(document.add_table(3, 2).rows, ["ca-sa", "me-sa", "lu-na"], strict=True):
        row.cells[0].text, row.cells[1].text = each.replace("-", ""), each
    document.save(paper := io.BytesIO())
    assert "The text now has" in said(begun("add", {"paper.docx": paper.getvalue()}))
    assert not begun.words()
