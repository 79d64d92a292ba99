"""A colleague's file, and a newer Paratext list."""

import io
import json
import shutil
import zipfile

import pytest

import hyphenator
from hyphenator.model.archive import zip_bytes

from ..helpers.app import TEXT, Tab, remedies, said
from ..helpers.machine import ROOT
from .conftest import approved, starred

HEADER = '#Hyphenated Word List v2.0\nSoftHyphen = "="\n'


def sent(tab):
    return {"x.hyphenator": tab.file("download", program="work")}


def copy_of(tab):
    (other := Tab())("begin", sent(tab), into="apart")
    return other


def clashes(tab, files):
    return [[*each["labels"].values()] for each in tab.refusal("add", files)["choices"]]


def test_a_change_on_one_side_is_taken_and_each_clash_is_asked(begun):
    base = ["pe-lo-ta", "me-sa", "lu-na", "ca-sa", "ven-ta-na", "ca-mi-no", "ma-no", "a-mi-go"]
    begun("answer", word=base)
    other = copy_of(begun)
    begun("answer", word=["pelo-ta", "ven-tana", "ca-mino", "mano", "a-migo", "so-pa"])
    begun("forget", word="mesa")
    other("forget", word="luna")
    other("answer", word="casa", exception="true")
    other("answer", word=["venta-na", "cami-no", "amigo", "sop-a", "pa-lo"])
    other("forget", word="mano")
    files = sent(other)
    assert sorted(clashes(begun, files)) == [
        ["Yours: ca-mino", "Theirs: cami-no"],
        ["Yours: mano", "Theirs: (removed)"],
        ["Yours: so-pa", "Theirs: sop-a"],
        ["Yours: ven-tana", "Theirs: venta-na"],
    ]
    before, sides = (
        begun.words(),
        {"camino": "theirs", "mano": "theirs", "sopa": "mine", "ventana": "mine"},
    )
    begun(
        "add", files, **{f"clash:{next(iter(files))}:{word}": side for word, side in sides.items()}
    )
    merged = {"pelo-ta", "casa", "ven-tana", "cami-no", "a-migo", "so-pa", "pa-lo"}
    assert set(begun.words()) == merged and begun.words()["casa"] == "exception"
    assert "no hyphenated word here that is new" in said(begun("add", files))
    other("add", sent(begun))
    assert set(begun.words()) == merged and set(other.words()) - merged <= {"amigo"}
    assert said(begun("undo")).startswith("Undone: adding x.hyphenator") and begun.words() == before
    assert len(clashes(begun, files)) == 4


def test_files_go_back_and_forth_and_my_old_answer_is_not_theirs(begun):
    other = copy_of(begun)
    for entry in ("pe-lo-ta", "pelo-ta", "pe-lo-ta"):
        begun("answer", word=entry)
        begun("add", sent(other))
        other("add", sent(begun))
        assert set(begun.words()) == set(other.words()) == {entry}
    other("forget", word="pelota")
    begun("add", sent(other))
    assert not begun.words()
    other("undo")
    begun("add", sent(other))
    assert set(begun.words()) == {"pe-lo-ta"}


def test_their_text_and_letters_arrive_and_go_out_again_with_their_file(begun):
    other, words = copy_of(begun), begun("view", step="text")["words"]
    for tab, group in ((begun, "ll"), (other, "rr")):
        tab("add", {"both.txt": "uno dos"})
        tab("move", letter=group, kind="multigraphs")
    other("add", {"theirs.txt": "tres cuatro cinco"})
    view = begun("add", sent(other), step="text")
    assert "Their text came too: theirs.txt" in said(view) and view["words"] == words + 5
    assert begun.printed("perro calle") == "pe-rro ca-lle"
    [file] = (each for each in view["files"] if each["kind"] == "project")
    assert begun("take_out", file=file["id"])["words"] == words + 2
    assert begun.printed("perro calle") == "per-ro ca-lle"


def test_another_languages_file_is_questioned(begun, cli, folder, write):
    zulu, unnamed = Tab(), Tab()
    zulu("begin", tag="zu", dictionary="true")
    zulu("answer", word="bazal-wa")
    unnamed.begin({"a.txt": "Abantu bonke bazalwa bekhululekile"}, tag="", name="Ours")
    sheet = {"a.txt": "# Hyphenator: words checked for zu\nbazal-wa"}
    for files in (sent(zulu), sent(unnamed), sheet):
        question = begun.refusal("add", files)
        assert "another language" in question["text"] and not begun.words()
        cli("teach", "-m", folder, write(*files, *files.values())).refused("--any-language")
    begun("add", sheet, **remedies(question)["Add it"]["again"])
    assert set(begun.words()) == {"bazal-wa"}


