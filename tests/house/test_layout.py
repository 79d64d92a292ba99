"""The rules for the page: in LaTeX, in the check, and in hosts that cannot keep them."""

import json
import re
import zipfile

import pytest

import hyphenator

from ..helpers.app import TEXT
from ..helpers.machine import program, run

pytestmark = pytest.mark.filterwarnings("ignore:.*XeLaTeX and pdfLaTeX")

RULES = ("shortest_word = 6", "ladder = 2", "page_end = false")
BOOK = r"""\documentclass[twocolumn]{article}
\usepackage[paperwidth=125mm,paperheight=90mm,margin=15mm,columnsep=5mm]{geometry}
\usepackage{fontspec}\setmainfont{DejaVu Serif}[Scale=0.9]
\usepackage[main]{hyphenate-es}\pagestyle{empty}
\begin{document}\sloppy\hbadness=1000
%s
\end{document}"""


def two_columns(model, folder):
    """The PDF, and how many of its lines TeX finds loose."""
    model.export("latex", folder)
    (folder / "book.tex").write_text(BOOK % TEXT.replace("\n", "\n\n"), "utf-8")
    run(program("lualatex"), "-interaction=nonstopmode", "book.tex", cwd=folder)
    log = (folder / "book.log").read_text("utf-8", "replace")
    return folder / "book.pdf", len(re.findall(r"Underfull \\hbox", log))


def test_latex_keeps_the_rules_at_a_cost_in_loose_lines(cli, spanish, house, tmp_path):
    spanish.save(path := tmp_path / "es.hyph")
    how = ["-m", path, "--house", rules := house(*RULES), "--check"]
    free, loose_before = two_columns(spanish, tmp_path / "free")
    assert cli("proof", free, "-m", path, "--check").status == 0
    done = cli("proof", free, *how, "--json")
    found = json.loads(done.out)
    assert done.status == 1 and not found["verdict"]["is_fit_to_print"] and found["not_allowed"]
    assert {each["rule"] for each in found["against_rules"]} == {"ladder", "page_end"}
    ruled, loose = two_columns(hyphenator.load(path, house=rules), tmp_path / "ruled")
    done = cli("proof", ruled, *how)
    assert done.status == 0, done.out
    assert loose_before < loose < 3 * loose_before


@pytest.mark.parametrize("rule", RULES[1:])
def test_a_host_says_which_rule_it_cannot_keep(cli, spanish_file, house, tmp_path, rule):
    how = ["-m", spanish_file, "--house", house(rule), "-o", tmp_path / "out", "--to"]
    assert "cannot keep a house rule" in cli("export", *how, "hunspell").err
    assert "cannot keep a house rule" not in cli("export", *how, "latex").err


def test_the_extension_carries_the_rules_for_writers_menu(cli, spanish_file, house, tmp_path):
    how = ["-m", spanish_file, "--house", house(*RULES), "-o", tmp_path]
    assert "Hyphenate this document" in cli("export", *how, "--to", "libreoffice").err
    with zipfile.ZipFile(tmp_path / "hyphenation-es.oxt") as archive:
        facts = json.loads(archive.read("language.json"))
    assert facts["house"] == {"shortest_word": 6, "ladder": 2, "page_end": False}
