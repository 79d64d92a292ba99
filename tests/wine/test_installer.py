"""The installer and the portable zip, as a user has them."""

import os
import shutil
import struct
import subprocess
import sys
import zipfile

import pytest
from playwright.sync_api import expect

import hyphenator

from ..helpers.app import TEXT, running_app
from ..helpers.books import typeset
from ..helpers.machine import ROOT, SAMPLES, program, run, shared
from ..helpers.page import click, downloaded, settle
from .conftest import USER, eventually

ENTRY = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\Hyphenator"
BROWSER = r"HKLM\Software\Classes\http\shell\open\command"
FOLDER = rf"C:\users\{USER}\AppData\Local\Programs\Hyphenator"
BUILD = [sys.executable, ROOT / "packaging/windows.py"]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    program("wine"), program("makensis"), program("micromamba")
    run(*BUILD, folder := tmp_path_factory.mktemp("built"), timeout=1800)
    [installer], [portable] = folder.glob("*.exe"), folder.glob("*.zip")
    return installer, portable


class Computer:
    def __init__(self, windows, installer):
        self.windows, self.installer = windows, installer
        self.folder, self.work = windows.local / "Programs/Hyphenator", windows.local / "Hyphenator"
        self.app, self._browsed = self.folder / "hyphenator-app.exe", windows.drive / "browsed.txt"
        windows.run("reg", "add", BROWSER, "/f", "/ve", "/d", r"cmd /c echo %1> C:\browsed.txt")

    def install(self, *flags):
        self.windows.run(self.installer, "/S", *flags)

    def uninstall(self):
        self.windows.run(self.folder / "uninstall.exe", "/S")
        eventually(lambda: self.windows.desktop("values", ENTRY) is None)

    def browsed(self):
        """The address that the browser is next given."""
        address = eventually(lambda: self._browsed.exists() and self._browsed.read_text().strip())
        self._browsed.unlink()
        return address


@pytest.fixture
def computer(windows, built):
    (computer := Computer(windows, built[0])).install()
    yield computer
    if (computer.folder / "uninstall.exe").exists():
        computer.uninstall()
    for folder in (computer.work, computer.folder):
        shutil.rmtree(folder, ignore_errors=True)


