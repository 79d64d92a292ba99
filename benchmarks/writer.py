"""How long Writer's Hyphenation menu takes on a book of 300 pages. Needs LibreOffice and Xvfb."""

import sys
import tempfile
import time
from html import escape
from pathlib import Path

from panel import data, print_table

import hyphenator

sys.path.append(str(Path(__file__).parents[1]))
from tests.helpers.odf import document, p
from tests.helpers.writer import PROTOCOL, is_waiting, running_writer

VERSES_IN_A_PARAGRAPH = 4
ANSWERS = 10


def timed(writer, act, is_over=is_waiting):
    """The seconds until the next dialog, and the longest that the window took to answer."""
    before = writer.look()
    start = last = time.perf_counter()
    act()
    longest = 0.0
    while True:
        shown = writer.look()
        writer.wait_for_turn()
        now = time.perf_counter()
        longest, last = max(longest, now - last), now
        if shown != before and is_over(shown):
            return now - start, longest
        time.sleep(0.05)


def measure(writer, book):
    def command(name):
        return timed(writer, lambda: writer.dispatch(PROTOCOL + name))

    def answers(button):
        times = [timed(writer, lambda: writer.press(button)) for _ in range(ANSWERS)]
        return tuple(map(max, zip(*times, strict=True)))

    writer.open(book)
    writer.command("hyphenate")
    yield "Hyphenate this document", timed(writer, lambda: writer.press("OK"))
    writer.close()
    yield "Check hyphens: the first word, straight after that", command("check")
    writer.close("Close")
    writer.open(writer.saved("odt").read_bytes(), "odt")
    yield "The first word, straight after opening the book", command("check")
    yield f"The next word after Accept, the slowest of {ANSWERS}", answers("Accept")
    yield f"The next word after Keep whole, the slowest of {ANSWERS}", answers("Keep whole")
    writer.close("Close")
    print(writer.evaluate("view.PageCount"), "pages", file=sys.stderr)
    writer.dispatch(PROTOCOL + "insert")
    writer.wait(lambda shown: shown and shown["is_progress"])
    time.sleep(10)
    yield (
        "Cancel, 10 s into Insert soft hyphens",
        timed(writer, lambda: writer.press("Cancel"), lambda shown: not shown),
    )
    for name in ("insert", "remove"):
        yield f"{name.title()} soft hyphens", command(name)
        print(writer.close(), file=sys.stderr)


if __name__ == "__main__":
    [corpus] = data("corpora/cni.txt")
    verses, size = corpus.read_text("utf-8").splitlines(), VERSES_IN_A_PARAGRAPH
    texts = (" ".join(verses[start : start + size]) for start in range(0, len(verses), size))
    book = document("".join(p(escape(text)) for text in texts), width="19cm", height="25cm")
    model = hyphenator.learn(corpus, lang="cni-PE")
    with tempfile.TemporaryDirectory() as folder:
        files = [*model.export("libreoffice", folder), *model.export("libreoffice-tools", folder)]
        with running_writer(files) as writer:
            rows = []
            for name, times in measure(writer, book):
                rows.append([name, *times])
                print(*rows[-1], file=sys.stderr)
    print_table(["Work", "Seconds", "Longest wait for the window"], rows)