def test_a_script_leaves_a_clash_open_and_takes_the_rest(cli, folder, tmp_path):
    theirs = shutil.copytree(folder, tmp_path / "theirs")
    hyphenator.Project(folder).answer("pelo-ta")
    for entry in ("pe-lota", "me-sa"):
        hyphenator.Project(theirs).answer(entry)
    for _ in range(2):
        assert "yours: pelo-ta    theirs: pe-lota" in cli("teach", "-m", folder, theirs).err
        assert approved(folder) == {"pelo-ta", "me-sa"}
    asked = []
    hyphenator.teach(folder, theirs, on_clash=lambda clash: asked.append(clash) or "theirs")
    assert [(each["mine"], each["theirs"]) for each in asked] == [("pelo-ta", "pe-lota")]
    assert approved(folder) == {"pe-lota", "me-sa"}
    hyphenator.Project(folder).answer("pelota")
    assert "yours" not in cli("teach", "-m", folder, theirs).err and "pelota" in approved(folder)


def test_a_file_of_format_2_brings_only_what_the_colleague_changed(tab):
    data = (ROOT / "tests/fixtures/work-2/Spanish.hyphenator").read_bytes()
    tab("begin", {"x.hyphenator": data})
    tab("answer", word="venta-na")
    tab("forget", word="Jesukrístu")
    archive = zipfile.ZipFile(io.BytesIO(data))
    members = {name: archive.read(name) for name in archive.namelist()}
    work = json.loads(members["work.json"])
    work["listed"].append("answer lu-na")
    work["replies"] += ["forget Camino", "answer me-sa"]
    tab("add", {"x.hyphenator": zip_bytes(members | {"work.json": json.dumps(work).encode()})})
    assert set(tab.words()) == {"venta-na", "lu-na", "me-sa"}


def team_list(*entries):
    return {"hyphenatedWords.txt": HEADER + "\n".join(entries)}


def stars(tab):
    lines = tab.file("download", program="paratext").decode("utf-8-sig").splitlines()
    return {line for line in lines if line.startswith("*")}


def test_a_newer_paratext_list(begun):
    begun("add", team_list("*me=sa", "*lu=na", "*ca=sa", "*ma=no", "*ven=ta=na", "*ca=mi=no"))
    begun("answer", word=["pe-lo-ta", "ven-tana", "a-mi-go"])
    returned = stars(begun)
    begun("answer", word=["pelo-ta", "mano"])
    begun("forget", word="casa")
    newer = returned - {"*me=sa", "*lu=na", "*ca=mi=no", "*ven=tana", "*ami=go"}
    files = team_list(*newer, "me=sa", "*ca=mino", "*venta=na", "*ami=go", "*so=pa")
    assert clashes(begun, files) == [["Yours: ven-tana", "Theirs: venta-na"]]
    reply = begun("add", files, **{f"prefers:{next(iter(files))}": "mine"})
    assert "approved no longer: " in said(reply)
    assert stars(begun) == {"*pelo=ta", "*mano", "*ca=mino", "*ven=tana", "*ami=go", "*so=pa"}
    assert "no hyphenated word here that is new" in said(begun("add", files))


def test_another_projects_list_removes_nothing(begun):
    begun("add", team_list("*me=sa", "*lu=na", "*ca=sa"))
    begun("add", team_list("*so=pa"))
    assert len(begun.words()) == 4


def test_the_folders_list_follows_the_teams_and_the_answers(folder, write):
    hyphenator.teach(folder, write("hyphenatedWords.txt", HEADER + "*me=sa\n*lu=na\nzzyzx\n"))
    hyphenator.Project(folder).answer("pelo-ta")
    hyphenator.teach(folder)
    assert starred(folder) == {"*me=sa", "*lu=na", "*pelo=ta"}
    hyphenator.teach(
        folder, write("hyphenatedWords.txt", HEADER + "*me=sa\nlu=na\n"), forget="pelota"
    )
    assert starred(folder) == {"*me=sa"}


def test_a_compound_keeps_its_star_and_its_parts_get_none(tab):
    tab.begin({"a.txt": TEXT + " e-Galile ama-Juda Galile nase-Jerusalema Jerusalema"})
    tab("add", team_list("*e-Ga=li=le", "*ama-Ju=da") | {"a.txt": "na-se-Je-ru-sal-em-a\nme-sa"})
    assert set(tab.words()) == {"e[-]Ga-li-le", "ama[-]Ju-da", "na-se-Je-ru-sal-em-a", "me-sa"}
    tab("answer", word="Gali-le")
    assert stars(tab) == {"*e-Ga=li=le", "*ama-Ju=da", "*gali=le", "*me=sa", "*na=se=je=ru=sal=ema"}
    assert (
        tab.printed("e-Galile Galile nase-Jerusalema") == "e-Ga-li-le Gali-le na-se-Je-ru-sal-ema"
    )


