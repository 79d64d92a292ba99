"""The record of what people said, as the page keeps it, in real Chromium."""

import sys
import time

import docx
import pytest
from playwright.sync_api import expect

import hyphenator

from ..helpers.app import TEXT, running_app
from ..helpers.machine import SAMPLES
from .test_page import click, correct_first_gap, downloaded, learn

DIALOG = "dialog[open]:not(#busy)"


@pytest.fixture
def address(page, tmp_path):
    """Of an app whose page has the Spanish sample open."""
    with running_app(tmp_path / "home") as address:
        learn(page, address, TEXT)
        yield address


def add(page, path):
    click(page, "#to-text")
    page.set_input_files("#texts", path)
    click(page, "#add")


def type_words(page, *entries):
    click(page, "#to-words")
    page.click("text=Add words")
    page.fill("#typed", "\n".join(entries))
    click(page, "#add-words")


def words(page):
    click(page, "#to-words")
    return set(page.locator("#words button > bdi").all_inner_texts())


def hyphenated(page, folder, path, choice=None):
    def drop():
        page.set_input_files("#document", path)
        if choice:
            page.click(f"{DIALOG} >> text={choice}")

    click(page, "#to-files")
    return downloaded(page, folder, drop).read_text("utf-8").replace("\xad", "-")


def test_each_clash_is_asked_by_itself(page, address, tmp_path):
    def shared(name):
        click(page, "#to-text")
        return downloaded(page, tmp_path, lambda: page.click("#share")).rename(tmp_path / name)

    type_words(page, "pe-lo-ta", "ca-mi-no", "ven-ta-na", "ca-ba-llo")
    sent = shared("sent.hyphenator")
    type_words(page, "pelo-ta", "cami-no")
    with running_app(tmp_path / "colleague") as elsewhere:
        page.goto(elsewhere)
        page.set_input_files("#texts", sent)
        click(page, "#learn")
        type_words(page, "pe-lota", "ca-mino", "venta-na")
        click(page, "[aria-label='Remove caballo']")
        returned = shared("ana.hyphenator")
    page.goto(address)
    click(page, ".saved button")
    mine = {"pelo-ta", "cami-no", "ven-ta-na", "ca-ba-llo"}

    add(page, returned)
    expect(page.locator(f"{DIALOG} .sides")).to_have_count(2)
    page.keyboard.press("Escape")
    assert words(page) == mine

    add(page, returned)
    page.get_by_label("Yours: pelo-ta", exact=True).check()
    page.click("#chosen")
    expect(page.locator(DIALOG)).to_be_visible()
    page.get_by_label("Theirs: ca-mino", exact=True).check()
    click(page, "#chosen")
    assert words(page) == {"pelo-ta", "ca-mino", "venta-na"}

    click(page, "#undo")
    assert "Undone: adding ana.hyphenator" in page.inner_text("#messages")
    assert words(page) == mine


def test_a_sheet_is_approved_as_far_as_it_was_read(page, address, tmp_path):
    click(page, "#to-check")
    page.set_input_files("#book", SAMPLES / "book.txt")
    page.click("summary >> text=Ask a speaker")
    sheet = downloaded(page, tmp_path, lambda: page.click("#sheet-table"))
    rows = (document := docx.Document(sheet)).tables[0].rows[1:]
    guesses, whole = [row.cells[-1].text for row in rows], rows[9].cells[0].text
    assert guesses[9] != whole
    rows[9].cells[-1].text = whole
    document.save(sheet)

    for choice, approved in [("Cancel", set()), ("Take only the changed words", {whole})]:
        add(page, sheet)
        click(page, f"{DIALOG} >> text={choice}")
        assert words(page) == approved
    add(page, sheet)
    page.select_option(f"{DIALOG} select", label=f"3. {rows[2].cells[0].text}")
    click(page, "#chosen")
    assert words(page) == {whole, *guesses[:3]}


def test_a_file_is_taken_out_by_itself(page, address, write):
    add(page, write("first.txt", "pe-lo-ta\nca-mi-no\n"))
    add(page, write("more.txt", "El zorro saltaba sobre los murciélagos."))
    add(page, write("second.txt", "pelo-ta\nven-ta-na\n"))
    assert "2,281 words" in page.inner_text("#step")

    click(page, "[aria-label='Take out more.txt']")
    assert "2,275 words" in page.inner_text("#step")
    assert words(page) == {"pelo-ta", "ca-mi-no", "ven-ta-na"}
    click(page, "[aria-label='Take out second.txt']")
    assert page.locator("#taken bdi").all_inner_texts() == ["first.txt"]
    expect(page.locator("#words bdi")).to_have_count(2)
    assert words(page) == {"pe-lo-ta", "ca-mi-no"}

    click(page, "#undo")
    assert "Undone: taking out second.txt" in page.inner_text("#messages")
    assert words(page) == {"pelo-ta", "ca-mi-no", "ven-ta-na"}


def test_this_spelling_only(page, address, tmp_path, write):
    book = write("book.txt", f"Dolores dolores\n{TEXT}")
    name, others = hyphenated(page, tmp_path, book).split(" ", 1)
    assert name != "Dolo-res" and not others.startswith("dolo-res")
    click(page, "#to-preview")
    page.fill("#try", "Dolores")
    page.click("#tried .word")
    page.locator("dialog .gap").first.click()
    page.check("#alone-spelling")
    click(page, "#save")
    expect(page.locator("#tried")).to_have_text("Dolo-res")
    assert hyphenated(page, tmp_path, book) == f"Dolo-res {others}"
    assert words(page) == {"Dolo-res"}
    assert page.inner_text("#words small") == "This spelling only"


def test_the_exports_of_a_built_folder_follow_the_answers(page, tmp_path, cli):
    def exported(word):
        return hyphenator.load(folder / "hyph_es.dic").hyphenate(word).replace("\xad", "-")

    def await_export(entry):
        deadline = time.monotonic() + 60
        while exported(entry.replace("-", "")) != entry:
            assert time.monotonic() < deadline
            page.wait_for_timeout(100)  # the page is not told when the files are written

    cli("build", SAMPLES / "corpus.txt", "--lang", "es", "-o", folder := tmp_path / "es")
    assert (exported("pelota"), exported("ventana")) == ("pe-lo-ta", "ven-ta-na")
    # The helper's own arguments come last, so the folder is put after them here.
    opening = "import sys; from hyphenator.cli import main; main([*sys.argv[2:], sys.argv[1]])"
    with running_app(tmp_path / "home", (sys.executable, "-c", opening, folder)) as address:
        page.goto(address)
        click(page, "#to-preview")
        correct_first_gap(page, "pelota")
        await_export("pelo-ta")
        type_words(page, "ve-ntana")
        page.click("#quit")
        await_export("ve-ntana")


def test_redoing_keeps_the_authors_breaks_and_counts_the_file(page, address, tmp_path, write):
    own = write("own.txt", "La pel\xadota y la ventana del camino.")
    first = hyphenated(page, tmp_path, own, "Keep these")
    assert "pel-ota" in first and "ven-ta-na" in first

    type_words(page, "venta-na")
    again = write("again.txt", first.replace("-", "\xad"))
    second = hyphenated(page, tmp_path, again, "Keep these")
    assert "pel-ota" in second and " venta-na" in second
    assert f"has {second.count('-')} breaks" in page.inner_text("#messages")

    third = hyphenated(page, tmp_path, again, "Redo all the breaks")
    assert "pel-ota" not in third and " venta-na" in third
    assert f"has {third.count('-')} breaks" in page.inner_text("#messages")
