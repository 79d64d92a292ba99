"""Books from the real typesetters."""

import json
import re

import pytest

import hyphenator

from ..helpers.books import PROGRAMS, typeset
from ..helpers.machine import pdf_lines, program, run
from ..helpers.sheets import read_to
from .conftest import CORPUS

TEXT = CORPUS.read_text("utf-8")


def latex(write, body):
    source = write(
        "a.tex",
        rf"\documentclass{{article}}\pagestyle{{empty}}\begin{{document}}{body}\end{{document}}",
    )
    run(program("pdflatex"), "-halt-on-error", source.name, cwd=source.parent)
    return source.with_suffix(".pdf")


@pytest.mark.parametrize("name", PROGRAMS)
def test_a_book_passes_with_its_own_model_and_fails_with_another(
    cli, spanish, spanish_file, tmp_path, name
):
    pdf = typeset(name, TEXT, spanish, tmp_path, columns=2)
    done = cli("proof", pdf, "-m", spanish_file, "--check", "--json", "-n", 5000)
    result = json.loads(done.out)
    assert done.status == 0 and result["not_allowed"] == [] and len(result["hyphens"]) > 50
    printed = {each["printed"].replace("-", "").lower() for each in result["hyphens"]}
    assert {each["word"].lower() for each in result["words"]} == printed
    for each in result["words"]:
        assert each["where"].startswith(f"Page {each['page']}, line {each['line']}: ")
    failed = cli("proof", pdf, "-m", "en-US", "--check")
    assert failed.status == 1 and failed.out.count("is not allowed") > 20
    assert "other patterns" in failed.err


def test_the_typesetter_silently_used_english(cli, spanish_file, write):
    pdf = latex(write, r"\hsize=3cm \sloppy " + re.sub("[#«»]", "", TEXT))
    done = cli("proof", pdf, "-m", spanish_file, "--check")
    assert done.status == 1 and "other patterns" in done.err


def test_hard_hyphens_ladders_and_page_turns(cli, spanish_file, write):
    lines = r"una pa-\\ labra y pe-\\ lota y cam-\\ pana en Ulm-\\ Erbach\\ y la pa-"
    pdf = latex(write, rf"\noindent {lines}\newpage\noindent loma")
    done = cli("proof", pdf, "-m", spanish_file, "--check")
    assert (done.status, done.err) == (0, "")
    assert done.out.splitlines()[:2] == [
        f"{pdf}: page 1, line 1: note: 4 lines in a row end in a hyphen",
        f"{pdf}: page 1, line 6: note: pa-loma is divided across a page turn",
    ]
    hyphens = hyphenator.proof(spanish_file, pdf)["hyphens"]
    assert [each["printed"] for each in hyphens if each["is_hard"]] == ["Ulm-Erbach"]


def test_a_scan_and_a_book_with_no_hyphens(cli, spanish_file, write, tmp_path):
    cli("proof", latex(write, r"\rule{5cm}{5cm}"), "-m", spanish_file).refused("a.pdf", "scan")
    pdf = latex(write, "una palabra")
    for flags in ([], ["--check"], ["-o", tmp_path / "sheet.txt"]):
        done = cli("proof", pdf, "-m", spanish_file, *flags)
        assert (done.status, done.err, done.out.count("\n")) == (0, "", 1)
        assert "No word is divided" in done.out


def test_the_whole_loop(cli, tmp_path):
    model, sheet = tmp_path / "es.hyph", tmp_path / "sheet.txt"
    learn = ["learn", CORPUS, "--lang", "es", "--for-print", "-o", model]
    cli(*learn)
    first = typeset("lualatex", TEXT, hyphenator.load(model), tmp_path / "1", width=30)
    assert cli("proof", first, "-m", model, "-n", 20, "-o", sheet).status == 0

    # The reader wants the riskiest word divided elsewhere.
    result = hyphenator.proof(model, first, count=20)
    word, guess = (result["words"][0][key] for key in ("word", "guess"))
    seen = [
        each["printed"] for each in result["hyphens"] if each["printed"].replace("-", "") == word
    ]
    gap = next(n for n in range(2, len(word) - 1) if f"{word[:n]}-{word[n:]}" not in seen)
    right = f"{word[:gap]}-{word[gap:]}"
    sheet.write_text(sheet.read_text("utf-8").replace(f"\n{guess}\n", f"\n{right}\n"), "utf-8")
    cli(*learn, "--examples", read_to(sheet))
    stale = cli("proof", first, "-m", model, "--check")
    assert stale.status == 1 and f"{seen[0]} is not allowed; the model has {right}" in stale.out
    assert "Typeset it again" in stale.out

    # A run of the word makes sure that it meets a line's end again.
    text = TEXT + "\n" + " ".join(f"{'y ' * (n % 9)}{word}" for n in range(30))
    second = typeset("lualatex", text, hyphenator.load(model), tmp_path / "2", width=30)
    assert cli("proof", second, "-m", model, "--check").status == 0
    again = hyphenator.proof(model, second, count=5000)
    assert {each["printed"] for each in again["hyphens"] if each["allowed"] == right} == {right}
    assert any(line.endswith(word[:gap] + "-") for line in pdf_lines(second))
    assert not {each["word"] for each in again["words"]} & {
        each["word"] for each in result["words"]
    }


def test_a_folder_of_pdfs(spanish, write):
    pdf = latex(write, r"\noindent una pa-\\ labra")
    folder = write("proofs/1.pdf", pdf.read_bytes()).parent
    assert [each["printed"] for each in hyphenator.proof(spanish, folder)["hyphens"]] == [
        "pa-labra"
    ]
