"""The whole way, in real Chromium."""

import zipfile

import pytest

import hyphenator

from ..helpers.app import running_app
from ..helpers.containers import members
from ..helpers.machine import SAMPLES

TEXT = (SAMPLES / "corpus.txt").read_text("utf-8")
DROP = """([name, text]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  document.querySelector(".drop").dispatchEvent(new DragEvent("drop", { dataTransfer }));
}"""


@pytest.fixture
def page(browser):
    context = browser.new_context(viewport={"width": 380, "height": 800})
    page, faults = context.new_page(), []
    page.on("pageerror", faults.append)
    page.on(
        "request",
        lambda each: each.url.startswith(("http://127.0.0.1:", "blob:")) or faults.append(each),
    )
    yield page
    context.close()
    assert faults == []


def settle(page):
    page.wait_for_selector("#step[aria-busy=false]")
    assert page.evaluate("document.documentElement.scrollWidth") <= 380


def click(page, target):
    page.click(target)
    settle(page)


def learn(page, address, text, tag="es"):
    page.goto(address)
    page.fill("#name", "Mi <b>lengua</b>")
    page.fill("#tag", tag)
    page.evaluate(DROP, ["../../story.txt", text])
    click(page, "#learn")


def downloaded(page, folder, act):
    with page.expect_download() as download:
        act()
    download.value.save_as(path := folder / download.value.suggested_filename)
    settle(page)
    return path


def test_from_a_dropped_corpus_to_the_files(page, tmp_path, write, cli):
    with running_app(tmp_path / "home") as address:
        learn(page, address, TEXT.replace(". ", ". <img src=x> "))
        page.fill("#group", "ll")
        click(page, "text=Add")
        assert page.locator("#multigraphs [data-letter=ll]").count() == 1
        click(page, "#onward")
        first = page.inner_text("#preview")
        for key in ("Space", "Enter", "Backspace"):
            page.keyboard.press(key)
            settle(page)
            assert (page.inner_text("#preview") == first) == (key == "Backspace")
        answers = []
        for _ in range(20):
            answers.append(page.inner_text("#preview"))
            page.keyboard.press("Enter")
            settle(page)
        assert page.inner_text("#status").startswith("20 of 20")
        assert "Two vowels in a row" in page.inner_text("#conventions")

    with running_app(tmp_path / "home") as address:
        page.goto(address)
        click(page, "text=Mi <b>lengua</b>")
        assert page.inner_text("#status").startswith("20 of 20")
        click(page, "#onward")
        before, after = page.text_content("#before"), page.text_content("#after")
        assert "<img src=x>" in before == after.replace("\xad", "") != after
        assert page.locator("img").count() == 0
        page.fill("#try", "pelota")
        page.click("#tried >> text=pe-lo-ta")
        page.locator("dialog .gap").first.click()
        click(page, "dialog >> text=Save")
        page.wait_for_selector("#tried >> text=pelo-ta")
        click(page, "#onward")
        book = downloaded(
            page, tmp_path, lambda: page.set_input_files("#document", SAMPLES / "book.docx")
        )
        files = []
        for program in ("LibreOffice", "The model file"):
            page.click(f".programs >> text={program}")
            files.append(downloaded(page, tmp_path, lambda: page.click("#download")))
        extension, model = files

        page.click("nav >> text=Text")
        page.set_input_files("#texts", model)
        click(page, "#learn")
        assert page.locator("#multigraphs [data-letter=ll]").count() == 1

    examples, corpus = (
        write("e.txt", "\n".join([*answers, "pelo-ta"])),
        write("c.txt", TEXT.replace(". ", ". <img src=x> ")),
    )
    cli(
        "build",
        corpus,
        "--lang",
        "es",
        "--multigraphs",
        "ll",
        "--examples",
        examples,
        "-o",
        tmp_path / "cli",
    )
    cli("apply", "-m", tmp_path / "cli/es.hyph", SAMPLES / "book.docx", "-o", tmp_path / "cli.docx")
    assert book.name == "book-hyphenated.docx"
    assert members(book) == members(tmp_path / "cli.docx") != members(SAMPLES / "book.docx")
    with zipfile.ZipFile(extension) as archive:
        dictionary = archive.extract("hyph_es.dic", tmp_path)
    assert (
        len(
            {
                hyphenator.load(each).hyphenate(TEXT)
                for each in (dictionary, model, tmp_path / "cli/es.hyph")
            }
        )
        == 1
    )


def test_a_dictionary_goes_to_the_last_step_and_a_bad_file_gets_its_message(page, tmp_path, write):
    with running_app(tmp_path / "home") as address:
        page.goto(address)
        page.select_option("#dictionary", "en-US")
        click(page, "text=Use this dictionary")
        page.set_input_files("#document", write("my book.docx", b"PK\3\4 cut short"))
        assert page.inner_text(".warning").startswith("my book.docx: the file is damaged")
        result = downloaded(
            page, tmp_path, lambda: page.set_input_files("#document", write("a.txt", "table"))
        )
        assert result.read_text("utf-8") == "ta\xadble"
        page.click("text=Leave some parts whole?")
        page.fill("#skip-parts", "h1\n\n.brand")
        source = write("a.html", "<h1>table</h1><p>table <b class=brand>table</b>")
        result = downloaded(page, tmp_path, lambda: page.set_input_files("#document", source))
        assert result.read_text("utf-8") == source.read_text().replace("<p>ta", "<p>ta&shy;")
        page.fill("#skip-parts", "")
        page.click("text=House style")
        page.fill("#exceptions", "tab-le")
        page.fill("#right", "2")
        click(page, "#style")
        result = downloaded(
            page, tmp_path, lambda: page.set_input_files("#document", write("b.txt", "Table"))
        )
        assert result.read_text("utf-8") == "Tab\xadle"


def test_a_paratext_folder_and_moving_a_letter_by_keyboard(page, tmp_path, write):
    write("project/Settings.xml", "<ScriptureText><Name>ŋŋŋ</Name></ScriptureText>")
    book = write("project/41MAT.SFM", "\\id MAT\n\\c 1\n\\p " + TEXT)
    with running_app(tmp_path / "home") as address:
        page.goto(address)
        page.set_input_files("[webkitdirectory]", book.parent)
        click(page, "#learn")
        assert page.locator("[data-letter=ŋ]").count() == 0
        page.press("#consonants [data-letter=y]", "Enter")
        page.keyboard.press("Enter")
        page.wait_for_selector("#vowels [data-letter=y]:focus")


def test_right_to_left_text(page, tmp_path):
    table = str.maketrans("abcdefghijlmnopqrstuvy", "".join(map(chr, range(0x1E922, 0x1E938))))
    with running_app(tmp_path / "home") as address:
        learn(page, address, TEXT.lower().translate(table), "ff-Adlm")
        click(page, "#onward")
        assert page.get_attribute("#tiles", "dir") == "rtl"
        click(page, "#onward")
        assert page.get_attribute("#after", "dir") == "rtl"
