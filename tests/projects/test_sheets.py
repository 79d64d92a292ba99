"""Only a word that a person read is approved."""

import docx
import pytest

import hyphenator
from hyphenator import HyphenatorWarning
from hyphenator.text.wordlists import read_entries
from hyphenator.training.corpus import read_corpus

from ..helpers.app import TEXT, said
from ..helpers.machine import SAMPLES, office_convert, shared
from ..helpers.sheets import bare, correct, entries, otherwise, read_to
from .conftest import approved, starred

CORPUS = SAMPLES / "corpus.txt"


@pytest.fixture(params=["proof.txt", "proof.docx", "review.txt", "review.docx"])
def sheet(request, folder, tmp_path):
    path = tmp_path / request.param
    if path.stem == "proof":
        hyphenator.proof(folder, CORPUS, path, count=20)
    else:
        hyphenator.load(folder).review(path, count=20)
    return path


def test_teach_takes_the_changed_rows_and_tells_how_to_approve_more(cli, folder, sheet, write):
    guesses = entries(sheet)
    assert "--read all" in cli("teach", "-m", folder, sheet).err and not approved(folder)
    # The guesses are the sheet's own, whatever the model has learned since.
    cli("teach", "-m", folder, write("a.txt", "pel-ot-a\ncam-in-o\nam-ig-os\nman-er-a"))
    correct(sheet, guesses[14], right := otherwise(guesses[14]))
    cli("teach", "-m", folder, sheet, "--remove", "a.txt")
    assert approved(folder) == {right}
    cli("teach", "-m", folder, sheet, "--read", "zzz").refused("no word of this sheet")
    cli("teach", "-m", folder, sheet, "--read", bare(guesses[2]))
    assert approved(folder) == {right, *guesses[:3]}
    assert "--read" not in cli("teach", "-m", folder, read_to(sheet, guesses[9].upper())).err
    assert approved(folder) == {right, *guesses[:10]}


def test_a_guess_that_was_read_replaces_no_answer(cli, folder, sheet):
    first, *others = entries(sheet)
    hyphenator.Project(folder).answer(right := otherwise(first))
    assert bare(first) in cli("teach", "-m", folder, read_to(sheet)).err
    assert approved(folder) == {right, *others}


def test_examples_learn_from_an_unread_sheet_but_approve_nothing(sheet, write, tmp_path):
    with pytest.warns(HyphenatorWarning, match="20 of its words .* not approved"):
        hyphenator.build(CORPUS, out := tmp_path / "new", lang="es", examples=sheet)
    taught = hyphenator.learn(CORPUS, lang="es", examples=write("e.txt", "\n".join(entries(sheet))))
    for source in (out, out / "es.hyph"):
        assert hyphenator.load(source).hyphenate(TEXT) == taught.hyphenate(TEXT)
        assert not approved(source) and not starred(out)


def test_unread_words_count_in_no_verdict(spanish, tmp_path):
    before = hyphenator.proof(spanish, CORPUS, sheet := tmp_path / "all.txt", count=2000)["verdict"]
    with pytest.warns(HyphenatorWarning, match="not approved"):
        model = hyphenator.learn(CORPUS, lang="es", examples=sheet)
    after = hyphenator.proof(model, CORPUS, count=5)
    assert after["verdict"] == before and not before["is_fit_to_print"] and len(after["words"]) == 5


def test_a_sheet_of_an_earlier_release_is_held_against_the_model(cli, folder, write):
    guesses = [each["guess"] for each in hyphenator.proof(folder, CORPUS, count=8)["words"]]
    header, right = "# Hyphenator (es): Correct the hyphens in each word.", otherwise(guesses[0])
    one = write("one.txt", "\n".join([header, right, *guesses[1:]]))
    with pytest.warns(HyphenatorWarning, match="7 of its words"):
        assert approved(hyphenator.learn(CORPUS, lang="es", examples=one)) == {right}
    other_models = write(
        "other.txt", "\n".join([header, *map(otherwise, guesses[:5]), *guesses[5:]])
    )
    assert "8 of its words may be" in cli("teach", "-m", folder, other_models).err
    cli("teach", "-m", folder, one)
    assert approved(folder) == {right}


RIGHT = "ok-wen-ze-ki-le-yo"


@pytest.mark.parametrize(
    ("name", "outcome"),
    [
        *((each, RIGHT) for each in ["leftcol", "notecol_empty", "notecol_one", "shy", "spaceden"]),
        ("notecol_tick", RIGHT),
        ("cell_OK", "says “OK”"),
        ("strike_only", "struck out"),
        ("typo", "says “ok-wen-ze-ki-le-y”"),
    ],
)
def test_what_is_clear_is_taken_and_what_is_not_is_named(cli, name, outcome, tmp_path):
    path, out = shared(f"faults/sheets/{name}.docx"), tmp_path / "zu"
    cli("build", shared("faults/sheets/zulu.txt"), "--lang", "zu", "-o", out)
    told = cli("teach", "-m", out, path).err
    others = {row.cells[2].text for row in docx.Document(path).tables[0].rows[2:]}
    first = {RIGHT} & {outcome}
    assert approved(out) == first | (others if name == "notecol_tick" else set())
    assert first or (f"{name}.docx:2: okwenzekileyo was not taken" in told and outcome in told)
    cli("teach", "-m", out, path, "--read", "all")
    assert approved(out) == first | others


