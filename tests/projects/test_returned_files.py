"""Files that come back in ways that nobody planned claim no answer that nobody gave."""

import shutil

import docx
import pytest

import hyphenator

from ..helpers.machine import SAMPLES, office_convert
from ..helpers.sheets import bare, correct, entries, otherwise, read_to
from .conftest import approved

CORPUS = SAMPLES / "corpus.txt"
ODD_ANSWER = "pal-ab-ra"


@pytest.fixture
def table(folder, tmp_path):
    hyphenator.load(folder).review(path := tmp_path / "sheet.docx", count=8)
    return path


def edited(path, edit):
    edit(document := docx.Document(path))
    document.save(path)
    return path


@pytest.mark.parametrize("name", ["words-es.txt", "xlingpaper-es.xml"])
def test_a_word_list_that_is_older_than_the_kept_models(cli, folder, write, name):
    old = (folder / name).read_text("utf-8").replace("ven-ta-nas", "venta-nas")
    answers = ["ca-minos", "pelo-tas", "gatos", "casas", "nubes", "mesas", "lunas"]
    for entry in [ODD_ANSWER, *answers]:
        cli("teach", "-m", folder, write("one.txt", entry))
    assert "at another time" in cli("teach", "-m", folder, write(f"back/{name}", old)).err
    assert approved(folder) == {ODD_ANSWER, *answers, "venta-nas"}


def test_a_word_that_an_answer_spoiled_is_put_back_in_the_list(cli, folder, write):
    before = set((folder / "words-es.txt").read_text("utf-8").split())
    cli("teach", "-m", folder, write("odd.txt", f"lib-ro\n{ODD_ANSWER}"))
    now = (folder / "words-es.txt").read_text("utf-8").split()
    right = min(each for each in before - {*now} if each.islower())
    mended = [right if bare(each) == bare(right) else each for each in now]
    cli("teach", "-m", folder, write("back/words-es.txt", "\n".join(mended)))
    assert right in approved(folder)


def test_many_corrections_in_a_word_list_that_was_read(cli, folder, write):
    rows = (folder / "words-es.txt").read_text("utf-8").split()
    chosen = [each for each in rows if each.islower() and each.count("-") > 2][:60]
    cli("teach", "-m", folder, write("five.txt", "\n".join(chosen[:5])))
    rows, words = (folder / "words-es.txt").read_text("utf-8").split(), {*map(bare, chosen)}
    rows = [otherwise(each) if bare(each) in words else each for each in rows]
    back = write("back/words-es.txt", "\n".join(rows))
    assert "another time" not in cli("teach", "-m", folder, back, "--read", "all").err
    assert {*map(otherwise, chosen)} <= approved(folder)


def test_a_colleagues_word_list(cli, folder, write, tmp_path):
    theirs = shutil.copytree(folder, tmp_path / "theirs")
    cli("teach", "-m", theirs, write("odd.txt", "lib-ro\npal-ab-ra"))
    assert "at another time" in cli("teach", "-m", folder, theirs / "words-es.txt").err
    assert not approved(folder)
    cli(
        "build", CORPUS, "--lang", "es", "--examples", theirs / "words-es.txt", "-o", tmp_path / "b"
    )
    assert not approved(tmp_path / "b")


@pytest.mark.parametrize("mark", ["", "2"])
def test_a_table_that_has_lost_its_headings(cli, folder, table, mark):
    guesses = entries(table)
    correct(read_to(table, mark), guesses[5], right := otherwise(guesses[5]))
    edited(table, lambda each: each.tables[0]._tbl.remove(each.tables[0].rows[0]._tr))
    cli("teach", "-m", folder, table)
    assert approved(folder) == {right, *guesses[: int(mark or 0)]}


