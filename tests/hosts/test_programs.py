"""What a program that we start inherits, and how its output is read. Windows is imitated."""

import ctypes
import locale
import os
import subprocess
import sys
import webbrowser
from types import SimpleNamespace

import pytest
from hyphenator_plugins.hosts.latex import install as installer

import hyphenator
from hyphenator import HyphenatorError, app
from hyphenator.hosts import programs
from hyphenator.hosts.programs import run_program
from hyphenator.support import bundled

from ..helpers.machine import program, require
from ..helpers.models import toy_model


def python(script):
    return run_program(sys.executable, "-c", f"import os, sys; {script}", remedy="try again")


@pytest.fixture
def bundle(tmp_path, monkeypatch):
    """As PyInstaller leaves the process."""
    monkeypatch.setattr(sys, "_MEIPASS", folder := str(tmp_path / "_internal"), raising=False)
    monkeypatch.setenv("LD_LIBRARY_PATH", folder)
    os.mkdir(folder)
    return folder


@pytest.mark.parametrize("own", [[], ["/opt/lib"]])
def test_a_program_gets_the_users_library_path(bundle, monkeypatch, own):
    monkeypatch.setenv("LD_LIBRARY_PATH", os.pathsep.join([bundle, *own]))
    for _ in range(2):
        assert python("print(os.environ.get('LD_LIBRARY_PATH'))") == (own or ["None"])


def test_so_does_the_browser(bundle, tmp_path, monkeypatch):
    seen = []

    def start(stop, keeper):
        def browse(address):
            seen.append(os.environ.get("LD_LIBRARY_PATH"))
            stop()
            return True

        monkeypatch.setattr(webbrowser, "open", browse)
        return "address"

    monkeypatch.setenv("HYPHENATOR_HOME", str(tmp_path / "home"))
    monkeypatch.setattr(app, "_start", start)
    app.serve(print, opens_browser=True)
    assert seen == [None]


def test_windows_keeps_the_bundles_libraries_for_us_alone(bundle, monkeypatch):
    calls = []
    windll = SimpleNamespace(kernel32=SimpleNamespace(SetDllDirectoryW=calls.append))
    monkeypatch.setattr(bundled, "sys", SimpleNamespace(platform="win32", _MEIPASS=bundle))
    monkeypatch.setattr(os, "add_dll_directory", calls.append, raising=False)
    monkeypatch.setattr(ctypes, "windll", windll, raising=False)
    bundled.hide_bundled_libraries()
    assert calls == [bundle, None]


def test_windows_opens_no_console(monkeypatch):
    def run(command, creationflags, **_):
        return subprocess.CompletedProcess(command, 0, b"%x" % creationflags)

    monkeypatch.setattr(subprocess, "CREATE_NO_WINDOW", 0x8000000, raising=False)
    monkeypatch.setattr(subprocess, "run", run)
    assert python("") == ["8000000"]


def test_windows_programs_print_utf8_or_the_code_page(monkeypatch):
    monkeypatch.setattr(programs, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(locale, "getencoding", lambda: "cp1252")
    printed = b"".join("C:/Users/José\r\n".encode(each) for each in ("utf-8", "cp1252"))
    assert python(f"sys.stdout.buffer.write({printed})") == ["C:/Users/José"] * 2


def test_last_words_in_any_encoding_can_be_printed():
    with pytest.raises(HyphenatorError, match=r"failed \(Jos. is away\); try again") as caught:
        python(r"sys.stderr.buffer.write(b'Jos\xe9\nis away'); sys.exit(1)")
    assert str(caught.value).encode()


@pytest.mark.filterwarnings("ignore:XeLaTeX and pdfLaTeX")
@pytest.mark.parametrize("encoding", ["utf-8", "latin-1"])
def test_install_finds_a_tex_tree_with_an_accent(encoding, tmp_path, monkeypatch):
    program("fmtutil-user")
    require(encoding == "utf-8" or sys.platform == "linux", "file names in any encoding")
    home = tmp_path / os.fsdecode("José Peña".encode(encoding))
    for tree in ("TEXMFHOME", "TEXMFVAR", "TEXMFCONFIG"):
        monkeypatch.setenv(tree, str(home / tree))
    monkeypatch.setattr(installer._Installation, "build_formats", lambda self: None)
    hyphenator.install(toy_model("1t"), "latex")
    assert list(tmp_path.iterdir()) == [home]
    assert installer._kpsewhich("hyphenate-qaa.sty") == [next(home.rglob("*.sty")).as_posix()]
    hyphenator.install(toy_model("1t"), "latex", undo=True)
    assert not any(path.is_file() for path in home.rglob("*"))
