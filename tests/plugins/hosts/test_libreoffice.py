"""The real LibreOffice, with the extension in a fresh profile."""

import shutil
import subprocess
import zipfile
from itertools import accumulate
from pathlib import Path

import pytest
from hyphenator_plugins.hosts.libreoffice import install as installer
from lxml import etree

from hyphenator import HyphenatorError, HyphenatorWarning
from hyphenator.hosts.export import Export

from ...helpers.latex import comparable
from ...helpers.machine import pdf_lines, program, require, run
from ...helpers.models import bible_model, toy_model
from ...helpers.writer import SYSTEM_PYTHON, ordinary_user

DOCUMENT = """<?xml version="1.0" encoding="UTF-8"?>
<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
 xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
 xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0"
 office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.text">
<office:automatic-styles><style:style style:name="P" style:family="paragraph">
<style:paragraph-properties fo:margin-right="11cm"/>
<style:text-properties fo:language="cni" fo:country="PE" fo:hyphenate="true"/>
</style:style></office:automatic-styles>
<office:body><office:text><text:p text:style-name="P">%s</text:p></office:text></office:body>
</office:document>"""


@pytest.fixture
def user(monkeypatch):
    """The installer works for an ordinary user with an empty home."""
    with ordinary_user() as (home, options):

        def run_as_user(*command, remedy):
            for path in map(Path, command):
                if path.suffix == ".oxt":
                    path.parent.chmod(0o755)
            return run(*command, **options).splitlines()

        monkeypatch.setattr(installer, "run_program", run_as_user)
        yield home, options


def ask_office(home, options, questions):
    require(subprocess.run([SYSTEM_PYTHON, "-c", "import uno"]).returncode == 0, "python3-uno")
    (home / "words.txt").write_text("".join(f"{tag} {word}\n" for tag, word in questions), "utf-8")
    script = shutil.copy(Path(__file__).parents[2] / "helpers/office_breaks.py", home)
    command = [program("soffice"), "--headless", f"--accept=pipe,name={home.name};urp;"]
    with subprocess.Popen(command, **options) as office:
        try:
            answers = run(SYSTEM_PYTHON, script, home.name, "words.txt", **options).split()
            office.wait(60)
        finally:
            office.terminate()
    return answers


def test_an_installed_extension_breaks_like_split(user):
    home, options = user
    # An older extension for the same tag must give way.
    installer.install(Export(toy_model("1a", "cni-PE")._language), False)
    questions, expected = [], []
    for tag, asked_as in {"cni-PE": ["cni-PE", "cni"], "ppk": ["ppk"], "uk": ["uk-UA"]}.items():
        model, seen, unseen = bible_model(tag)
        assert "Added" in installer.install(Export(model._language), False)[0]
        words = [word for word in seen[:200] + unseen[:200] if len(word) > 4]
        words += [word.capitalize().replace("'", "’") for word in words[:100]]
        questions += [(each, word) for each in asked_as for word in words]
        expected += model.hyphenate_words(words) * len(asked_as)
    assert comparable(ask_office(home, options, questions)) == comparable(expected)

    model, seen, _ = bible_model("cni-PE")
    words = [word for word in seen if len(word) < 20][:300]
    (home / "book.fodt").write_text(DOCUMENT % " ".join(words), "utf-8")
    run(program("soffice"), "--headless", "--convert-to", "pdf", "book.fodt", **options)
    printed = "\n".join(pdf_lines(home / "book.pdf")).replace("-\n", "-").split()
    broken = [entry.split("-") for entry in printed if "-" in entry]
    assert len(broken) > 30
    for head, tail in broken:
        assert head in accumulate(model.split(head + tail))

    installer.install(Export(model._language), True)
    left = run(program("unopkg"), "list", **options)
    assert "cni-PE" not in left
    assert "corpus-hyphenator.tools" in left


def test_the_menu_comes_with_the_first_language_and_goes_with_the_last(user):
    job = Export(toy_model("1t")._language)
    for _ in ("first", "again"):
        assert "Hyphenate this document" in installer.install(job, False)[-1]
    assert "corpus-hyphenator.tools" in run(program("unopkg"), "list", **user[1])
    assert len(installer.install(job, True)) == 2
    assert "corpus-hyphenator" not in run(program("unopkg"), "list", **user[1])