def files_in(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def test_a_missing_tool_is_named_with_its_package(tmp_path):
    done = subprocess.run([*BUILD, tmp_path], env={"PATH": ""}, capture_output=True, text=True)
    assert done.returncode == 1 and "apt install nsis" in done.stderr
    assert "micromamba" in done.stderr and "Traceback" not in done.stderr


def test_what_is_installed(windows, computer):
    assert computer.installer.stat().st_size <= 50_000_000
    assert b'level="asInvoker"' in computer.installer.read_bytes()
    for name, subsystem in {"hyphenator.exe": 3, "hyphenator-app.exe": 2}.items():  # 3: a console
        data = (computer.folder / name).read_bytes()
        assert struct.unpack_from("<H", data, struct.unpack_from("<I", data, 60)[0] + 92) == (
            subsystem,
        )
    assert windows.desktop("values", ENTRY)["UninstallString"] == f'"{FOLDER}\\uninstall.exe"'
    assert any(windows.local.parent.glob("Roaming/**/Start Menu/Programs/Hyphenator.lnk"))
    assert "data:image/png" in (computer.folder / "manual/tutorial.html").read_text("utf-8")
    assert (computer.folder / "samples/corpus.txt").read_text("utf-8") == TEXT
    licences = computer.folder / "licences"
    for name in ("python", "lxml", "numpy", "openssl", "libffi", "ucrt", "nsis", "pyinstaller"):
        assert any(each.stat().st_size for each in (licences / name).iterdir()), name
    assert any(licences.rglob("pdfium.txt")) and (licences / "pyphen/LGPL-2.1.txt").exists()


def go_through(page, address, folder):
    """From text to a Word file and a model, with two answers."""
    page.goto(address)
    page.fill("#name", "Español")
    page.fill("#tag", "es")
    page.set_input_files("#texts", SAMPLES / "corpus.txt")
    for control in ("#learn", "#onward", "#accept", "#accept", "#to-files"):
        click(page, control)
    book = downloaded(
        page, folder, lambda: page.set_input_files("#document", SAMPLES / "book.docx")
    )
    page.click("#program-model")
    return book, downloaded(page, folder, lambda: page.click("#download"))


def test_from_installing_to_a_proofread_book_and_back(windows, computer, page, tmp_path):
    page.set_default_timeout(120_000)
    with running_app(tmp_path / "home") as address:
        on_linux = go_through(page, address, tmp_path / "linux")
    with windows.started(computer.app) as app:
        book, model = go_through(page, computer.browsed(), tmp_path)
        assert [book.read_bytes(), model.read_bytes()] == [each.read_bytes() for each in on_linux]
        click(page, "#onward")
        page.set_input_files("#book", typeset("typst", TEXT, hyphenator.load(model), tmp_path))
        page.wait_for_selector("#verdict >> text=of 100 hyphens")
        settle(page)
        count = page.locator("#rows li").count()
        for _ in range(count + 1):
            page.keyboard.press("Enter")
        settle(page)
        click(page, "#to-words")
        answers = page.inner_text("#words")
        assert page.locator("#words li").count() == count + 2 > 4

        page.goto("about:blank")
        windows.run(computer.app)
        page.goto(computer.browsed())
        expect(page.locator("#words li")).to_have_count(count + 2, timeout=60_000)
        page.click("#quit")
        assert app.wait(120) == 0

    saved = files_in(computer.work)
    computer.install()
    assert files_in(computer.work) == saved
    with windows.started(computer.app) as app:
        page.goto(computer.browsed())
        click(page, "text=Español (es)")
        assert page.inner_text("#words") == answers
        saved = files_in(computer.work)
        computer.uninstall()
        app.wait(60)
    assert files_in(computer.work) == saved and not computer.folder.exists()
    assert not any(windows.drive.rglob("Hyphenator.lnk"))
    for key in (".hyphenator", "Hyphenator.Project"):
        assert windows.desktop("values", rf"Software\Classes\{key}") is None


@pytest.mark.parametrize("corpus", ["sample", "cni", "uk"])
def test_the_command_makes_the_same_bytes_as_on_linux(
    windows, computer, cli, tmp_path, corpus, monkeypatch
):
    text = SAMPLES / "corpus.txt" if corpus == "sample" else shared(f"corpora/{corpus}.txt")
    (answers := tmp_path / "answers.txt").write_text("pelo-ta\ncami-no\n")

    time = {"SOURCE_DATE_EPOCH": "1700000000"}  # an extension's version is the time
    monkeypatch.setenv(*next(iter(time.items())))

    def work(command, path, out):
        command("build", path(text), "--lang", "es", "--for-print", "-o", path(out))
        command("teach", "-m", path(out), path(answers))
        books = map(path, sorted(SAMPLES.glob("book.*")))
        command("apply", "-m", path(out), *books, "-o", path(out / "books"))
        return {k: v for k, v in files_in(out).items() if k.parts[0] != "hyphenator-project"}

    def on_windows(*arguments):
        windows.run(computer.folder / "hyphenator.exe", *arguments, **time)

    theirs, ours = work(on_windows, windows.path, tmp_path / "a"), work(cli, str, tmp_path / "b")
    assert len(ours) > 20 and theirs.keys() == ours.keys()
    assert [name for name in ours if ours[name] != theirs[name]] == []


def test_installing_over_an_older_and_running_copy_spares_the_users_files(windows, computer):
    with (computer.folder / "installed.txt").open("a", encoding="utf-16-le") as listing:
        listing.write("_internal\\older.dll\n")
    (computer.folder / "_internal/older.dll").write_bytes(b"older")
    (computer.folder / "samples/mine.txt").write_bytes(b"mine")
    with windows.started(computer.app) as app:
        computer.browsed()
        computer.install()
        app.wait(60)
    assert not (computer.folder / "_internal/older.dll").exists()
    assert (
        windows.run(computer.folder / "hyphenator.exe", "split", "-m", "en", "table")
        == "ta-ble\r\n"
    )
    computer.uninstall()
    assert [each.name for each in computer.folder.rglob("*")] == ["samples", "mine.txt"]


def test_a_file_that_is_open_stops_the_installer_before_it_removes_any(windows, computer):
    before, sign = files_in(computer.folder), windows.drive / "held.txt"
    paths = ascii(FOLDER + r"\samples\book.docx"), ascii(r"C:\held.txt")
    script = "import time; held = open({}); open({}, 'w').close(); time.sleep(300)".format(*paths)
    with windows.started(windows.python, "-c", script):
        eventually(sign.exists)
        with windows.started(computer.installer, "/S") as installer:
            assert installer.wait(120) == 2
    assert files_in(computer.folder) == before


def test_the_place_on_path_is_optional_and_is_given_back(windows, computer):
    def path():
        return windows.desktop("values", "Environment").get("Path")

    assert not path()
    old = ";".join(rf"C:\tool {n}" for n in range(150))
    windows.run("reg", "add", r"HKCU\Environment", "/f", "/v", "Path", "/d", old)
    for flags in (["/PATH"], []):
        computer.install(*flags)
        assert path() == f"{old};{FOLDER}"
    computer.uninstall()
    assert path() == old
    windows.run("reg", "delete", r"HKCU\Environment", "/f", "/v", "Path")


@pytest.mark.parametrize(
    ("language", "welcome", "option"),
    [
        (1033, "no administrator", "Choose Components"),
        (1034, "administrador ni internet", "Seleccione los componentes"),
        (1036, "ni administrateur", "composants"),
        (1046, "administrador nem de internet", "componentes"),
        (1057, "Tidak perlu administrator", "komponen"),
    ],
)
def test_the_installer_speaks_the_apps_languages(windows, built, language, welcome, option):
    windows.run(
        "reg", "add", rf"HKCU\{ENTRY}", "/f", "/v", "InstallerLanguage", "/d", str(language)
    )
    with windows.started(built[0]) as installer:
        windows.desktop("press", "1", welcome)
        assert welcome not in windows.desktop("press", "2", option)
        installer.wait(60)
    windows.run("reg", "delete", rf"HKCU\{ENTRY}", "/f")


def test_a_double_click_opens_a_file_of_saved_work(windows, computer, page, tmp_path):
    assert windows.desktop("values", r"Software\Classes\.hyphenator") == {"": "Hyphenator.Project"}
    # Wine's own shell reads no user's classes, so their command is run as Windows would run it.
    [command] = windows.desktop(
        "values", r"Software\Classes\Hyphenator.Project\shell\open\command"
    ).values()
    file = tmp_path / "Мой язык.hyphenator"
    shutil.copy(ROOT / "tests/fixtures/work-2/Spanish.hyphenator", file)
    with windows.started(*command.replace("%1", windows.path(file))[1:-1].split('" "')):
        page.goto(computer.browsed())
        expect(page.locator("#language")).to_contain_text("(es)", timeout=60_000)


def test_a_message_box_says_what_went_wrong(windows, computer, page):
    windows.run("reg", "delete", r"HKLM\Software\Classes\http", "/f")
    for own in windows.drive.rglob("iexplore.exe"):
        own.unlink()
    with windows.started(computer.app, BROWSER="") as app:
        message = windows.desktop("press", "2", "found no web browser")
        page.goto(next(each for each in message.split() if each.startswith("http://127.0.0.1:")))
        page.click("#quit")
        assert app.wait(60) == 0
    next(computer.folder.rglob("_multiarray_umath*")).unlink()
    with windows.started(computer.app) as app:
        assert "error-log.txt" in windows.desktop("press", "2", "cannot start")
        assert app.wait(60) == 1
    log = (computer.work / "error-log.txt").read_text("utf-8")
    assert "numpy" in log and USER not in log


def test_the_portable_copy_keeps_its_work_on_the_stick(windows, built, page, tmp_path):
    computer = Computer(windows, None)
    with zipfile.ZipFile(built[1]) as archive:
        archive.extractall(tmp_path / "stick")
    for place, control in (("stick", "#sample"), ("other drive", "text=Sample in Spanish")):
        os.rename(tmp_path / "stick", tmp_path / place)
        with windows.started(tmp_path / place / "Hyphenator/hyphenator-app.exe") as app:
            page.goto(computer.browsed())
            page.click(control)
            page.wait_for_selector("#vowels", timeout=120_000)
            page.click("#quit")
            assert app.wait(120) == 0
    assert not computer.work.exists()