@pytest.mark.parametrize("kind", ["saved", "kept", "earlier"])
def test_a_word_accepted_in_writer_denies_no_break_that_was_not_shown(kind, write, tmp_path):
    out, given = tmp_path / "out", write("a.txt", "pe-rro\ntie-rra")
    hyphenator.build(write("c.txt", TEXT), out, lang="es", for_print=True, examples=given)
    model, words = (
        hyphenator.load(out),
        sorted({w for w in TEXT.split() if w.isalpha() and w.islower()}),
    )
    before, guesses = model.hyphenate_words(words), model._language.best_guesses(words)
    thinned = [
        each for each, guess in zip(before, guesses, strict=True) if each.count("-") < len(guess)
    ]
    assert len(thinned) > 50
    header = "# Hyphenator (es): words checked in LibreOffice Writer\n"
    text = {
        "saved": header + "".join(f"accepted\t{each}\n" for each in thinned),
        "kept": "".join(f"es\taccepted\t{each.replace('-', '=')}\n" for each in thinned),
        "earlier": header.replace("checked", "approved") + "\n".join(thinned),
    }
    hyphenator.teach(out, write("corrections.txt", text[kind]))
    assert hyphenator.load(out).hyphenate_words(words) == before
    assert approved(out) == {"pe-rro", "tie-rra", *thinned}


def test_writers_file_comes_again_and_loses_nothing(folder, write):
    def saved(name, *lines):
        return write(
            name, "\n".join(["# Hyphenator (es): words checked in LibreOffice Writer", *lines])
        )

    hyphenator.teach(folder, write("a.txt", "ven-ta-na\nlu-na"))
    hyphenator.teach(
        folder, saved("1.txt", "answer\tpelo-ta", "answer\tme-sa", "accepted\tven-tana")
    )
    hyphenator.Project(folder).answer("pe-lota")
    with pytest.warns(hyphenator.HyphenatorWarning, match="stay so: pelota"):
        hyphenator.teach(
            folder, saved("2.txt", "answer\tpelo-ta", "withdrawn\tmesa", "withdrawn\tluna")
        )
    assert approved(folder) == {"ven-ta-na", "lu-na", "pe-lota"}


def test_each_colleagues_clash_is_asked(begun):
    files = {}
    for name, entry in (("a.hyphenator", "pe-lota"), ("b.hyphenator", "pel-ota")):
        (other := copy_of(begun))("answer", word=entry)
        files[name] = other.file("download", program="work")
    begun("answer", word="pelo-ta")
    first = {"clash:a.hyphenator:pelota": "theirs"}
    [second] = begun.refusal("add", files, **first)["choices"]
    assert [*second["labels"].values()] == ["Yours: pe-lota", "Theirs: pel-ota"]
    assert "Yours were kept" in said(begun("add", files, **first, **{second["name"]: "mine"}))
    assert set(begun.words()) == {"pe-lota"}
    assert "answering" not in said(begun("undo"))


def test_a_text_that_goes_with_a_merge_or_its_file_is_named(cli, folder, tmp_path, write):
    other = shutil.copytree(folder, tmp_path / "other")
    cli("teach", "-m", other, "--text", write("more.txt", TEXT[:3000]), "--remove", "corpus.txt")
    assert "went out too: corpus.txt" in cli("teach", "-m", folder, other).out
    assert "went out too: more.txt" in cli("teach", "-m", folder, "--remove", "other").out


def test_undo_stops_at_my_own_beginning_after_an_older_project(cli, folder, tmp_path, write):
    cli("build", write("more.txt", TEXT[:3000]), "-o", mine := tmp_path / "mine", "--lang", "es")
    cli("teach", "-m", mine, folder)
    cli("teach", "-m", mine, "--undo")
    cli("teach", "-m", mine, "--undo").refused("nothing to undo")


def test_a_paratext_list_of_another_language_is_questioned(cli, folder, write):
    words = [f"*{head}={tail}ya" for head in "ku wa mu ki zi nya".split() for tail in "bdfgkm"]
    listed = write("hyphenatedWords.txt", HEADER + "\n".join(words))
    cli("teach", "-m", folder, listed).refused("--any-language")
    cli("teach", "-m", folder, listed, "--any-language")
    assert len(approved(folder)) == 36
