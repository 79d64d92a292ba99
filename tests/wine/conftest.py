"""A Windows under Wine, with a screen, a Python, and a user whose name is not all Latin."""

import json
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

from ..helpers.machine import ROOT, program

sys.path.append(str(ROOT / "packaging"))
from wine import Wine, make_python, windows_path

USER = "Иван Peña 李"


def eventually(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.2)
    return result


class Windows:
    path = staticmethod(windows_path)

    def __init__(self, wine, python):
        self.run, self.python, self.environment = wine.run, python, wine.environment
        self.drive = wine.prefix / "drive_c"
        self.local = self.drive / "users" / USER / "AppData/Local"

    def desktop(self, *arguments):
        script = windows_path(Path(__file__).with_name("desktop.py"))
        return json.loads(self.run(self.python, script, *arguments))

    @contextmanager
    def started(self, *command, **settings):
        """As by a double-click, so with no streams."""
        streams = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.DEVNULL)
        environment = self.environment | settings
        with subprocess.Popen(["wine", *command], env=environment, **streams) as process:
            try:
                yield process
            finally:
                process.kill()


@pytest.fixture(scope="session")
def windows_python(tmp_path_factory):
    program("wine"), program("micromamba")
    extras = ["pytest", "pytest-xdist", "hypothesis", "openpyxl"]
    return make_python(tmp_path_factory.mktemp("windows") / "python", extras)


@pytest.fixture(scope="module")
def windows(windows_python, tmp_path_factory):
    command = [
        program("Xvfb"),
        "-displayfd",
        "1",
        "-screen",
        "0",
        "1280x800x24",
        "-nolisten",
        "tcp",
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as screen:
        try:
            display = ":" + screen.stdout.readline().strip()
            wine = Wine(tmp_path_factory.mktemp("wine"), {"USER": USER, "DISPLAY": display})
            with wine.started():
                yield Windows(wine, windows_python)
        finally:
            screen.terminate()
