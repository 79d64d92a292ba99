"""How long the app takes over a verdict, beside the earlier release in HYPHENATOR_RELEASE."""

import io
import json
import os
import statistics
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from urllib.request import Request, urlopen

from panel import compile_as_installed, data, print_table
from werkzeug.datastructures import FileStorage, MultiDict
from werkzeug.test import encode_multipart

import hyphenator

sys.path.append(str(Path(__file__).resolve().parents[1]))
from tests.helpers.app import entry, running_app
from tests.helpers.books import typeset

ROUNDS = 3
SCREENFULS = 4  # one more would finish the round, and renew the verdict unasked


class Page:
    """Asks what the page asks, and times it."""

    def __init__(self, address: str) -> None:
        self._address, self.view = address.rstrip("/"), dict[str, Any]()

    def seconds(self, action: str, file: Path | None = None, **fields: object) -> float:
        form = MultiDict({"key": self.view.get("key", ""), "step": "check", **fields})
        if file:
            form["files"] = FileStorage(io.BytesIO(file.read_bytes()), file.name)
        boundary, body = encode_multipart(form)
        headers = {"Content-Type": f"multipart/form-data; boundary={boundary}"}
        start = time.perf_counter()
        with urlopen(Request(f"{self._address}/{action}", body, headers)) as reply:
            self.view = json.load(reply)
        return time.perf_counter() - start


def waits(program: Sequence[str], model: Path, book: Path) -> tuple[float, float]:
    """For the first verdict, and the usual one for a new verdict after some answers."""
    with tempfile.TemporaryDirectory() as home, running_app(home, program) as address:
        (page := Page(address)).seconds("begin", model, tag="sw")
        first, later = page.seconds("open_book", book), []
        for _ in range(ROUNDS):
            for _ in range(SCREENFULS):
                page.seconds("screenful", word=list(map(entry, page.view["rows"])))
            later.append(page.seconds("renew"))
    return first, statistics.median(later)


if __name__ == "__main__":
    programs = [(sys.executable, "-m", "hyphenator"), (os.environ["HYPHENATOR_RELEASE"],)]
    compile_as_installed()
    [text], rows = data("corpora/sw.txt"), []
    with tempfile.TemporaryDirectory() as folder:
        saved, book = Path(folder, "sw.hyph"), Path(folder, "book")
        (model := hyphenator.learn(text, lang="sw", for_print=True)).save(saved)
        pdf = typeset("lualatex", text.read_text("utf-8"), model, book, 2, height=160)
        for path in (pdf, text):
            times = zip(*(waits(each, saved, path) for each in programs), strict=True)
            for name, (ours, theirs) in zip(("first", "renewed"), times, strict=True):
                shown = f"{ours:.2f} s", f"{theirs:.2f} s", f"{theirs / ours:.1f} ×"
                rows.append([path.suffix, name, *shown])
    print_table(["Book", "Verdict", "Hyphenator", "Release", "Ratio"], rows)
