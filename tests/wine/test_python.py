"""Our own tests of files, locks, paths, encodings and processes, on Windows Python."""

import os
import pty
import re
import select
import subprocess
import tty

import pytest

from ..helpers.machine import ROOT, SAMPLES
from .conftest import USER

TESTS = [
    "on_windows",
    "support",
    "cli",
    "hosts",
    "model",
    "app/test_server.py",
    "documents/test_folders.py",
    "plugins/documents/test_formats.py",
    "plugins/hosts/test_file_names.py",
    "plugins/hosts/test_lists.py",
    "projects/test_folder.py",
    "projects/test_saved_work.py",
    "projects/test_teach.py",
    "training/test_corpus.py",
    "training/test_spreadsheets.py",
]
# The installer's own tests do their job, and this Python has no pip.
LEFT_OUT = "not test_the_bundle_does and not test_an_installed_wheel"


@pytest.mark.parametrize("tests", TESTS)
def test_it_passes_on_windows(windows, tests, monkeypatch):
    monkeypatch.chdir(ROOT)
    options = ["-q", "-n0", "--tb=short", "-p", "no:cacheprovider", "-k", LEFT_OUT]
    printed = windows.run(windows.python, "-B", "-m", "pytest", *options, f"tests/{tests}")
    assert re.search(r"\d+ passed", printed)
    assert tests != "on_windows" or "skipped" not in printed


def test_those_tests_run_below_the_users_name(windows):
    script = "import tempfile; print(ascii(tempfile.gettempdir()))"
    assert ascii(USER)[1:-1] in windows.run(windows.python, "-c", script)


def test_a_console_with_code_page_1252_shows_and_takes_any_letter(windows, tmp_path):
    text = (SAMPLES / "corpus.txt").read_text("utf-8").replace("a", "ɨ")
    (corpus := tmp_path / "corpus.txt").write_text(text, "utf-8")
    out, python = windows.path(tmp_path / "out"), windows.path(windows.python)
    windows.run(python, "-m", "hyphenator", "build", windows.path(corpus), "--lang=es", "-o", out)
    terminal, console = pty.openpty()
    tty.setraw(console)
    command = ["wine", "cmd", "/c", f"chcp 1252 && {python} -m hyphenator review -m {out} -n 1"]
    streams = dict.fromkeys(["stdin", "stdout", "stderr"], console)

    def shown_until(pattern):
        shown = b""
        while not (
            found := re.search(
                pattern, re.sub(r"\x1b\[[?\d;]*\w", " ", shown.decode(errors="ignore"))
            )
        ):
            assert select.select([terminal], [], [], 120)[0], shown
            shown += os.read(terminal, 4096)
        return found

    with subprocess.Popen(command, env=windows.environment, **streams) as process:
        try:
            word = shown_until(r"1/1\W+([\w-]*ɨ[\w-]*)\s")[1].replace("-", "")
            os.write(terminal, f"{word[:2]}-{word[2:]}\r".encode())
            shown_until("approved")
            assert process.wait(120) == 0
        finally:
            process.kill()
    assert f"\t{word[:2]}-{word[2:]}\t" in next(tmp_path.rglob("log.tsv")).read_text("utf-8")
    os.close(terminal), os.close(console)
