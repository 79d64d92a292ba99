"""Make the pictures of the README and the tutorial, with Chromium: `python -m docs.images.make`."""

import os
import shutil
import tempfile
from pathlib import Path

from playwright.sync_api import Locator, Page, sync_playwright

import hyphenator
from tests.helpers.app import TEXT, running_app
from tests.helpers.books import typeset
from tests.helpers.machine import SAMPLES

WIDTH = 900
# The built-in dictionary stands in for a speaker.
SPEAKER = hyphenator.load("es")


def click(page: Page, target: str) -> None:
    page.click(target)
    page.wait_for_selector("#step[aria-busy=false]")


def picture(page: Page, name: str, top: str, bottom: str) -> None:
    page.mouse.move(0, 0)
    first, last = (page.locator(each).first.bounding_box() for each in (top, bottom))
    assert first and last
    start = max(first["y"] - 12, 0)
    clip = {"x": 0, "y": start, "width": WIDTH, "height": last["y"] + last["height"] + 8 - start}
    page.screenshot(path=Path(__file__).with_name(f"{name}.png"), clip=clip)


def divide(tiles: Locator) -> None:
    """Each gap's label is the word with a hyphen in that gap."""
    for gap in tiles.locator(".gap").all():
        head, tail = str(gap.get_attribute("aria-label")).split("-")
        pieces = SPEAKER.hyphenate(head + tail, "-").split("-")
        is_break = any("".join(pieces[:n]) == head for n in range(len(pieces)))
        if is_break != (gap.get_attribute("aria-pressed") == "true"):
            gap.click()


def walk(page: Page, folder: Path) -> None:
    (texts := folder / "Stories").mkdir()
    for name in ("corpus.txt", "book.docx"):
        shutil.copy(SAMPLES / name, texts)
    page.set_input_files("#folder", texts)
    page.fill("#name", "Español")
    page.fill("#tag", "es")
    page.wait_for_selector("#use-dictionary")
    picture(page, "text", "header", "#learn")
    click(page, "#learn")
    click(page, "#onward")
    divide(page.locator("#tiles"))
    picture(page, "app", "header", ".keys")
    for _ in range(20):
        divide(page.locator("#tiles"))
        click(page, "#accept")
    click(page, "#to-files")
    picture(page, "files", "h1", ".guide .drop")

    page.click("#program-model")
    with page.expect_download() as download:
        click(page, "#download")
    download.value.save_as(model := folder / "es.hyph")
    click(page, "#to-check")
    page.set_input_files("#book", typeset("typst", TEXT, hyphenator.load(model), folder / "set"))
    page.wait_for_selector("#rows")
    picture(page, "check", "h1", "#rows li:nth-child(4) .context")


if __name__ == "__main__":
    with (
        tempfile.TemporaryDirectory() as folder,
        running_app(Path(folder, "home")) as address,
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"),
            chromium_sandbox=os.geteuid() != 0,
            args=["--disable-background-networking", "--disable-lcd-text"],
        )
        page = browser.new_page(viewport={"width": WIDTH, "height": 1400}, locale="en")
        page.goto(address)
        walk(page, Path(folder))
