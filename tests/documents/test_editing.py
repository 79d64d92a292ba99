import pytest
from hypothesis import given
from hypothesis import strategies as st

from hyphenator.training.corpus import read_corpus

from ..helpers.machine import SAMPLES, run_command


@given(
    st.lists(
        st.sampled_from(["hyphen", "ation", "İ", "e\u0301", " ", "\r", "\n", "\t", "-", "'", "😀"])
    ),
    st.sampled_from(["utf-8", "utf-16-le", "utf-16-be", "utf-32-le"]),
)
def test_the_promises_hold_for_any_text(edited, fragments, encoding):
    text = "\ufeff" + "".join(fragments)
    assert edited("a.txt", text, encoding=encoding).replace("|", "") == text


def test_a_code_page_is_kept(cli, write):
    path = write("a.txt", "é table".encode("cp1252"))
    cli("apply", "-m", "en", path, "--in-place").refused("a.txt:1", "--encoding")
    cli("apply", "-m", "en", path, "--in-place", "--encoding", "cp1252")
    assert path.read_bytes() == "é ta\xadble".encode("cp1252")


def test_an_encoding_with_no_soft_hyphen_is_refused(cli, write):
    path = write("a.txt", "я table".encode("koi8-r"))
    cli("apply", "-m", "en", path, "--in-place", "--encoding", "koi8-r").refused("no soft hyphen")


def test_a_late_error_leaves_the_input_as_it_was(cli, write):
    content = b"table\n" * 100_000 + b"\xff"
    path = write("a.txt", content)
    cli("apply", "-m", "en", path, "--in-place").refused("a.txt:100001")
    assert [each.read_bytes() for each in path.parent.iterdir()] == [content]


def test_the_input_is_overwritten_only_on_request(cli, write):
    path = write("a.txt", "table")
    cli("apply", "-m", "en", path).refused("--in-place")
    cli("apply", "-m", "en", path, "-o", path).refused("--in-place")
    cli("apply", "-m", "en", path, "-o", path.parent).refused("--in-place")
    assert path.read_bytes() == b"table"


def test_a_folder_with_one_bad_file(cli, write, tmp_path):
    for name, content in {
        "a.txt": "table",
        "sub/b.xml": "<r>table </r>",
        "c.xml": "<r>",
        "d.png": "x",
    }.items():
        write(f"in/{name}", content)
    result = cli("apply", "-m", "en", tmp_path / "in", "-o", tmp_path / "out")
    assert result.status == 1
    assert result.err.splitlines()[-1] == "Added 2 breaks in 2 documents; 1 failed."
    assert sorted(path.name for path in (tmp_path / "out").rglob("*.*")) == ["a.txt", "b.xml"]


@pytest.mark.parametrize("text", ["a table\r\n", "<html><meta charset=utf-8><p class=x>table"])
def test_a_filter_on_standard_input(text):
    done = run_command("apply", "-m", "en", "-", input=text.encode())
    assert (done.stdout, done.stderr) == (text.replace("table", "ta\xadble").encode(), b"")


@pytest.mark.parametrize(("name", "cause"), [("a.tex", "--to latex"), ("a.json", "--format")])
def test_formats_that_a_soft_hyphen_would_damage(cli, write, name, cause):
    cli("apply", "-m", "en", write(name, "table"), "--in-place").refused(cause)


def test_every_format_is_the_same_corpus(write):
    text = (SAMPLES / "book.txt").read_text("utf-8")
    latex = (
        "\\documentclass{book}\\title{no}\n\\begin{document}\\label{no} $no$ % no\n"
        + text.replace("í", "\\'{\\i}")
    )
    for path in [*SAMPLES.glob("book.*"), write("book.tex", latex)]:
        assert read_corpus([path]).words() == read_corpus([SAMPLES / "book.txt"]).words(), path


@pytest.mark.parametrize("name", ["a.txt", "a.html"])
def test_a_visible_marker_is_removed_only_between_letters(cli, write, name):
    path = write(name, "Home ~ table~ soft\xadware")
    cli("apply", "-m", "en", path, "--in-place", "--marker", "~", "--redo")
    assert path.read_text("utf-8") == "Home ~ table~ soft\xadware"
    path = write(name, "Home ~ ta~ble soft\xadware")
    cli("strip", path, "--in-place", "--marker", "~")
    assert path.read_text("utf-8") == "Home ~ table soft\xadware"
    cli("strip", path, "--in-place", "--marker", "-").refused("never removed")


def test_redo_counts_no_old_break_as_a_letter(cli, write):
    path = write("a.txt", "t\xadab\xadle tab\xadles")
    cli("apply", "-m", "en", path, "--in-place", "--redo", "--min-length", "6")
    assert path.read_text("utf-8") == "t\xadab\xadle ta\xadbles"


@pytest.mark.parametrize("name", ["a.txt", "a.xml"])
def test_redo_spares_the_words_that_are_skipped(cli, write, name):
    path = write(name, "<r>Tab\xadle tab\xadle </r>")
    cli("apply", "-m", "en", path, "--in-place", "--redo", "--skip-capitalised")
    assert path.read_text("utf-8") == "<r>Tab\xadle ta\xadble </r>"


@pytest.mark.parametrize(
    "answer",
    [
        '<section class="a table b">ta&shy;ble',
        '\\v 1 \\w ta\xadble|lemma="a table b"\\w*',
        "a < b ta\xadble",
    ],
)
def test_a_fragment_on_standard_input_keeps_its_markup(answer):
    text = answer.replace("&shy;", "").replace("\xad", "")
    assert run_command("apply", "-m", "en", "-", input=text.encode()).stdout.decode() == answer


def test_a_paratext_project_keeps_its_data_files(cli, write):
    data = [write("p/Settings.xml", "<r>table </r>"), write("p/notes.txt", "table")]
    book = write("p/41MAT.SFM", "\\id MAT\n\\c 1\ntable")
    cli("apply", "-m", "en", book.parent, "--in-place")
    assert ["\xad" in path.read_text("utf-8") for path in (*data, book)] == [False, False, True]


def test_mostly_foreign_tags_are_reported_and_can_be_ignored(cli, write):
    path = write("a.html", "<p lang=es>information information <i lang=en>table")
    assert "--ignore-tags" in cli("apply", "-m", "en", path, "--in-place").err
    assert "Added 6 breaks" in cli("apply", "-m", "en", path, "--in-place", "--ignore-tags").err