@pytest.mark.parametrize("headings", [(), ("Neno", "Silabi")])
def test_rows_are_counted_from_the_first_word(cli, folder, table, headings):
    guesses = entries(table)

    def replace_headings(document):
        row = document.tables[0].rows[0]
        for cell, heading in zip(row.cells, headings, strict=False):
            cell.text = heading
        if not headings:
            document.tables[0]._tbl.remove(row._tr)

    cli(
        "teach",
        "-m",
        folder,
        edited(correct(read_to(table, "3"), guesses[0], ""), replace_headings),
    )
    assert approved(folder) == {*guesses[1:3]}


@pytest.mark.parametrize("kind", ["docx", "odt"])
def test_a_comment_is_read_like_a_note(cli, folder, table, tmp_path, kind):
    guesses = entries(read_to(table))

    def comment(document):
        for row, text in ((1, "this looks odd"), (2, otherwise(guesses[1]))):
            document.add_comment(document.tables[0].cell(row, 1).paragraphs[0].runs, text)

    edited(table, comment)
    sheet = table if kind == "docx" else office_convert(table, kind, tmp_path)
    assert "this looks odd" in cli("teach", "-m", folder, sheet).err
    assert approved(folder) == {otherwise(guesses[1]), *guesses[2:]}


@pytest.mark.parametrize(
    ("cell", "remark", "taken"),
    [
        ("{guess}", "{other}", "{other}"),
        ("{guess}", "Never write {other}!", ""),
        ("", "I am not sure of {guess}.", ""),
        ("", "{guess}", ""),
        ("{other}", "I changed {guess} to {other}.", "{other}"),
    ],
)
def test_a_remark_below_the_table(cli, folder, table, cell, remark, taken):
    first, *others = entries(read_to(table))
    forms = {"guess": first, "other": otherwise(first)}
    correct(table, first, cell.format_map(forms))
    cli("teach", "-m", folder, edited(table, lambda d: d.add_paragraph(remark.format_map(forms))))
    assert approved(folder) == {taken.format_map(forms), *others} - {""}


@pytest.mark.parametrize(
    ("heading", "approves"),
    [
        ("Wrong?", False),
        ("Not sure", False),
        ("OK?", True),
        ("Notas", True),
        ("¿Está bien?", True),
        ("Not right", False),
    ],
)
def test_a_tick_means_what_its_heading_says(cli, folder, table, heading, approves):
    first = entries(table)[0]

    def tick(document):
        cells = document.tables[0].add_column(500_000).cells
        cells[0].text, cells[1].text = heading, "✓"

    told = cli("teach", "-m", folder, edited(table, tick)).err
    assert approved(folder) == ({first} if approves else set())
    assert (f"{bare(first)} was not taken" in told) is not approves


@pytest.mark.parametrize(("heading", "approves"), [("Sawa", True), ("Wrong?", False)])
def test_a_tick_in_every_row(cli, folder, table, heading, approves):
    guesses = entries(table)

    def tick(document):
        for number, cell in enumerate(document.tables[0].add_column(500_000).cells):
            cell.text = "✓" if number else heading

    cli("teach", "-m", folder, edited(table, tick))
    assert approved(folder) == ({*guesses} if approves else set())


def test_a_sheet_saved_as_pdf_is_no_text_and_no_book(cli, folder, table, tmp_path):
    printed = office_convert(table, "pdf", tmp_path)
    assert "no text here to add" in cli("teach", "-m", folder, "--text", printed).err
    assert "own questions or answers" in cli("proof", printed, "-m", folder, "--check").err


def test_a_greeting_around_a_list_is_no_answer(cli, folder, write):
    hyphenator.load(folder).review(sheet := write("s.txt", ""), count=8)
    mailed = write("mail.txt", f"Hello\n{sheet.read_text('utf-8')}\nThanks\n")
    assert "Thanks was not taken" in cli("teach", "-m", folder, mailed).err
    assert not approved(folder)


