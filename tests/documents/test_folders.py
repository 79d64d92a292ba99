import pytest
from hyphenator_plugins.documents import usfm


@pytest.mark.parametrize(
    ("others", "report"),
    [
        (["a.png", "sub/b.rst"], "a.png, sub/b.rst"),
        ([*(f"{n}.png" for n in range(5)), "Makefile"], "5 .png, 1 with no extension"),
    ],
)
def test_a_folder_run_says_what_it_skipped(cli, write, tmp_path, others, report):
    for name in ["a.md", *others]:
        write(f"in/{name}", "table")
    for _ in range(2):  # the results of the first run are not news
        result = cli("apply", "-m", "en", tmp_path / "in", "-o", tmp_path / "in/out")
        assert result.status == 0
        assert f"skipped {len(others)} file(s)" in result.err
        assert report in result.err
    assert (tmp_path / "in/out/a.md").read_text("utf-8") == "ta\xadble"


def test_the_data_files_of_a_project_are_counted(cli, write):
    write("p/Settings.xml", '<ScriptureText><Naming PostPart=".ptx"/></ScriptureText>')
    book = write("p/41MAT.ptx", "\\id MAT\n\\p table")
    assert "Skipped 1 file(s)" in cli("apply", "-m", "en", book.parent, "--in-place").err


def test_a_folder_is_searched_for_projects_once(cli, write, monkeypatch):
    write("p/Settings.xml", '<ScriptureText><Naming PostPart=".ptx"/></ScriptureText>')
    write("p/hyphenatedWords.txt", "*hyphe=nation")
    book = write("p/41MAT.ptx", "\\id MAT\n\\p hyphenation")
    searched, search = [], usfm.project_books
    monkeypatch.setattr(usfm, "project_books", lambda *each: searched.append(1) or search(*each))
    cli("apply", "-m", "en", book.parent, "--in-place")
    assert book.read_text("utf-8").endswith("hyphe\xadnation")
    assert len(searched) == 1
