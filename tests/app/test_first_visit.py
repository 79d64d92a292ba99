"""The sample, the help, one document by itself, and starting the app again."""

import os
import re
import sys
import webbrowser
from urllib.parse import urljoin

import pytest
from lxml import html
from playwright.sync_api import expect

import hyphenator
from hyphenator import app
from hyphenator.app import alerts
from hyphenator.projects import storage
from hyphenator.projects.steps import text
from hyphenator.support import manual

from ..helpers.app import TEXT, Tab, running_app
from ..helpers.containers import members
from ..helpers.machine import SAMPLES, run
from ..helpers.page import click, downloaded, settle

SECRET = "Nuestra-palabra"


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("HYPHENATOR_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    return tmp_path / "home"


def breaks_in(document):
    return members(document)["word/document.xml"].count(b"<w:softHyphen/>")


def test_the_sample_and_the_help(page, home, tmp_path):
    with running_app(home) as address:
        page.goto(address)
        click(page, "#sample")
        assert page.locator("#vowels [data-letter=a]").count() == 1
        with page.expect_popup() as opened:
            page.click("#help")
        (tutorial := opened.value).wait_for_load_state()
        widths = tutorial.eval_on_selector_all("img", "all => all.map(each => each.naturalWidth)")
        assert len(widths) > 3 and all(widths)
        with tutorial.expect_download() as book:
            tutorial.click("a:text('book.docx')")
        assert book.value.path().read_bytes() == (SAMPLES / "book.docx").read_bytes()
        click(page, "#to-start")
        page.fill("#tag", "es")
        page.set_input_files("#texts", SAMPLES / "book.txt")
        click(page, "#learn")  # with no question of adding it to the sample
        assert page.locator("#vowels").count() == 1


def test_every_link_of_the_manual_leads_somewhere():
    sources = manual.sources()
    pages = {n: html.fromstring(manual.rendered(sources[n])) for n in sources if ".html" in n}
    places = {f"/manual/{n}#{each}" for n, page in pages.items() for each in page.xpath("//@id")}
    places |= {f"/manual/{n}" for n in sources} | {f"/samples/{n}" for n in manual.samples()}
    links = {
        urljoin(f"/manual/{name}", each)
        for name, page in pages.items()
        for each in page.xpath("//a/@href")
        if not each.startswith("https:")
    }
    assert len(links) > 40 and links - places == set()


def test_one_document_comes_back_at_once_and_again_after_an_answer(page, home, tmp_path):
    with running_app(home) as address:
        page.goto(address)
        page.set_input_files("#texts", SAMPLES / "book.docx")
        first = downloaded(page, tmp_path, lambda: page.click("#alone"))
        assert f"Added {breaks_in(first)} breaks" in page.inner_text("#messages")
        assert breaks_in(first) > 0 and "too small" in page.inner_text("#step")
        assert re.search(r"(?s)Nobody who knows.*\d to \d+ in 100", page.inner_text("#trust"))
        click(page, "#onward")
        assert page.inner_text("#status").startswith("0 of 20")
        word = page.inner_text("#preview")
        click(page, "#accept")
        click(page, "#to-alone")
        assert "Nobody who knows" not in page.inner_text("#trust")
        second = downloaded(page, tmp_path, lambda: page.click("#corrected"))
        body = members(second)["word/document.xml"].decode().replace("<w:softHyphen/>", "-")
        assert word in re.sub("<[^>]*>", "", body)


def test_only_a_document_is_hyphenated_by_itself_and_it_finds_its_answers_again():
    tab = Tab()
    for files in ({"a.pdf": TEXT}, {"a.txt": TEXT, "b.txt": TEXT}):
        assert tab.refusal("begin_alone", files)["text"] == "Choose one document."
    assert "list of words" in tab.refusal("begin_alone", {"a.txt": "pe-lo-ta\nca-sa"})["text"]
    assert tab("home")["saved"] == []
    key = tab("begin_alone", {"story.txt": TEXT})["key"]
    tab("answer", word="pelo-ta")
    assert "work on story" in tab.refusal("begin_alone", {"story-hyphenated (1).txt": TEXT})["text"]
    assert tab("begin_alone", {"story.txt": TEXT}, into=key)["approved"] == 1
    assert not tab("open_book", {"other.txt": TEXT})["has_document"]
    assert "closes other.txt" in tab.refusal("begin_alone", {"story.txt": TEXT}, into=key)["text"]


def test_a_document_is_told_of_a_dictionary_and_of_having_no_breaks():
    tab = Tab()
    assert tab("begin_alone", {"story.txt": TEXT})["dictionary"] == "Spanish"
    assert not tab("alone_with_dictionary")["can_learn"] and not tab.view["dictionary"]
    assert tab.file("checked_document", number=0).decode() == hyphenator.load("es").hyphenate(TEXT)
    assert not tab("begin_alone", {"thai.txt": "ภาษาไทยเขียนติดกัน " * 50})["has_breaks"]


def start_again(monkeypatch, *arguments):
    """As a click on the icon or on a file does. The address that the browser is given."""
    monkeypatch.setenv("BROWSER", "echo")
    script = "import sys; from hyphenator.app import launch; sys.exit(launch())"
    return run(sys.executable, "-c", script, *arguments).split()[-1]


def test_a_second_start_brings_back_the_page_or_opens_a_file(unix, page, home, monkeypatch):
    with running_app(home) as address:
        page.goto(address)
        page.set_input_files("#texts", SAMPLES / "corpus.txt")
        click(page, "#learn")
        click(page, "#to-text")
        shared = downloaded(page, home.parent, lambda: page.click("#share"))
        click(page, "#to-questions")
        page.goto("about:blank")
        page.goto(start_again(monkeypatch))
        expect(page.locator("#status")).to_contain_text("0 of 20")
        page.goto("about:blank")
        page.goto(start_again(monkeypatch, shared))
        page.click("dialog >> text=Add to it")
        settle(page)
        assert len(storage.listing()) == 1
        page.goto("about:blank")
        page.goto(start_again(monkeypatch, SAMPLES / "book.docx"))
        expect(page.locator("#alone")).to_be_visible()


@pytest.fixture
def alerted(monkeypatch):
    messages = []
    monkeypatch.setattr(app, "alert", messages.append)
    monkeypatch.setattr(sys, "argv", ["hyphenator-app"])
    monkeypatch.setattr(alerts, "_system_language", lambda: "en_GB")
    return messages


def test_with_no_browser_a_message_gives_the_address(alerted, home, monkeypatch):
    monkeypatch.setattr(webbrowser, "open", lambda address: False)
    monkeypatch.setattr(alerts, "_system_language", lambda: "fr_FR")
    monkeypatch.setattr(app.threading.Thread, "start", app.threading.Thread.run)
    with running_app(home) as address:
        assert app.launch() == 0
    assert "aucun navigateur" in alerted[0] and address in alerted[0]


def test_a_start_that_fails_says_why(alerted, home, write, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["app", os.fspath(write("a.hyphenator", "PK"))])
    assert app.launch() == 1 and "damaged" in alerted.pop()
    assert not (home / "error-log.txt").exists()
    monkeypatch.setattr(app, "serve", lambda *_, **__: {}[SECRET])
    assert app.launch() == 1 and "error-log.txt" in alerted.pop()
    assert "KeyError" in (home / "error-log.txt").read_text("utf-8")


def test_an_unexpected_error_leaves_a_log_with_none_of_the_users_text(cli, home, monkeypatch):
    def fail(*arguments, **options):
        try:
            open(home / SECRET)  # noqa: SIM115
        except OSError:
            int(SECRET)

    (tab := Tab()).begin()
    monkeypatch.setattr(text, "rename", fail)
    log = home / "error-log.txt"
    assert os.fspath(log) in tab.refusal("rename", name=SECRET)["text"]
    monkeypatch.setattr(hyphenator.Model, "explain", fail)
    with pytest.raises(ValueError, match="error-log"):
        cli("explain", "-m", "es", SECRET)
    written = log.read_text("utf-8")
    assert written.count("ValueError\n") == written.count("Caused by FileNotFoundError 2") == 2
    assert "hyphenator.app.actions, line" in written
    assert SECRET not in written and not re.search(r"[/\\]", written)
