"""The report and the review page, in real Chromium."""

import json
import re

import pyphen
import pytest

import hyphenator

from ..helpers.chromium import stalling
from ..helpers.firefox import firefox
from ..helpers.machine import SAMPLES

CORPUS = SAMPLES / "corpus.txt"
PHONE = {"width": 360, "height": 740}


def asked(model, path, **options):
    model.review(path, **options)
    return [line.replace("-", "") for line in path.read_text("utf-8").splitlines()]


def test_the_choice_is_varied_limited_and_never_repeated(spanish, tmp_path, write):
    first = asked(spanish, tmp_path / "1.txt", count=30)
    assert len(set(first)) == 30
    clusters = {each for word in first for each in re.findall("[^aeiouáéíóú]{2,}", word)}
    assert len(clusters) >= 20
    again = hyphenator.learn(CORPUS, examples=tmp_path / "1.txt", lang="es")
    assert not set(asked(again, tmp_path / "2.txt", count=300)) & set(first)
    pool = write("pool.txt", "patata\nabstracto\nsol\n")
    assert sorted(asked(spanish, tmp_path / "3.txt", words=pool)) == ["abstracto", "patata"]


def test_a_later_round_says_what_its_answers_did(cli, write, tmp_path):
    rounds = [
        "--examples",
        write("1.txt", "pe-lo-ta"),
        "--examples",
        write("2.txt", "ba-rro\ncam-pa-na\ntie-rra"),
    ]
    said = cli("learn", CORPUS, *rounds, "--lang", "es", "-o", tmp_path / "m").err
    assert "1 of 3 guesses were right" in said
    assert 1 < int(re.search(r"changed (\d+) of", said)[1]) < 100


@pytest.fixture
def page(browser):
    context = browser.new_context(viewport=PHONE, offline=True)
    page = context.new_page()
    errors = []
    page.on("pageerror", errors.append)
    yield page
    context.close()
    assert errors == []


def save(page, path):
    with page.expect_download() as download:
        page.click("#save")
    download.value.save_as(path)
    return path.read_text("utf-8-sig").splitlines()[1:]


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_a_correction_reaches_the_dictionary(page, spanish, tmp_path):
    spanish.review(tmp_path / "review.html", count=5)
    page.goto((tmp_path / "review.html").as_uri())
    guess = page.inner_text("#preview")
    assert guess == spanish.hyphenate(guess.replace("-", ""), "-")
    page.locator(".gap").nth(1).click()
    correction = page.inner_text("#preview")
    assert correction != guess
    assert fits(page)
    page.click("#accept")
    page.click("#skip")
    page.locator(".gap").first.click()
    page.reload()
    assert page.inner_text("#status") == "Word 3 of 5. 1 answered."
    assert save(page, tmp_path / "answers.txt") == [correction]

    model = hyphenator.learn(CORPUS, examples=tmp_path / "answers.txt", lang="es")
    [path] = model.export("hunspell", tmp_path)
    assert (
        pyphen.Pyphen(filename=path, cache=False).inserted(correction.replace("-", ""))
        == correction
    )


def test_a_double_click_answers_one_word(page, spanish, tmp_path):
    spanish.review(path := tmp_path / "review.html", count=5)
    page.goto(path.as_uri())
    page.dblclick("#accept")
    assert page.inner_text("#status") == "Word 2 of 5. 1 answered."


def test_a_busy_browser_loses_no_answer(unix, page, browser, spanish, tmp_path):
    """A page that asks for its storage too early finds it empty in one load of four."""
    spanish.review(path := tmp_path / "review.html", count=5)
    page.goto(path.as_uri())
    page.click("#accept")
    with stalling(browser):
        for _ in range(20):
            page.reload()
            assert page.inner_text("#status") == "Word 2 of 5. 1 answered."


def test_firefox_keeps_the_answers_too(spanish, tmp_path):
    spanish.review(path := tmp_path / "review.html", count=5)
    with firefox(tmp_path / "firefox", PHONE["width"]) as page:
        page.goto(path.as_uri())
        page.press("Enter")
        page.goto("about:blank")
        page.goto(path.as_uri())
        assert page.text("#status") == "Word 2 of 5. 1 answered."
        assert page.value("document.querySelector('#forgetful').hidden")


def test_the_keyboard_alone(page, spanish, tmp_path, write):
    spanish.review(tmp_path / "review.html", words=write("w.txt", "patatas sal"))
    page.goto((tmp_path / "review.html").as_uri())
    for key in ["s", "Backspace", "ArrowRight", "Space", "ArrowLeft", "Space", "Enter"]:
        page.keyboard.press(key)
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    assert download.value.path().read_text("utf-8-sig").splitlines()[1:] == ["pat-a-tas"]


@pytest.mark.filterwarnings("ignore::hyphenator.HyphenatorWarning")
def test_right_to_left_text_and_marks(page, tmp_path, write):
    hyphenator.learn(write("c.txt", "مَكْتَبَةٌ"), lang="ar").review(tmp_path / "review.html")
    page.goto((tmp_path / "review.html").as_uri())
    tiles = page.locator("#tiles span").all()
    assert [tile.text_content() for tile in tiles] == ["مَكْ\u200d", "\u200dتَ\u200d", "\u200dبَةٌ"]
    assert tiles[0].bounding_box()["x"] > tiles[1].bounding_box()["x"]
    page.keyboard.press("ArrowLeft")
    assert page.evaluate("document.activeElement.ariaLabel") == "مَكْتَ-بَةٌ"


def test_the_report_and_that_text_stays_text(page, cli, tmp_path, write):
    markup = "<script>throw'ran'</script><img/src=x>"
    corpus = write("c.txt", "Texto: " + CORPUS.read_text("utf-8").replace(". ", f". {markup} "))
    cli("build", corpus, "--lang", "es", "--name", markup, "--letters", "<>", "-o", tmp_path)
    page.goto((tmp_path / "report.html").as_uri())
    assert page.locator("script, img").count() == 0
    plain, hyphenated = page.locator(".column").all_text_contents()
    assert markup in plain == hyphenated.replace("\xad", "") != hyphenated
    assert page.locator(".letters .sure bdi").all_text_contents()[:2] in (["a", "e"], ["e", "a"])
    assert page.locator(".bar").count() > 10
    assert "n-t" in page.inner_text(".cuts")
    for path in tmp_path.iterdir():
        assert path.name in page.inner_text("dl") or path.name in ("report.html", "c.txt")
    assert fits(page)

    cli(
        "review",
        "-m",
        tmp_path / "es.hyph",
        "--from",
        write("w.txt", "a<script>aa"),
        "-o",
        tmp_path / "r.html",
    )
    page.goto((tmp_path / "r.html").as_uri())
    assert page.inner_text("#preview").replace("-", "") == "a<script>aa"
    assert len(json.loads(page.text_content("#data"))["questions"]) == 1


def test_a_corrected_list_is_not_overwritten(cli, spanish_file, write):
    cli("review", "-m", spanish_file, "-o", write("asked.txt", "pel-ota")).refused("corrections")
