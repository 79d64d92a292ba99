"""The real app, in a process of its own or in the test's."""

import base64
import io
import os
import re
import subprocess
import sys
from contextlib import contextmanager

from hyphenator.app import routes

from .machine import SAMPLES

TEXT = (SAMPLES / "corpus.txt").read_text("utf-8")


@contextmanager
def running_app(home, program=(sys.executable, "-m", "hyphenator")):
    """Its address. It is killed, as in a crash."""
    environment = {**os.environ, "HYPHENATOR_HOME": str(home)}
    command = [*program, "app", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as process:
        try:
            yield process.stdout.readline().strip()
        finally:
            process.kill()


class Tab:
    """Asks what the page asks, of a server of its own, and remembers the last view."""

    def __init__(self, **view):
        app = routes.create_app("token", print)
        app.config["ADDRESS"] = "localhost"
        self.client, self.view = app.test_client(), view

    def send(self, action, files=None, **fields):
        known = {key: self.view[key] for key in ("key", "step", "undo") if self.view.get(key)}
        sent = [
            (io.BytesIO(data.encode() if isinstance(data, str) else data), name)
            for name, data in (files or {}).items()
        ]
        with self.client.post(
            f"/token/{action}", data=known | fields | {"files": sent}
        ) as response:
            response.request.environ["wsgi.input"].close()
            assert response.is_json, response.text
            if "step" in response.json:
                self.view = response.json
            return response.json

    def __call__(self, action, files=None, **fields):
        reply = self.send(action, files, **fields)
        assert "error" not in reply, reply
        return reply

    def refusal(self, action, files=None, **fields):
        return self.send(action, files, **fields)["error"]

    def begin(self, files=None, **fields):
        return self("begin", files or {"story.txt": TEXT}, **{"tag": "es", **fields})

    def previewed(self, text):
        # In turns, since the preview shows only so much at once.
        turns = re.findall(r".{1,4000}(?:\s|\Z)", text, re.DOTALL)
        parts = [part for turn in turns for part in self("attempt", text=turn)["parts"]]
        return "".join(part if isinstance(part, str) else "-".join(part) for part in parts)

    def file(self, action, files=None, **fields):
        return base64.b64decode(self(action, files, **fields)["data"])

    def printed(self, text):
        """What a document gets. The preview must agree."""
        result = self.file("document", {"a.txt": text}).decode().replace("\xad", "-")
        assert self.previewed(text) == result
        return result

    def words(self, search=""):
        return {row["entry"]: row["kind"] for row in self("search", search=search)["rows"]}


def said(reply):
    return " ".join(each["text"] for each in reply["notices"])


def remedies(notice):
    return {each["label"]: each for each in notice["remedies"]}


def entry(row):
    """A word's tiles with the hyphens that are guessed."""
    marks = [*row["guess"], False]
    return "".join(tile + "-" * mark for tile, mark in zip(row["tiles"], marks, strict=True))
