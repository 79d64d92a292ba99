"""Odd locales, full disks, interruptions and extreme input."""

import os
import random
import signal
import subprocess
import sys
import time

import pytest

import hyphenator
from hyphenator.cli.console import Console
from hyphenator.support import progress

from ..helpers.machine import SAMPLES, run_command

APPLY = [sys.executable, "-m", "hyphenator", "apply", "-m", "en"]


@pytest.mark.parametrize(
    "setting",
    [
        {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"},
        {"PYTHONIOENCODING": "cp1252"},
    ],
)
def test_output_is_utf8_in_any_locale(setting):
    done = run_command("split", "-m", "ru", "молоко", env={**os.environ, **setting})
    assert done.stdout.decode().strip() == "мо-ло-ко"


def test_a_full_disk_leaves_nothing(unix, tmp_path):
    import resource

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (12_000, 12_000))

    done = run_command(
        "build", SAMPLES / "corpus.txt", "--lang", "es", "-o", tmp_path / "out", preexec_fn=limit
    )
    assert done.returncode == 1
    assert b"cannot be written" in done.stderr and b"Traceback" not in done.stderr
    assert list(tmp_path.iterdir()) == []


def test_ctrl_c_leaves_nothing(unix, tmp_path):
    with subprocess.Popen(
        [*APPLY, "-", "-o", tmp_path / "o.txt"],
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
        # A test run in a shell's background would pass on its deafness to the signal.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdin.write(b"table\n" * 200_000)
        process.stdin.flush()
        while not list(tmp_path.iterdir()):
            time.sleep(0.01)
        process.send_signal(signal.SIGINT)
        assert process.communicate()[1] == b"hyphenator: interrupted\n"
    assert list(tmp_path.iterdir()) == []


def test_a_closed_pipe_is_quiet(unix, write):
    source = write("a.txt", "table\n" * 500_000)
    with subprocess.Popen(
        [*APPLY, source, "-o", "-"], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        process.stdout.read(10)
        process.stdout.close()
        assert process.stderr.read() == b""


def test_progress_shows_only_on_a_terminal(monkeypatch):
    steps = [1, 2]
    with progress.listening(Console()):
        assert progress.track(steps, "x") is steps
        monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
        assert type(progress.track(steps, "x")).__name__ == "tqdm"
    assert progress.track(steps, "x") is steps


def test_help_does_not_wait_for_numpy():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "hyphenator", "--help"], capture_output=True
    )
    assert b"review" in done.stdout
    assert b"argparse" in done.stderr and b"numpy" not in done.stderr


@pytest.mark.parametrize("name", ["a.txt", "a.html"])
def test_a_million_letter_word_stays_whole(english, write, name):
    path = write(name, "table " + "banana" * 200_000 + " table")
    assert hyphenator.apply(english, path, in_place=True) == 2


@pytest.mark.filterwarnings("ignore::hyphenator.HyphenatorWarning")
@pytest.mark.parametrize("method", ["auto", "mayer"])
def test_twenty_thousand_signs_and_an_endless_word(write, method):
    chance, signs = random.Random(0), [chr(0x4E00 + n) for n in range(20_000)]
    words = ["".join(chance.choices(signs, k=4)) for _ in range(1000)] + signs
    model = hyphenator.learn(
        write("c.txt", " ".join([*words, "a" * 10**6])), lang="qaa", method=method
    )
    assert model.inspect()["distinct_words"] == len(words)
