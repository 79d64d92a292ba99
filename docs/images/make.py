"""Make the README's picture, with Chromium: `python -m docs.images.make`."""

import os
import shutil
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.helpers.app import running_app
from tests.helpers.machine import SAMPLES

if __name__ == "__main__":
    with (
        tempfile.TemporaryDirectory() as home,
        running_app(home) as address,
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), chromium_sandbox=os.geteuid() != 0
        )
        page = browser.new_page(viewport={"width": 900, "height": 520})
        page.goto(address)
        page.set_input_files("#texts", SAMPLES / "corpus.txt")
        page.fill("#name", "Español")
        page.fill("#tag", "es")
        for button in ("#learn", "#onward"):
            page.click(button)
            page.wait_for_selector("#step[aria-busy=false]")
        page.screenshot(path=Path(__file__).with_name("app.png"))