def test_an_office_that_refuses_the_menu_still_gets_the_language(monkeypatch):
    def refuse_the_menu(*command, remedy):
        if command[-1].endswith("tools.oxt"):
            raise HyphenatorError(remedy)

    monkeypatch.setattr(installer, "_unopkg", lambda: "unopkg")
    monkeypatch.setattr(installer, "run_program", refuse_the_menu)
    with pytest.warns(HyphenatorWarning, match="python3-uno"):
        said = installer.install(Export(toy_model("1t")._language), False)
    assert "hyphenation.qaa" in said[0]
    assert "Text Flow" in said[1]


def test_the_identifier_is_stable_and_the_version_grows(tmp_path, monkeypatch):
    found = []
    for moment in ("1800000000", "1800000001", "1900000000"):
        monkeypatch.setenv("SOURCE_DATE_EPOCH", moment)
        [path] = toy_model("1a", "cni-PE").export("libreoffice", tmp_path, name='<a b="&">\x01')
        with zipfile.ZipFile(path) as archive:
            root = etree.fromstring(archive.read("description.xml"))
        assert root.findtext(".//{*}name") == 'Hyphenation patterns for <a b="&">'
        version = tuple(map(int, root.find("{*}version").get("value").split(".")))
        found.append((root.find("{*}identifier").get("value"), version))
    assert len({identifier for identifier, _ in found}) == 1
    assert found[0] < found[1] < found[2]


@pytest.mark.parametrize(
    ("tag", "served", "left_alone"),
    [
        *(
            (known.partition("-")[0], known, "")
            for known in "ee-GH ny-MW bm-ML sg-CF tet-TL fon-BJ mos-BF hil-PH ki-KE quh-BO "
            "qut-GT shs-CA kmr-Latn-TR".split()
        ),
        ("sw", "sw-KE sw-TZ", "swb-YT"),
        ("swh", "sw-KE sw-TZ", ""),
        ("quc", "qut-GT", ""),
        ("gn", "gug-PY", ""),
        ("ee-TG", "ee ee-GH", ""),
        ("ee-Latn-TG", "ee-Latn ee-GH", ""),
        ("ha-Latn", "ha-NG ha-Latn-NG", ""),
        ("ha-Arab", "ha-Arab", "ha-NG ha-Latn-NG"),
        ("sr-Latn", "sr-Latn-RS", "sr-RS sr-Cyrl-RS"),
        ("az", "az-AZ az-Latn-AZ", "az-Cyrl-AZ"),
        ("sw-KE", "sw", "sw-TZ"),
        ("pt-BR", "pt", "pt-PT"),
        ("fr-CG", "fr", "fr-FR"),
        ("ca-valencia", "ca-ES-valencia", "ca-ES"),
    ],
)
def test_the_extension_lists_the_tags_of_libreoffices_menus(tag, served, left_alone, tmp_path):
    [path] = toy_model("1t", tag).export("libreoffice", tmp_path)
    with zipfile.ZipFile(path) as archive:
        root = etree.fromstring(archive.read("dictionaries.xcu"))
    listed = set(root.xpath("string(//prop[@*='Locales'])").split())
    assert {tag, *served.split()} <= listed
    assert listed.isdisjoint(left_alone.split())


def test_a_model_serves_the_region_under_which_libreoffice_files_it(user):
    home, options = user
    filed = {"ee": "ee-GH", "ny-ZM": "ny-MW", "bm-Latn": "bm-ML", "quc": "qut-GT"}
    for tag in filed:
        installer.install(Export(toy_model("1t", tag)._language), False)
    questions = [(tag, "patata") for tag in [*filed.values(), "sg-CF"]]
    assert ask_office(home, options, questions) == ["pa-ta-ta"] * len(filed) + ["patata"]

    ewe = DOCUMENT.replace('"cni"', '"ee"').replace('"PE"', '"GH"')
    (home / "book.fodt").write_text(ewe % ("patatatatatata " * 40), "utf-8")
    run(program("soffice"), "--headless", "--convert-to", "pdf", "book.fodt", **options)
    assert any(line.endswith("a-") for line in pdf_lines(home / "book.pdf"))
