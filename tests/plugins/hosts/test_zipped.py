"""Exports whose names the host dictates: `build` and the app give each as one zip file."""

import io
import zipfile

import pytest

import hyphenator

from ...helpers.app import Tab
from ...helpers.machine import SAMPLES

CORPUS = SAMPLES / "corpus.txt"
INSIDE = {"scribus": "hyph_nov.dic", "indesign": "cni_PE/hyph_cni_PE.dic"}


def members(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


@pytest.mark.filterwarnings("ignore:Scribus does not know")
def test_build_zips_them_and_no_corpus_holds_them(write):
    folder = write("texts/a.txt", CORPUS.read_bytes()).parent
    assert {path.parent for path in hyphenator.build(folder, folder, lang="cni")} == {folder}
    first = (folder / "cni.hyph").read_bytes()
    for to in INSIDE:
        paths = hyphenator.load(folder / "cni.hyph").export(to, folder)
        exported = {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
        assert members((folder / f"{to}-cni.zip").read_bytes()) == exported
    hyphenator.build(folder, folder, lang="cni")
    assert (folder / "cni.hyph").read_bytes() == first


def test_the_apps_steps_name_what_its_files_hold(tmp_path, monkeypatch):
    monkeypatch.setenv("HYPHENATOR_HOME", str(tmp_path))
    (tab := Tab()).begin(tag="cni")
    steps = {each["id"]: " ".join(each["steps"]) for each in tab("view", step="files")["programs"]}
    assert "language Novial" in steps["scribus"]
    for to, name in INSIDE.items():
        assert name in members(tab.file("download", program=to))
        assert f" {name.partition('/')[0]} " in steps[to] and "{" not in steps[to]
