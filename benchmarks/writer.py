"""How long Writer's Hyphenation menu takes on a book of 300 pages. Needs LibreOffice and Xvfb."""

import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from html import escape
from itertools import cycle
from pathlib import Path

from panel import data, print_table

import hyphenator

sys.path.append(str(Path(__file__).parents[1]))
from tests.helpers.machine import program, run
from tests.helpers.odf import document, p
from tests.helpers.writer import PROTOCOL, is_waiting, running_writer

VERSES_IN_A_PARAGRAPH = 4
ANSWERS = 10
LATE = 0.8


@contextmanager
def moving_mouse(writer):
    """Writer lays out the book when it is idle, and stops that only for a mouse or a key."""
    is_over = threading.Event()

    def move():
        for place in cycle((5, 6)):
            if is_over.wait(0.1):
                return
            run(program("xdotool"), "mousemove", place, 400, **writer.options)

    with ThreadPoolExecutor() as hand:
        moving = hand.submit(move)
        try:
            yield
        finally:
            is_over.set()
        moving.result()


def timed(writer, act, is_over=None):
    """The seconds until the next dialog or `is_over`, and the longest wait for the window."""
    before = writer.look()
    start = last = time.perf_counter()
    act()
    longest = 0.0
    while True:
        shown = writer.look()
        writer.wait_for_turn()
        now = time.perf_counter()
        longest, last = max(longest, now - last), now
        if (not shown and is_over()) if is_over else (shown != before and is_waiting(shown)):
            return now - start, longest
        time.sleep(0.05)


def measure(writer, book):
    def command(name):
        return timed(writer, lambda: writer.dispatch(PROTOCOL + name))

    def answers(button):
        times = [timed(writer, lambda: writer.press(button)) for _ in range(ANSWERS)]
        return tuple(map(max, zip(*times, strict=True)))

    def soft_hyphens():
        return writer.evaluate("document.Text.String.count('\\xad')")

    def history(act, kind="Undo"):
        """Until no step of soft hyphens is left to undo, or to redo."""
        titles = f"str(document.UndoManager.All{kind}ActionTitles)"
        return timed(writer, act, lambda: "soft hyphens" not in writer.evaluate(titles))

    def step(kind, expected):
        times = history(lambda: writer.dispatch(".uno:" + kind), kind)
        assert soft_hyphens() == expected
        return times

    def cancel_late(name):
        before = soft_hyphens()
        writer.dispatch(PROTOCOL + name)
        while abs(soft_hyphens() - before) < LATE * total:
            time.sleep(0.5)
        times = history(lambda: writer.press("Cancel"))
        assert soft_hyphens() == before
        return times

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
    yield "Insert soft hyphens", command("insert")
    print(writer.close(), file=sys.stderr)
    total, softened = soft_hyphens(), writer.saved("odt").read_bytes()
    yield "Undo that", step("Undo", 0)
    yield "Redo it", step("Redo", total)
    step("Undo", 0)
    yield f"Cancel, when {LATE:.0%} are inserted", cancel_late("insert")
    writer.open(softened, "odt")
    yield f"Cancel, when {LATE:.0%} are removed", cancel_late("remove")
    yield "Remove soft hyphens", command("remove")
    print(writer.close(), file=sys.stderr)
    yield "Undo that", step("Undo", total)
    yield "Redo it", step("Redo", 0)


if __name__ == "__main__":
    [corpus] = data("corpora/cni.txt")
    verses, size = corpus.read_text("utf-8").splitlines(), VERSES_IN_A_PARAGRAPH
    texts = (" ".join(verses[start : start + size]) for start in range(0, len(verses), size))
    book = document("".join(p(escape(text)) for text in texts), width="19cm", height="25cm")
    model = hyphenator.learn(corpus, lang="cni-PE")
    with tempfile.TemporaryDirectory() as folder:
        files = [*model.export("libreoffice", folder), *model.export("libreoffice-tools", folder)]
        with running_writer(files) as writer, moving_mouse(writer):
            rows = []
            for name, times in measure(writer, book):
                rows.append([name, *times])
                print(*rows[-1], file=sys.stderr)
    print_table(["Work", "Seconds", "Longest wait for the window"], rows)
