"""The whole way, in real Chromium."""

import re
import sys
import zipfile

import docx
from playwright.sync_api import expect

import hyphenator

from ..helpers import held_app
from ..helpers.app import TEXT, running_app
from ..helpers.books import typeset
from ..helpers.containers import members
from ..helpers.machine import SAMPLES
from ..helpers.page import click, downloaded, settle

DROP = """([name, text]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  document.querySelector(".drop").dispatchEvent(new DragEvent("drop", { dataTransfer }));
}"""
ARE_ON = "(gaps) => gaps.map((gap) => gap.ariaPressed === 'true')"


def learn(page, address, text, tag="es"):
    page.goto(address)
    page.fill("#name", "Mi <b>lengua</b>")
    page.fill("#tag", tag)
    page.evaluate(DROP, ["../../story.txt", text])
    click(page, "#learn")


def correct_first_gap(page, word):
    page.fill("#try", word)
    page.click("#tried .word")
    page.locator("dialog .gap").first.click()
    click(page, "#save")


def test_from_a_dropped_corpus_to_the_files(page, tmp_path, write, cli):
    with running_app(tmp_path / "home") as address:
        learn(page, address, TEXT.replace(". ", ". <img src=x> "))
        page.fill("#group", "ll")
        click(page, "#add-group")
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
        correct_first_gap(page, "pelota")
        page.wait_for_selector("#tried >> text=pelo-ta")
        click(page, "#onward")
        page.check("#headings")
        book = downloaded(
            page, tmp_path, lambda: page.set_input_files("#document", SAMPLES / "book.docx")
        )
        files = []
        for program in ("LibreOffice", "The model file"):
            page.click(f".programs >> text={program}")
            files.append(downloaded(page, tmp_path, lambda: page.click("#download")))
        extension, model = files

        click(page, "#to-start")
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
        "--for-print",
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


def test_a_dictionary_needs_no_teaching_and_a_bad_file_gets_its_message(page, tmp_path, write):
    with running_app(tmp_path / "home") as address:
        page.goto(address)
        page.click("text=Languages with a built-in dictionary")
        page.select_option("#dictionary", "en-US")
        click(page, "text=Use this dictionary")
        click(page, "#onward")
        page.set_input_files("#document", write("my book.docx", b"PK\3\4 cut short"))
        assert page.inner_text(".warning").startswith("my book.docx: the file is damaged")
        result = downloaded(
            page, tmp_path, lambda: page.set_input_files("#document", write("a.txt", "table"))
        )
        assert result.read_text("utf-8") == "ta\xadble"
        page.click("text=More options")
        page.fill("#skip-parts", "nav\n\n.brand")
        source = write("a.html", "<nav>table</nav><p>table <b class=brand>table</b>")
        result = downloaded(page, tmp_path, lambda: page.set_input_files("#document", source))
        assert result.read_text("utf-8") == source.read_text().replace("<p>ta", "<p>ta&shy;")
        page.fill("#skip-parts", "")
        page.click("text=House style")
        page.fill("#right", "2")
        click(page, "#style")
        click(page, "#to-words")
        page.click("text=Add words")
        page.fill("#typed", "tab-le")
        click(page, "#add-words")
        click(page, "#to-files")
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