def test_the_teams_star_outlasts_an_export_while_the_clash_is_open(cli, folder, write):
    def team(entry):
        return write("pt/hyphenatedWords.txt", f'HardHyphen = "-";\n*{entry}\n*ca=sa\n')

    cli("teach", "-m", folder, team("venta=na"))
    cli("teach", "-m", folder, write("mine.txt", "ven-tana"))
    cli("teach", "-m", folder, theirs := team("vent=ana"))
    told = cli("export", "-m", folder, "--to", "paratext", "-o", theirs.parent).err
    assert "*vent=ana" in theirs.read_text("utf-8").split() and "were replaced" not in told
    cli("teach", "-m", folder, theirs, "--prefer", "theirs")
    assert approved(folder) == {"vent-ana", "ca-sa"}


@pytest.fixture
def earlier(folder):
    """As `build` left a folder before there were projects, with files in another form."""
    shutil.rmtree(folder / "hyphenator-project")
    for name in ("hyph_es.dic", "hyphenate-es.sty"):
        with (folder / name).open("a") as export:
            export.write("% as it was written then\n")
    return folder


def test_an_earlier_releases_files_are_kept_but_not_called_edited(cli, earlier):
    old = (earlier / "hyph_es.dic").read_bytes()
    assert "somebody" not in cli("teach", "-m", earlier).err
    assert not [*earlier.glob("*-earlier*")]
    assert (earlier / "hyphenator-project/earlier-files/hyph_es.dic").read_bytes() == old


def test_the_text_of_an_earlier_releases_model_counts_once(cli, earlier):
    done = cli("teach", "-m", earlier, "--text", CORPUS)
    assert "counts once" in done.out + done.err
    done = cli("teach", "-m", earlier, "--text", SAMPLES / "book.txt")
    assert "The text now has" in done.out + done.err


def test_teach_counts_the_texts_words_as_build_does(cli, tmp_path, write):
    done = cli("build", CORPUS, "--lang", "es", "-o", tmp_path / "new")
    count = (done.out + done.err).partition(" distinct words")[0].split()[-1]
    done = cli("teach", "-m", tmp_path / "new", write("one.txt", ODD_ANSWER))
    assert f"of the text's {count} words" in done.out + done.err


@pytest.mark.parametrize("option", [(), ("--exceptions",)])
def test_two_lines_that_disagree_approve_no_third_way(cli, folder, write, option):
    listed = write("list.txt", "ven-tana\nca-mi-no\nventa-na\nca-mino\n")
    told = cli("teach", "-m", folder, *option, listed).err
    assert "list.txt:3: venta-na contradicts ven-tana" in told and "neither counts" in told
    assert approved(folder) == {"ca-mino"}
    assert "ventana" not in (folder / "hyphenator-project/log.tsv").read_text("utf-8")


def test_two_lines_that_disagree_leave_an_earlier_answer(cli, folder, write):
    cli("teach", "-m", folder, write("first.txt", "ven-ta-na"))
    cli("teach", "-m", folder, write("second.txt", "ven-tana\nventa-na"))
    assert approved(folder) == {"ven-ta-na"}


def test_build_learns_what_two_lines_share_and_gives_it_no_star(cli, tmp_path, write):
    listed = write("list.txt", "ca-rretera\ncarre-tera\nca-mi-no\n")
    cli("build", CORPUS, "--lang", "es", "--examples", listed, "-o", out := tmp_path / "built")
    assert approved(out) == {"ca-mi-no"}
    assert hyphenator.load(out).hyphenate_words(["carretera"]) == ["carretera"]
    lines = (out / "hyphenatedWords.txt").read_text("utf-8-sig").splitlines()
    assert [each for each in lines if each.startswith("*")] == ["*ca=mi=no"]


def test_proof_questions_a_word_list_as_the_book(cli, folder, tmp_path):
    def told(book):
        return cli("proof", book, "-m", folder, "-o", tmp_path / f"{book.stem}-sheet.txt").err

    assert "looks like a list" in told(folder / "words-es.txt")
    assert "looks like a list" not in told(CORPUS) + told(SAMPLES / "book.docx")
