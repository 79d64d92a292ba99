"""Double clicks, small windows and the keyboard, in real Chromium."""

import pytest
from playwright.sync_api import expect

from ..helpers.app import TEXT, running_app
from ..helpers.machine import SAMPLES
from ..helpers.page import click, downloaded, settle
from .test_page import DROP


@pytest.fixture
def begun(page, tmp_path, spanish_file):
    with running_app(tmp_path / "home") as address:
        page.goto(address)
        page.set_input_files("#texts", spanish_file)
        click(page, "#learn")
        yield page


def slow_double_click(page, target):
    """Its second half comes after the page has been drawn again."""
    target.hover()
    for count in (1, 2):
        page.mouse.down(click_count=count)
        page.mouse.up(click_count=count)
        settle(page)


def your_words(page):
    click(page, "#to-words")
    return page.locator("#words bdi").all_inner_texts()


def add_words(page, words):
    click(page, "#to-words")
    page.click("text=Add words")
    page.fill("#typed", "\n".join(words))
    click(page, "#add-words")


def test_a_double_click_approves_one_word(begun):
    click(begun, "#to-questions")
    slow_double_click(begun, begun.locator("#accept"))
    assert len(your_words(begun)) == 1


def test_removing_takes_one_word_and_keeps_the_place(begun):
    add_words(begun, [f"{a}a-{b}o" for a in "bcdfglmnprst" for b in "bcdfglmnprst"])
    begun.click("#more-words")
    expect(rows := begun.locator("#words li")).to_have_count(144)
    slow_double_click(begun, rows.nth(120).locator("text=Remove"))
    expect(rows).to_have_count(143)
    expect(rows.nth(120).locator("text=Remove")).to_be_focused()
    expect(rows.nth(120)).to_be_in_viewport()
    for _ in range(3):
        begun.keyboard.down("Enter")
        settle(begun)
    begun.keyboard.up("Enter")
    expect(rows).to_have_count(142)


def test_a_double_click_deletes_one_language(begun):
    for _ in range(2):
        click(begun, "#to-start")
        click(begun, "#sample")
    click(begun, "#to-start")
    assert "0 approved words" in begun.inner_text("#saved li")
    begun.evaluate("document.getElementById('messages').hidden = true")  # so that no row moves
    slow_double_click(begun, begun.locator("#saved >> text=Delete").first)
    assert begun.locator("#saved li").count() == 2


@pytest.mark.parametrize("control", ["#corrected", "#care-careful"])
def test_tapped_gaps_are_not_lost_in_silence(begun, tmp_path, control):
    click(begun, "#to-check")
    begun.set_input_files("#book", SAMPLES / "book.txt")
    begun.locator("#rows .gap").first.click()
    tapped = begun.inner_text("#rows .preview")
    begun.click(control)
    begun.click("dialog[open] >> text=Cancel")
    assert begun.inner_text("#rows .preview") == tapped
    begun.click(control)
    saving = begun.locator("text=Save my changes")
    if control == "#corrected":
        book = downloaded(begun, tmp_path, saving.click).read_text("utf-8")
        assert tapped.lower() in book.replace("\xad", "-").lower()
    else:
        saving.click()
        expect(begun.locator("#care-careful")).to_be_checked()
        settle(begun)
    assert your_words(begun) == [tapped]


def test_quitting_asks_about_tapped_gaps(begun, tmp_path):
    click(begun, "#to-check")
    begun.set_input_files("#book", SAMPLES / "book.txt")
    begun.locator("#rows .gap").first.click()
    tapped = begun.inner_text("#rows .preview")
    begun.click("#quit")
    begun.click("dialog[open] >> text=Cancel")
    begun.click("#quit")
    begun.click("text=Save my changes")
    expect(begun.locator("h1")).to_have_text("Hyphenator has stopped")
    [log] = (tmp_path / "home").rglob("log.tsv")
    assert f"answer\t{tapped}\t" in log.read_text("utf-8")


def test_the_browsers_back_button_asks_once_about_tapped_gaps(begun):
    click(begun, "#to-check")
    begun.set_input_files("#book", SAMPLES / "book.txt")
    begun.locator("#rows .gap").first.click()
    address, tapped = begun.url, begun.inner_text("#rows .preview")
    begun.go_back()
    begun.click("dialog[open] >> text=Cancel")
    expect(begun).to_have_url(address)
    expect(begun.locator("dialog[open]")).to_have_count(0)
    assert begun.inner_text("#rows .preview") == tapped
    begun.go_back()
    begun.click("text=Save my changes")
    expect(begun.locator("#rows")).to_have_count(0)
    settle(begun)
    assert your_words(begun) == [tapped]


def test_a_row_that_was_out_of_view_is_named(begun):
    begun.set_viewport_size({"width": 380, "height": 300})
    click(begun, "#to-check")
    begun.set_input_files("#book", SAMPLES / "book.txt")
    begun.wait_for_selector("#rows")
    begun.dispatch_event("#accept", "click")
    expect(begun.locator("#unseen")).to_be_in_viewport()


def test_enter_accepts_no_word_that_is_out_of_view(begun):
    begun.set_viewport_size({"width": 380, "height": 420})
    click(begun, "#to-questions")
    expect(begun.locator("#tiles")).to_be_in_viewport(ratio=1)
    begun.evaluate("scrollTo(0, 0)")
    expect(begun.locator("#tiles")).not_to_be_in_viewport(ratio=1)
    for answered in (0, 1):
        begun.keyboard.press("Enter")
        settle(begun)
        expect(begun.locator("#tiles")).to_be_in_viewport(ratio=1)
        assert begun.inner_text("#status").startswith(f"{answered} of 20")


def test_a_second_drop_adds_to_the_first(page, tmp_path):
    with running_app(tmp_path / "home") as address:
        page.goto(address)
        settle(page)
        for name in ("a.txt", "b.txt", "a.txt"):
            page.evaluate(DROP, [name, TEXT])
        expect(page.locator(".chosen")).to_have_text("Chosen: 2 files")
        page.click("#choose-afresh")
        page.evaluate(DROP, ["c.txt", TEXT])
        expect(page.locator(".chosen")).to_have_text("Chosen: c.txt")
        page.fill("#name", "Xyzzy")
        expect(page.locator("#no-match")).to_be_visible()


def test_the_arrow_keys_browse_the_pages_languages(page, tmp_path):
    with running_app(tmp_path / "home") as address:
        page.goto(address)
        settle(page)
        page.focus("#page-language")
        for _ in range(2):
            page.keyboard.press("ArrowDown")
            page.wait_for_timeout(300)
        expect(page.locator("html")).to_have_attribute("lang", "en")
        chosen = page.input_value("#page-language")
        page.keyboard.press("Enter")
        expect(page.locator("html")).to_have_attribute("lang", chosen)
