"""Windows keeps con, aux, nul and prn for devices, and each is a possible language tag."""

import zipfile
from importlib.metadata import entry_points
from pathlib import PureWindowsPath

import pytest
from hyphenator_plugins.hosts.latex import install as installer

from hyphenator.hosts.export import Export

from ...helpers.machine import program
from ...helpers.models import toy_model

pytestmark = [
    pytest.mark.filterwarnings("ignore:Scribus does not know"),
    pytest.mark.filterwarnings("ignore:XeLaTeX and pdfLaTeX"),
    pytest.mark.parametrize("tag", ["con", "aux", "nul", "prn"]),
]


def stems(paths):
    return {
        part.partition(".")[0].lower() for path in paths for part in PureWindowsPath(path).parts
    }


@pytest.mark.filterwarnings("ignore:.*it has no Settings.xml")
def test_no_export_is_named_after_a_device(tag, tmp_path, write):
    model, words = toy_model("1t", tag), write("w.txt", "patata")
    for exporter in entry_points(group="hyphenator.exporters"):
        lists_words = exporter.load().GUIDE.needs_words or exporter.name == "list"
        model.export(exporter.name, tmp_path, **({"words": words} if lists_words else {}))
    with zipfile.ZipFile(tmp_path / f"hyphenation-{tag}.oxt") as archive:
        assert tag not in stems([*archive.namelist(), *tmp_path.rglob("*")])
    readme = (tmp_path / f"hyphenate-{tag}-README.txt").read_text("utf-8")
    assert readme.count(f"-m {tag}-model.hyph ") == 2


def test_nothing_in_the_tex_tree_is_named_after_a_device(tag, tmp_path, monkeypatch):
    program("fmtutil-user")
    for tree in ("TEXMFHOME", "TEXMFVAR", "TEXMFCONFIG"):
        monkeypatch.setenv(tree, str(tmp_path / tree))
    monkeypatch.setattr(installer._Installation, "build_formats", lambda self: None)
    installer.install(Export(toy_model("1t", tag)._language), False)
    written = stems(tmp_path.rglob("*"))
    assert f"hyphenate-{tag}" in written
    assert tag not in written
