"""The page and the review sheet in other languages, in real Chromium."""

import re

import pytest
from playwright.sync_api import expect

from hyphenator.review.sheets import Sheet, review_page
from hyphenator.support.translation import speaking

from ..helpers.app import TEXT, running_app

WIDTH = 360


@pytest.fixture
def page(browser):
    context = browser.new_context(locale="es-PE", viewport={"width": WIDTH, "height": 800})
    page, faults = context.new_page(), []
    page.on("pageerror", faults.append)
    yield page
    context.close()
    assert faults == []


def settle(page):
    page.wait_for_selector("#step[aria-busy=false]")
    assert page.evaluate("document.documentElement.scrollWidth") <= WIDTH


def learn(page, name, data):
    file = {"name": name, "mimeType": "text/plain", "buffer": data}
    page.locator("input[type=file]").first.set_input_files(file)
    page.click("#learn")
    settle(page)


def switch(page, language):
    page.select_option("#page-language", language)
    expect(page.locator("html")).to_have_attribute("lang", language)
    settle(page)


def test_a_spanish_browser_and_a_switch_that_outlasts_the_app(page, tmp_path):
    with running_app(tmp_path) as address:
        page.goto(address)
        expect(page.locator("h1")).to_have_text("Enséñele a dividir las palabras de su lengua")
        expect(page.locator("html")).to_have_attribute("lang", "es")
        page.fill("#tag", "es")
        learn(page, "{a}`.pdf", b"%PDF-1.4 no")
        expect(page.locator("#messages")).to_contain_text("{a}`.pdf: este PDF está dañado")
        page.reload()
        page.fill("#tag", "es")
        learn(page, "a.txt", TEXT.encode())
        for language, heading in {"id": "Apakah huruf", "fr": "Les lettres sont-elles"}.items():
            page.click("#to-letters")
            settle(page)
            switch(page, language)
            expect(page.locator("h1")).to_contain_text(heading)
            for step in page.locator("#steps button, #to-words").all():
                step.click()
                settle(page)
        page.click("#to-text")
        expect(page.locator("#step")).to_contain_text(re.compile(r"a lu \d\s\d{3} mots\."))
    with running_app(tmp_path) as address:
        page.goto(address)
        expect(page.locator("#quit")).to_have_text("Quitter")
        switch(page, "en")
        expect(page.locator("#quit")).to_have_text("Quit")


def test_a_review_sheet_in_french(page, model, write):
    with speaking("fr"):
        page.goto(write("a.html", review_page(model, Sheet(["camino", "casa"]))).as_uri())
    expect(page.locator("html")).to_have_attribute("lang", "fr")
    expect(page.locator("b")).to_have_text(["Accepter", "Passer"])
    page.click("#accept")
    expect(page.locator("#status")).to_have_text("Mot 2 sur 2. Réponses : 1.")
