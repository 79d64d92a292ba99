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


@pytest.mark.parametrize("by_number", [False, True])
def test_a_garbled_row_keeps_its_place(cli, folder, sheet, by_number):
    guesses = entries(sheet)
    correct(sheet, guesses[3], guesses[3][:-1])
    cli("teach", "-m", folder, read_to(sheet, "4" if by_number else bare(guesses[3])))
    assert approved(folder) == {*guesses[:3]}


def test_a_number_past_the_end_approves_nothing(cli, folder, sheet):
    assert "--read all" in cli("teach", "-m", folder, read_to(sheet, "500")).err
    assert not approved(folder)


@pytest.mark.parametrize("mark", [2, "3", "all"])
def test_the_last_word_may_be_written_on_the_line_below(cli, folder, sheet, mark):
    guesses = entries(sheet)
    written = bare(guesses[mark]) if mark == 2 else mark
    if sheet.suffix == ".docx":
        document = docx.Document(sheet)
        asking = next(each for each in document.paragraphs if ">>>" in each.text)
        asking._p.addnext(document.add_paragraph(written)._p)
        document.save(sheet)
    else:
        read_to(sheet, "\n" + written)
    cli("teach", "-m", folder, sheet)
    assert approved(folder) == {*(guesses if mark == "all" else guesses[:3])}


def test_a_reader_takes_back_a_slip_but_read_overrules_no_mark(cli, folder, sheet):
    guesses = entries(sheet)
    correct(read_to(sheet, "2"), guesses[0], slip := otherwise(guesses[0]))
    assert "holds in place" in cli("teach", "-m", folder, sheet, "--read", "all").err
    assert approved(folder) == {slip, guesses[1]}
    cli("teach", "-m", folder, correct(sheet, slip, guesses[0]))
    assert approved(folder) == {*guesses[:2]}


def test_a_smaller_read_says_what_stays_and_how_to_mend_it(cli, folder, sheet):
    cli("teach", "-m", folder, sheet, "--read", "10")
    assert "7 word(s) further down" in cli("teach", "-m", folder, sheet, "--read", "3").err
    cli("teach", "-m", folder, sheet, "--read", "3", "--remove", sheet.name)
    assert approved(folder) == {*entries(sheet)[:3]}


def test_a_list_is_known_when_cut_or_pasted_to_another(cli, folder, tmp_path, write):
    hyphenator.load(folder).review(first := tmp_path / "a.txt", count=6)
    hyphenator.proof(folder, SAMPLES / "book.docx", second := tmp_path / "b.txt", count=6)
    guesses, lines = entries(first), first.read_text("utf-8").splitlines(True)
    cli("teach", "-m", folder, write("headless.txt", "".join(lines[3:])))
    assert not approved(folder)
    texts = (each.read_text("utf-8") for each in (read_to(first, "2"), second))
    cli("teach", "-m", folder, write("both.txt", "".join(texts)))
    assert approved(folder) == {*guesses[:2]}
    lacking = "".join(line for line in lines if line.strip() != guesses[4])
    cli("teach", "-m", folder, read_to(write("deleted.txt", lacking), bare(guesses[4])))
    assert approved(folder) == {*guesses[:4]}


@pytest.mark.parametrize("command", ["review", "proof"])
def test_a_table_saved_as_text_is_still_a_sheet(cli, folder, tmp_path, command):
    table = tmp_path / "s.docx"
    cli(command, *[CORPUS] * (command == "proof"), "-m", folder, "-n", "8", "-o", table)
    guesses = entries(table)
    correct(read_to(table, "2"), guesses[5], right := otherwise(guesses[5]))
    cli("teach", "-m", folder, office_convert(table, "txt:Text (encoded):UTF8", tmp_path))
    assert approved(folder) == {right, *guesses[:2]}


@pytest.mark.parametrize("name", ["words-es.txt", "checked.txt", "paper.xml"])
def test_our_own_word_list_gives_only_its_changed_words(cli, folder, write, name):
    own = folder / ("xlingpaper-es.xml" if name.endswith("xml") else "words-es.txt")
    copy = write(name, own.read_text("utf-8").replace("ven-ta-nas", "venta-nas", 1))
    assert "--read all" in cli("teach", "-m", folder, copy).err
    assert approved(folder) == {"venta-nas"}


