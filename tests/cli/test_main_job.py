import json
import os
import shutil
import sys
import sysconfig
import zipfile

import pytest

from ..helpers.machine import ROOT, SAMPLES, office_convert, pdf_lines, run, run_command

PACKAGES = {
    "hyphenator": "hyphenator",
    "hyphenator_plugins": "plugins",
    "hyphenator_manual": "docs",
    "hyphenator_samples": "samples",
}
BINARY = bytes(range(256)) * 20


def test_build_split_inspect_evaluate(cli, tmp_path, write):
    built = cli("build", SAMPLES / "corpus.txt", "--lang", "es_pe", "-o", tmp_path / "out")
    assert built.status == 0
    for name in ["es-PE.hyph", "hyph-es-PE.tex", "hyph-es-PE.pat.txt", "hyph_es-PE.dic"]:
        assert str(tmp_path / "out" / name) in built.out.splitlines()
    model = tmp_path / "out/es-PE.hyph"
    assert cli("split", "-m", model, "Apetito", "pelota").out == "Ape-ti-to\npe-lo-ta\n"
    assert cli("split", "-m", model, "--syllables", "Apetito").out == "A-pe-ti-to\n"
    assert set("aeiou") <= set(json.loads(cli("inspect", "-m", model, "--json").out)["vowels"])
    assert "vowels" in cli("inspect", "-m", model).out
    assert "should be pel-ota" in cli("evaluate", "-m", model, write("r.txt", "pel-ota\n")).out


def test_split_answers_each_line_of_standard_input():
    done = run_command("split", "-m", "en_US", input=b"table\r\n\r\nhyphenation\r\n")
    assert done.stdout.splitlines() == [b"ta-ble", b"", b"hy-phen-ation"]
    assert done.stderr == b""


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "empty"), (b"12 34 !", "empty"), (BINARY, "binary"), (None, "no such file")],
)
def test_a_bad_corpus_leaves_nothing(cli, tmp_path, write, content, cause):
    corpus = tmp_path / "corpus.txt" if content is None else write("corpus.txt", content)
    cli("build", corpus, "--lang", "qaa", "-o", tmp_path / "out").refused("corpus.txt", cause)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("name", ["m.hyph", "m.dic", "m.tex", "m.txt"])
@pytest.mark.parametrize("content", [b"", BINARY, b"just some words"])
def test_a_bad_model_leaves_nothing(cli, tmp_path, write, name, content):
    cli(
        "apply", "-m", write(name, content), SAMPLES / "book.txt", "-o", tmp_path / "o.txt"
    ).refused(name)
    assert not (tmp_path / "o.txt").exists()


@pytest.mark.parametrize("tag", ["../x", "e", "sw\\x", "sw-", "sw x"])
def test_a_bad_tag_is_refused(cli, tmp_path, tag):
    cli("learn", SAMPLES / "corpus.txt", "--lang", tag, "-o", tmp_path / "m").refused("BCP 47")


def test_the_corpus_is_never_overwritten(cli, write):
    corpus = write("corpus.txt", (SAMPLES / "corpus.txt").read_bytes())
    assert cli("learn", corpus, "--lang", "es", "-o", corpus).status == 1
    assert corpus.read_bytes() == (SAMPLES / "corpus.txt").read_bytes()


def test_libreoffice_shows_hyphens_at_line_ends(cli, spanish_file, tmp_path):
    cli("apply", "-m", spanish_file, SAMPLES / "book.docx", "-o", tmp_path / "new.docx")
    before = pdf_lines(office_convert(SAMPLES / "book.docx", "pdf", tmp_path))
    after = pdf_lines(office_convert(tmp_path / "new.docx", "pdf", tmp_path))
    assert not any(line.endswith("-") for line in before)
    assert sum(line.endswith("-") for line in after) >= 5
    assert "\n".join(after).replace("-\n", "").split() == " ".join(before).split()


def test_an_installed_wheel_does_the_main_job(tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    shutil.copytree(
        ROOT, source, ignore=shutil.ignore_patterns(".*", "build", "*.egg-info", "__pycache__")
    )
    pip = [sys.executable, "-m", "pip", "-q"]
    run(*pip, "wheel", "--no-deps", "--no-build-isolation", "-w", tmp_path, source)
    [wheel] = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        packed = {name for name in archive.namelist() if ".dist-info" not in name}
    in_source = {
        f"{package}/{path.relative_to(source / folder).as_posix()}"
        for package, folder in PACKAGES.items()
        for path in (source / folder).rglob("*.*")
    }
    assert packed == in_source
    run(*pip, "install", "--no-deps", "--target", site, wheel)
    shutil.rmtree(source)
    # -S leaves out the editable install; the dependencies come by their folder alone.
    folders = os.pathsep.join(
        [str(site), sysconfig.get_path("purelib"), sysconfig.get_path("platlib")]
    )
    options = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": folders}}
    command = [sys.executable, "-S", "-m", "hyphenator"]
    run(*command, "build", SAMPLES / "corpus.txt", "--lang", "es", "-o", "out", **options)
    run(*command, "apply", "-m", "out/es.hyph", SAMPLES / "book.docx", "-o", "b.docx", **options)
    with zipfile.ZipFile(tmp_path / "b.docx") as archive:
        assert archive.read("word/document.xml").count(b"<w:softHyphen/>") > 100