def test_the_second_week(page, tmp_path, write):
    lines = TEXT.splitlines(keepends=True)
    write("JIV/41MAT.SFM", "\\id MAT\n\\c 1\n\\p " + "".join(lines[:4]))
    write("JIV/hyphenatedWords.txt", "#Hyphenated Word List v2.0\n*Je=su=krístu\n")
    settings = "<Language>Shuar</Language><LanguageIsoCode>jiv:::</LanguageIsoCode>"
    folder = write("JIV/Settings.xml", f"<ScriptureText>{settings}</ScriptureText>").parent
    for name in (".hg/store/data", "local/figures/map.tif"):
        with write(f"JIV/{name}", b"").open("wb") as sparse:
            sparse.truncate(201 << 20)
    (document := docx.Document()).add_heading("pelota")
    document.add_paragraph("pelota Jesukrístu")
    document.save(book := tmp_path / "book.docx")

    def hyphenated(path, choice=None):
        def drop():
            page.set_input_files("#document", path)
            if choice:
                page.click(f"dialog >> text={choice}")

        result = downloaded(page, tmp_path, drop)
        body = members(result)["word/document.xml"].decode().replace("<w:softHyphen/>", "-")
        return result, re.sub("<[^>]*>", "", body.replace("</w:p>", " ")).split()

    with running_app(tmp_path / "home") as address:
        page.goto(address)
        page.set_input_files("#folder", folder)
        expect(page.locator("#tag")).to_have_value("jiv")
        click(page, "#learn")
        assert "1 hyphenated word was taken" in page.inner_text("#messages")
        click(page, "#onward")
        page.keyboard.press("Enter")
        settle(page)
        click(page, "#to-files")
        assert "too small" in page.inner_text("#step .warning")
        click(page, "#care-full")
        book, words = hyphenated(book)
        assert words == ["pelota", "pe-lo-ta", "Je-su-krístu"]

    with running_app(tmp_path / "home") as address:
        page.goto(address)
        click(page, "text=Shuar (jiv)")
        click(page, "#step .warning >> text=Add text or words")
        page.set_input_files("#texts", write("more.txt", "".join(lines[4:])))
        click(page, "#add")
        assert page.locator(".warning").count() == 0
        page.fill("#tag", "jiv-EC")
        click(page, "#rename")

        click(page, "#to-preview")
        first = page.inner_text("#after")
        page.click("#next")
        expect(page.locator("#passage")).to_contain_text("Passage 2")
        correct_first_gap(page, "pelota")
        assert "Passage 2" in page.inner_text("#passage") and page.inner_text("#after") != first
        click(page, "#to-words")
        assert page.locator("#words li").count() == 3
        page.fill("#search", "kristu")
        expect(page.locator("#words li")).to_have_count(1)
        page.click("#words >> text=Je-su-krístu")
        page.locator("dialog .gap").first.click()
        click(page, "#save")
        assert page.inner_text("#words bdi") == "Jesu-krístu"

        click(page, "#to-files")
        assert hyphenated(book)[1] == ["pelota", "pelo-ta", "Jesu-krístu"]
        (document := docx.Document()).add_paragraph("pel\xadota")
        document.save(authors := tmp_path / "own.docx")
        assert hyphenated(authors, "Remove all the breaks")[1] == ["pelota"]
        page.click("#program-paratext")
        merged = downloaded(page, tmp_path, lambda: page.click("#download")).read_text("utf-8")
        assert {"*jesu=krístu", "*pelo=ta"} < set(merged.split())

        click(page, "#to-text")
        shared = downloaded(page, tmp_path, lambda: page.click("#share"))
        with running_app(tmp_path / "colleague") as elsewhere:
            page.goto(elsewhere)
            page.set_input_files("#texts", shared)
            click(page, "#learn")
            assert page.inner_text("#language") == "Shuar (jiv-EC)"
            correct_first_gap(page, "camino")
            click(page, "#to-text")
            shared = downloaded(page, tmp_path, lambda: page.click("#share"))
        page.goto(address)
        click(page, ".saved >> text=Delete")
        click(page, "#messages >> text=Undo")
        page.set_input_files("#texts", shared)
        page.click("#learn")
        page.click("dialog >> text=Add to it")
        page.click("text=See your words")
        expect(page.locator("#words li")).to_have_count(4)
        assert "cami-no" in page.inner_text("#words")


def shown_words(page):
    return page.locator("#rows .preview").all_inner_texts()


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)
    settle(page)


def read_on(page):
    """From the first word to the button, by keyboard."""
    press(page, *["Enter"] * (len(shown_words(page)) + 1))