def test_our_own_word_list_as_examples_earns_no_star(folder, tmp_path):
    with pytest.warns(HyphenatorWarning, match="as Hyphenator exports them"):
        hyphenator.build(CORPUS, tmp_path / "new", lang="es", examples=folder / "words-es.txt")
    assert not starred(tmp_path / "new")


def test_a_house_style_hides_no_break_from_the_reader(folder):
    def guesses(**style):
        found = hyphenator.proof(folder, SAMPLES / "book.docx", count=500, **style)["words"]
        return {each["guess"] for each in found}

    assert set() < guesses(left=4, right=4) <= guesses()


def test_the_result_of_proof_is_no_text(cli, folder, tmp_path):
    cli("proof", CORPUS, "-m", folder, "-o", result := tmp_path / "result.json")
    assert "no text here to add" in cli("teach", "-m", folder, "--text", result).err


def test_a_sheet_is_not_hyphenated_as_a_document(begun, sheet):
    assert "no book" in begun.refusal("document", {sheet.name: sheet.read_bytes()})["text"]


def test_a_model_files_bare_list_is_not_approved_when_it_comes_back_untouched(
    cli, folder, tmp_path
):
    cli("review", "-m", folder / "es.hyph", "-n", "20", "-o", listed := tmp_path / "q.txt")
    assert len(listed.read_text("utf-8").splitlines()) == 20
    assert "--read all" in cli("teach", "-m", folder, listed).err and not approved(folder)
    cli("teach", "-m", folder, listed, "--read", "all")
    assert approved(folder) == {*entries(listed)}


def test_a_word_whose_guess_is_not_recorded_is_not_taken_for_a_correction(cli, folder, write):
    hyphenator.load(folder).review(listed := write("l.txt", ""), count=200)
    lines = listed.read_text("utf-8").splitlines()
    for kept in (lines[:-1], [*lines[:-3], *lines[-2:]]):
        told = cli("teach", "-m", folder, write("cut.txt", "\n".join(kept))).err
        assert "does not record our guess" in told and not approved(folder)
    cli("teach", "-m", folder, write("more.txt", "\n".join([*lines, "zana-horia"])))
    assert approved(folder) == {"zana-horia"}


def test_rows_that_were_pasted_from_another_table_are_not_corrections(cli, folder, tmp_path):
    for count in (5, 20):
        hyphenator.load(folder).review(tmp_path / f"{count}.docx", count=count)
    short, long = (docx.Document(tmp_path / f"{count}.docx") for count in (5, 20))
    short.tables[0]._tbl.extend(row._tr for row in long.tables[0].rows[6:])
    short.save(path := tmp_path / "both.docx")
    assert "does not record our guess" in cli("teach", "-m", folder, path).err
    assert not approved(folder)


def test_our_word_list_approves_only_its_changes_however_it_is_given(cli, folder, write):
    text = (folder / "words-es.txt").read_text("utf-8").replace("ven-ta-nas\n", "venta-nas\n")
    path = write("words-es (1).txt", "\n".join(text.splitlines()[-500:]))
    cli("build", CORPUS, "--lang", "es", "--exceptions", path, "-o", path.with_name("other"))
    cli("teach", "-m", folder, path)
    assert approved(folder) == approved(path.with_name("other")) == {"venta-nas"}


def test_paratexts_unstarred_words_teach_but_are_not_approved(write):
    path = write("list.txt", "#Hyphenated Word List v2.0\n*cami=no\npelo=ta\n")
    model = hyphenator.learn(CORPUS, lang="es", examples=path, unapproved=True)
    assert approved(model) == {"cami-no"} and model.hyphenate("pelota", "-") == "pelo-ta"


def test_an_objection_after_a_hash_keeps_its_word_from_approval(cli, folder, write):
    hyphenator.load(folder).review(listed := write("l.txt", ""), count=5)
    first, *others = entries(listed)
    correct(listed, first, f"{first} # wrong")
    assert "has the note" in cli("teach", "-m", folder, read_to(listed)).err
    assert approved(folder) == set(others)


def test_our_quotation_of_a_heading_does_not_say_how_far_a_list_was_read(cli, folder, write):
    hyphenator.proof(
        folder, write("book.txt", "Introducción\n\nTodo\n"), path := write("s.txt", "")
    )
    assert "--read" in cli("teach", "-m", folder, path).err and not approved(folder)
