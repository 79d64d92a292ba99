"""How long the app takes to show a correction and to check a book, in real Chromium."""

import os
import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path

from panel import data, print_table
from playwright.sync_api import Page, sync_playwright

import hyphenator

sys.path.append(str(Path(__file__).resolve().parents[1]))
from tests.helpers.app import running_app

CORRECTIONS = 20
_READING = 1000  # milliseconds in which the user finds the next word
# Toggles a gap, presses Save, and waits for the frame that shows the word as it was corrected,
# and then for the one that shows the new patterns.
_CORRECT = """async (id) => {
  const word = () => document.getElementById(id).ariaLabel;
  document.querySelector("dialog .gap").click();
  const wanted = document.querySelector("dialog .preview").textContent;
  const [start, old] = [performance.now(), document.getElementById(id)];
  document.getElementById("save").click();
  while (old.isConnected) await new Promise(requestAnimationFrame);
  if (word() !== wanted) throw new Error(`${word()} is not ${wanted}`);
  const shown = performance.now();
  while (document.getElementById("following").textContent) await new Promise(requestAnimationFrame);
  return [shown, performance.now()].map((each) => (each - start) / 1000);
}"""


def starred_list(testament: Path, count: int, folder: Path) -> Path:
    """Words of the text with the model's own breaks, in place of a team's."""
    words = sorted({word for word in testament.read_text("utf-8").split() if word.isalpha()})
    entries = hyphenator.learn(testament, lang=testament.stem).hyphenate_words(
        words[:: len(words) // count][:count], "="
    )
    lines = ["#Hyphenated Word List v2.0", *(f"*{each}" for each in entries)]
    (path := folder / "hyphenatedWords.txt").write_text("\n".join(lines), "utf-8")
    return path


def checking(page: Page, testament: Path) -> list[float]:
    """The usual wait after a screenful of the book, and the wait for a new verdict."""

    def timed(button: str) -> float:
        start = time.perf_counter()
        page.dispatch_event(button, "click")
        page.wait_for_selector("#step[aria-busy=false]")
        return time.perf_counter() - start

    timed("#to-check")
    page.set_input_files("#book", testament)
    page.wait_for_selector("#rows")
    saving = []
    for _ in range(3):
        for _ in range(page.locator("#rows li").count()):
            page.keyboard.press("Enter")
        saving.append(timed("#accept"))
    return [statistics.median(saving), timed("#renew")]


def measured(page: Page, testament: Path, starred: int) -> list[object]:
    with tempfile.TemporaryDirectory() as folder, running_app(Path(folder, "home")) as address:
        lists = [starred_list(testament, starred, Path(folder))] if starred else []
        page.goto(address)
        page.set_input_files("#texts", [testament, *lists])
        page.fill("#tag", testament.stem)
        page.click("#learn")
        page.wait_for_selector("#vowels")
        page.click("#to-preview")
        opening, saving = [], []
        for number in range(CORRECTIONS):
            page.wait_for_selector("#step[aria-busy=false] #after")
            page.wait_for_timeout(_READING)
            start = time.perf_counter()
            page.dispatch_event(f"#after-{number}", "click")
            page.wait_for_selector("#save")
            opening.append(time.perf_counter() - start)
            saving.append(page.evaluate(_CORRECT, f"after-{number}"))
        shown = [f(each) for each in zip(*saving, strict=True) for f in (statistics.median, max)]
        times = (*shown, max(opening), *checking(page, testament))
    return [testament.name, f"{starred:,}", *(f"{each:.2f} s" for each in times)]


if __name__ == "__main__":
    cases = [(data(f"corpora/{tag}.txt")[0], n) for tag in ("cni", "uk") for n in (0, 3000)]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"),
            chromium_sandbox=os.geteuid() != 0,
            args=["--disable-background-networking"],
        )
        page = browser.new_page()
        page.set_default_timeout(600_000)
        rows = [measured(page, *case) for case in cases]
    corrections = ["Correction", "Slowest", "Patterns", "Slowest", "Slowest to open a word"]
    print_table(["Text", "Starred words", *corrections, "Screenful", "New verdict"], rows)