def test_the_second_week_ends_with_a_checked_book(page, tmp_path, write, spanish_file):
    pdf = typeset("typst", TEXT, hyphenator.load(spanish_file), tmp_path / "set")
    with running_app(tmp_path / "home") as address:
        page.goto(address)
        page.set_input_files("#texts", spanish_file)
        click(page, "#learn")
        click(page, "#to-files")
        click(page, "#onward")
        page.set_input_files("#book", pdf)
        expect(page.locator("#verdict")).to_contain_text("of 100 hyphens", timeout=60_000)
        settle(page)
        place, first = page.inner_text("#rows .place"), shown_words(page)
        assert re.fullmatch(r"Page \d+, line \d+", place)
        # Take out each hyphen of the first word, so that the printed one must go.
        for is_on in page.locator("#rows li").first.locator(".gap").evaluate_all(ARE_ON):
            press(page, *["Space"] * is_on, "ArrowRight")
        whole = first[0].replace("-", "")
        assert shown_words(page)[0] == whole
        press(page, "Enter", "s", "Enter", "Enter", "Enter", "Enter")
        second = shown_words(page)
        assert not {*first} & {*second} and "not yet counted" in page.inner_text("#verdict")
        press(page, "Backspace")
        assert shown_words(page) == [whole, *first[1:]]
        press(page, "ArrowDown", "s", "Enter", "Enter", "Enter", "Enter")

    with running_app(tmp_path / "home") as address:
        page.goto(address)
        click(page, ".saved button")
        assert shown_words(page) == second
        click(page, "#list-changes")
        assert "Typeset it again" in page.inner_text("#verdict")
        assert re.search(rf"{place}\s+\S+\s+{whole}\b", page.inner_text("#not-allowed"))
        page.click("#program-typst")
        assert downloaded(page, tmp_path, lambda: page.click("#download")).suffix == ".typ"
        click(page, "#to-words")
        assert set(page.locator("#words bdi").all_inner_texts()) == {whole, *first[2:]}

        click(page, "#to-check")
        (document := docx.Document()).add_paragraph("La pe\xadlo\xadta.")
        document.save(book := tmp_path / "short.docx")
        page.set_input_files("#book", book)
        expect(page.locator("#rows .preview")).to_have_text(["pe-lo-ta"])
        page.locator("#rows .gap").first.click()
        click(page, "#accept")
        assert "fit to print" in page.inner_text("#verdict")

        def redo():
            page.click("#corrected")
            page.click("dialog >> text=Redo all the breaks")

        body = members(downloaded(page, tmp_path, redo))["word/document.xml"].decode()
        assert re.sub("<[^>]*>", "", body.replace("<w:softHyphen/>", "-")).strip() == "La pelo-ta."

        write("P/41MAT.SFM", "\\id MAT\n\\c 1\n\\p " + TEXT)
        write("P/hyphenatedWords.txt", "#Hyphenated Word List v2.0\n*Je=su=krístu\n")
        page.set_input_files("#book-folder", write("P/Settings.xml", "<ScriptureText/>").parent)
        expect(page.locator(".names")).to_have_text("41MAT.SFM", timeout=60_000)
        settle(page)
        read = shown_words(page)
        read_on(page)
        merged = downloaded(page, tmp_path, lambda: page.click("#download")).read_text("utf-8")
        starred = {f"*{each.replace('-', '=').lower()}" for each in [*read, "Je-su-krístu"]}
        assert starred < set(merged.lower().split())


def test_a_page_goes_to_a_speaker_and_comes_back(page, browser, tmp_path, spanish_file):
    with running_app(tmp_path / "home") as address:
        page.goto(address)
        page.set_input_files("#texts", spanish_file)
        click(page, "#learn")
        click(page, "#to-check")
        page.set_input_files("#book", SAMPLES / "book.txt")
        page.wait_for_selector("#rows")
        first = shown_words(page)[0]
        page.click("summary >> text=Ask a speaker")
        sheet = downloaded(page, tmp_path, lambda: page.click("#sheet-page"))
        (elsewhere := browser.new_page()).goto(sheet.as_uri())
        elsewhere.click("#accept")
        with elsewhere.expect_download() as download:
            elsewhere.click("#save")
        download.value.save_as(answers := tmp_path / download.value.suggested_filename)
        page.set_input_files("#returned", answers)
        expect(page.locator("#messages")).to_contain_text("taken as an answer", timeout=60_000)
        assert first not in shown_words(page)


def test_no_word_is_approved_unseen(page, tmp_path, spanish_file):
    page.set_viewport_size({"width": 380, "height": 300})
    with running_app(tmp_path / "home") as address:
        page.goto(address)
        page.set_input_files("#texts", spanish_file)
        click(page, "#learn")
        click(page, "#to-check")
        page.set_input_files("#book", SAMPLES / "book.txt")
        page.wait_for_selector("#rows")
        first = shown_words(page)
        page.dispatch_event("#accept", "click")
        settle(page)
        assert shown_words(page) == first
        for _ in range(2 * len(first)):
            page.keyboard.down("Enter")
        page.keyboard.up("Enter")
        settle(page)
        assert shown_words(page) == first
        for row in page.locator("#rows .tiles").all():
            row.evaluate("(each) => each.scrollIntoView({ block: 'center' })")
            page.wait_for_timeout(800)
        page.dblclick("#accept")
        settle(page)
        click(page, "#to-words")
        assert sorted(page.locator("#words bdi").all_inner_texts()) == sorted(first)


def test_back_forward_and_reloading_keep_the_place(page, tmp_path):
    release, progress = tmp_path / "release", "#busy[open] progress[value='1'][max='4']"
    with running_app(tmp_path / "home", (sys.executable, held_app.__file__, release)) as address:
        page.goto(address)
        settle(page)
        page.evaluate(DROP, ["story.txt", TEXT])
        page.click("#learn")
        page.wait_for_selector(progress)
        page.reload()
        page.wait_for_selector(progress)
        release.touch()
        page.wait_for_selector("#vowels")
        assert "qaa, the code" in page.inner_text("#messages")
        click(page, "#onward")
        for move, heading in [
            (page.go_back, "Are the letters"),
            (page.go_back, "Teach it"),
            (page.go_forward, "Are the letters"),
            (page.reload, "Are the letters"),
            (page.go_forward, "Where may this word"),
        ]:
            move()
            expect(page.locator("h1")).to_contain_text(heading)
            settle(page)
