"""A sheet that is written again, and a command that is stopped while it writes."""

import signal
import subprocess
import sys
import time

import hyphenator

from ..helpers.containers import members
from ..helpers.machine import SAMPLES
from ..helpers.models import toy_model

BOOK = SAMPLES / "book.txt"


def test_a_speakers_notes_outlast_the_next_sheet(spanish, tmp_path):
    for _ in range(2):
        hyphenator.proof(spanish, BOOK, sheet := tmp_path / "sheet.txt", count=5)
    assert [each.name for each in tmp_path.iterdir()] == ["sheet.txt"]
    sheet.write_text(noted := sheet.read_text("utf-8") + "# ask about the first\n", "utf-8")
    hyphenator.proof(spanish, BOOK, sheet, count=5)
    assert (tmp_path / "sheet-earlier.txt").read_text("utf-8") == noted


def test_a_table_is_sized_and_turned_for_arabic(write, tmp_path):
    book = write("a.txt", "كتابكم مكتبتنا")
    hyphenator.proof(toy_model("1ت", "ar"), book, table := tmp_path / "a.docx")
    body = members(table)["word/document.xml"].decode()
    assert '<w:sz w:val="28"/><w:szCs w:val="28"/><w:rtl/>' in body
    assert body.count("<w:bidi/>") == body.count("<w:rtl/>") > 0


def test_a_stopped_command_leaves_no_draft(unix, spanish_file, tmp_path):
    command = [sys.executable, "-m", "hyphenator", "apply", "-m", spanish_file, "--format", "text"]
    with subprocess.Popen([*command, "-", "-o", tmp_path / "a.txt"], stdin=subprocess.PIPE) as run:
        while not list(tmp_path.iterdir()):
            run.stdin.write(BOOK.read_bytes() * 50)
            run.stdin.flush()
            time.sleep(0.05)
        run.send_signal(signal.SIGTERM)
        assert run.wait() == 128 + signal.SIGTERM
    assert list(tmp_path.iterdir()) == []
