"""What only Windows does. tests/wine runs these on Windows Python."""

import _winapi
import os
import runpy
import subprocess
import sys
import threading
import winreg
from contextlib import contextmanager
from pathlib import Path

import pytest

import hyphenator
from hyphenator.support import patience
from hyphenator.support.paths import reachable, readable

from ..helpers.app import Tab
from ..helpers.machine import ROOT, SAMPLES, run_command

CORPUS = SAMPLES / "corpus.txt"
EXTENDED = "\\\\?\\"
SHARES_READING = 1


@contextmanager
def held(path, sharing=SHARES_READING):
    """As Word holds a document. It gives a function that lets go sooner."""
    handles = [
        _winapi.CreateFile(str(path), _winapi.GENERIC_READ, sharing, 0, _winapi.OPEN_EXISTING, 0, 0)
    ]

    def release():
        while handles:
            _winapi.CloseHandle(handles.pop())

    try:
        yield release
    finally:
        release()


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(patience, "_PAUSES", [0])


def test_a_file_that_is_held_is_named_and_stays_whole(cli, write, impatient):
    path = write("held/a.txt", "table")
    with held(path):
        cli("apply", "-m", "en", path, "--in-place").refused("a.txt", "close any program")
        assert cli("apply", "-m", "en", path, "-o", "-").out == "ta\xadble"
    with held(path, sharing=0):
        cli("apply", "-m", "en", path, "-o", "-").refused("a.txt", "close any program")
    assert list(path.parent.iterdir()) == [path] and path.read_bytes() == b"table"


def test_a_file_that_is_held_for_a_moment_is_waited_for(english, write):
    with held(path := write("a.txt", "table")) as release:
        (timer := threading.Timer(1, release)).start()
        hyphenator.apply(english, path, in_place=True)
        timer.join()
    assert path.read_text("utf-8") == "ta\xadble"


def test_an_export_that_is_held_loses_no_answer_and_is_renewed_later(
    cli, write, tmp_path, impatient
):
    hyphenator.build(CORPUS, out := tmp_path / "out", lang="es")
    with held(out / "hyph_es.dic"):
        done = cli("teach", "-m", out, write("a.txt", "pelo-ta"))
    assert done.status == 1 and "hyph_es.dic: cannot be written" in done.err
    assert cli("teach", "-m", out).status == 0
    assert cli("split", "-m", out / "hyph_es.dic", "pelota").out == "pelo-ta\n"
    assert not [*out.glob("*-earlier*"), *out.glob("*.tmp")]


def test_the_app_says_so_if_its_log_is_held(spanish_file, tmp_path, monkeypatch, impatient):
    monkeypatch.setenv("HYPHENATOR_HOME", str(tmp_path))
    (tab := Tab()).begin({"es.hyph": spanish_file.read_bytes()})
    with held(next(tmp_path.rglob("log.tsv"))):
        assert "close any program" in tab.refusal("answer", word="pelo-ta")["text"]
    tab("answer", word="cami-no")
    assert list(tab.words()) == ["cami-no"]


def test_a_path_of_over_260_letters(cli, tmp_path, spanish_file):
    deep = tmp_path.joinpath(*[f"{'Лингвистика y más ' * 3}{n}" for n in range(5)])
    os.makedirs(EXTENDED + str(deep))
    Path(EXTENDED + str(deep), "a.txt").write_bytes(CORPUS.read_bytes())
    Path(EXTENDED + str(deep), "list.txt").write_text("pelo-ta")
    out = deep / "out"
    assert len(str(deep)) > 260
    assert cli("build", deep / "a*.txt", "--lang", "es", "-o", out).status == 0
    assert Path(EXTENDED + str(out), "es.hyph").read_bytes() == spanish_file.read_bytes()
    assert cli("teach", "-m", out, deep / "list.txt").status == 0
    told = cli("apply", "-m", out, deep / "a.txt", "-o", deep / "b.txt").err
    assert EXTENDED in told  # Wine would do without it, but Windows would not
    assert "pelo\xadta" in Path(EXTENDED + str(deep), "b.txt").read_text("utf-8")
    assert readable(str(tmp_path)) == EXTENDED + str(tmp_path)


def test_only_a_long_path_changes_its_form():
    assert [reachable(each) for each in ("-", "C:\\a.txt", "NUL")] == ["-", "C:\\a.txt", "NUL"]
    name = "a" * 250
    assert reachable(f"C:/b/../{name}") == f"{EXTENDED}C:\\{name}"
    assert reachable(f"\\\\host\\share\\{name}") == f"{EXTENDED}UNC\\host\\share\\{name}"


def test_a_pipe_with_code_page_1252(write):
    plain = {k: v for k, v in os.environ.items() if k not in ("PYTHONUTF8", "PYTHONIOENCODING")}
    code = [sys.executable, "-c", "import sys; print(sys.stdout.encoding)"]
    page = subprocess.run(code, env=plain, capture_output=True).stdout.decode().strip()
    if page != "cp1252":
        pytest.skip(f"this Windows has the code page {page}")
    assert run_command("split", "-m", "ru", "молоко", env=plain).stdout.decode() == "мо-ло-ко\r\n"
    refusal = run_command("strip", "李.txt", "-o", "-", env=plain).stderr.decode()
    assert "李.txt: no such file" in refusal
    document = run_command("apply", "-m", "en", "-", "-o", "-", input=b"table\r\n\n", env=plain)
    assert document.stdout.decode() == "ta\xadble\r\n\n"


def test_a_long_users_path_keeps_every_entry(monkeypatch):
    own_key = winreg.CreateKey(winreg.HKEY_CURRENT_USER, name := "Software\\Hyphenator test")
    monkeypatch.setattr(winreg, "CreateKey", lambda root, _: winreg.CreateKeyEx(root, name, 0, 3))
    set_on_path = runpy.run_path(str(ROOT / "packaging/user_path.py"))["set_on_path"]
    old = ";".join(f"%USERPROFILE%\\tool {n}" for n in range(200)) + ";"
    with own_key as key:
        winreg.SetValueEx(key, "Path", 0, winreg.REG_EXPAND_SZ, old)
        for is_wanted, new in ((True, old + ";C:\\H"), (True, old + ";C:\\H"), (False, old)):
            assert set_on_path("C:\\H", is_wanted) == 0
            assert winreg.QueryValueEx(key, "Path") == (new, winreg.REG_EXPAND_SZ)
    winreg.DeleteKey(winreg.HKEY_CURRENT_USER, name)