@pytest.mark.parametrize("form", ["docx", "odt"])
def test_careless_edits_of_a_table(cli, folder, tmp_path, form):
    hyphenator.proof(folder, write_book(tmp_path), path := tmp_path / "s.docx", count=9)
    document = docx.Document(path)
    document.tables[0].add_column(900_000).cells[0].text = "Notes"
    rows = {row.cells[0].text: row.cells for row in document.tables[0].rows[1:]}
    rows["pelota"][2].text = "Pelo – ta"
    rows["ventana"][2].text = "OK"
    rows["camino"][3].text = "ca-mino"
    rows["maleta"][3].text = "wrong?"
    rows["paloma"][2].paragraphs[0].runs[0].font.strike = True
    rows["paloma"][2].paragraphs[0].add_run(" pa\xadloma")
    rows["tomate"][0].text, rows["tomate"][2].text = "to-mate", "toma-te"
    rows["comida"][2].text = ""
    rows["manera"][2].text = "ma-ner"
    document.save(path)
    read_to(path)
    told = cli("teach", "-m", folder, office_convert(path, form, tmp_path / "saved")).err
    assert approved(folder) == {"pelo-ta", "ven-ta-na", "ca-mino", "pa-loma", "pa-ta-ta"}
    assert all(f"{word} was not taken" in told for word in ("maleta", "tomate", "manera"))


def write_book(folder):
    words = "pelota ventana camino maleta paloma tomate comida manera patata"
    (path := folder / "book.txt").write_text(words)
    return path


def test_careless_edits_of_a_list(cli, folder, tmp_path):
    hyphenator.proof(folder, write_book(tmp_path), path := tmp_path / "s.txt", count=9)
    edits = {
        "pe-lo-ta": "pelo – ta",
        "ven-ta-na": "ven-ta-na OK",
        "ca-mi-no": "ca\xadmino  (a road)",
    }
    for old, new in (edits | {"ma-le-ta": "ma-le-t", "to-ma-te": "to-ma-te not sure"}).items():
        correct(path, old, new)
    path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode("utf-16"))
    told = cli("teach", "-m", folder, path).err
    assert approved(folder) == {"pelo-ta", "ven-ta-na", "ca-mino"}
    assert "ma-le-t was not taken" in told and "the note “not sure”" in told


def test_a_slip_in_anybodys_table_is_named(write):
    table = write("a.csv", "word,hyphenation\npelota,pe-lo-ta\nventana,ven-ta-n\nmesa,me-sa")
    with pytest.warns(HyphenatorWarning, match="a.csv:3: .* “ven-ta-n” for ventana"):
        assert list(map(str, read_entries(table))) == ["pe-lo-ta", "me-sa"]


@pytest.mark.parametrize("form", ["txt", "html", "docx", "emptied", "odt", "rtf", "pdf"])
def test_a_sheet_is_never_text_or_the_book(form, cli, begun, spanish, write, tmp_path):
    path = tmp_path / f"texts/s.{form if form in ('txt', 'html') else 'docx'}"
    hyphenator.proof(spanish, CORPUS, path, count=10)
    if form == "emptied":
        document = docx.Document(path)
        for row in document.tables[0].rows[1:]:
            row.cells[2].text = ""
        document.save(path)
    elif path.suffix != f".{form}":
        converted = office_convert(path, form, tmp_path / "office")
        path.unlink()
        path = converted.rename(path.with_suffix(converted.suffix))
    text = write("texts/a.txt", "agua")
    assert read_corpus([text.parent]).words() == {"agua": 1}
    with pytest.warns(HyphenatorWarning, match="own questions or answers"):
        assert read_corpus([path, text]).words() == {"agua": 1}
    assert cli("proof", path, "-m", "es", "--json").status == 1
    files, words = {path.name: path.read_bytes()}, begun("view", step="text")["words"]
    assert begun.refusal("open_book", files)
    begun.send("add", files)
    assert begun("view", step="text")["words"] == words and not begun.words()


@pytest.mark.parametrize(
    "text",
    [
        "pe-lo-ta, ven-ta-na, ca-mi-no, me-sa, lu-na\n",
        "pe-lo-ta (a ball that children play with)\nven-ta-na - the window of a house\n"
        "ca-mi-no: a road or a path\nme-sa\nlu-na [moon]\n",
        "pe-lo-ta a ball that children play with\nven-ta-na the window of a house\n"
        "ca-mi-no a road or a path\nme-sa\nlu-na the moon in the sky\n",
    ],
)
def test_a_list_with_commas_or_notes_is_no_prose(begun, text):
    assert "5 hyphenated words were taken" in said(begun("add", {"a.txt": text}))
    assert set(begun.words()) == {"pe-lo-ta", "ven-ta-na", "ca-mi-no", "me-sa", "lu-na"}
