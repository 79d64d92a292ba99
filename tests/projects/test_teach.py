"""A project at the command line: build, teach, and what is remembered."""

import json
import shutil
import zipfile

import pytest

import hyphenator
from hyphenator import HyphenatorWarning
from hyphenator.projects import project as projects

from ..helpers.app import TEXT, Tab, said
from ..helpers.machine import ROOT, SAMPLES, program, run, run_command
from ..helpers.sheets import bare
from .conftest import approved, starred

CORPUS = SAMPLES / "corpus.txt"
WORDS = sorted(set(TEXT.split()))
ODD = ["pel-ot-a", "cam-in-o", "am-ig-os", "man-er-a"]
ANSWERS = "pe-rro\ntie-rra\nca-rre-ta\n"


def breaks(model):
    return hyphenator.load(model).hyphenate_words(WORDS)


@pytest.mark.parametrize(
    "options",
    [
        {"for_print": True, "alphabet": SAMPLES / "spanish.toml", "left": 3},
        {"method": "mayer"},
        {"method": "sonority", "scale": ROOT / "hyphenator/boundaries/scale.toml"},
        {"rules": SAMPLES / "asheninka-pajonal.toml"},
    ],
    ids=lambda options: next(iter(options)),
)
@pytest.mark.filterwarnings("ignore::hyphenator.HyphenatorWarning")
def test_teach_gives_what_build_would_with_no_original_file(options, write, tmp_path):
    copies = {
        key: write(f"given/{key}", value.read_bytes()) if hasattr(value, "read_bytes") else value
        for key, value in options.items()
    }
    first, second = (
        write(f"given/{n}.txt", part) for n, part in enumerate(TEXT.partition("\n\n")[::2])
    )
    more, listed = write("more.txt", second.read_bytes()), write("answers.txt", ANSWERS)
    hyphenator.build(first, tmp_path / "a", lang="es", name="Castellano", **copies)
    hyphenator.build(
        [first, second], tmp_path / "b", lang="es", name="Castellano", examples=listed, **copies
    )
    shutil.rmtree(tmp_path / "given")
    moved = (tmp_path / "a").rename(tmp_path / "moved")
    hyphenator.teach(moved, listed, text=more)
    assert breaks(moved) == breaks(moved / "es.hyph") == breaks(tmp_path / "b/es.hyph")
    for name in ("hyph_es.dic", "hyph-es.tex", "hyphenatedWords.txt"):
        assert (moved / name).read_bytes() == (tmp_path / "b" / name).read_bytes()


def test_it_says_what_changed(cli, folder, write):
    before = breaks(folder)
    result = hyphenator.teach(folder, write("a.txt", ANSWERS))
    changed = {b.strip(".,;:") for a, b in zip(before, breaks(folder), strict=True) if a != b}
    assert result["approved"] == 3 and set(result["changed"].values()) >= changed > {"ca-rre-te-ra"}
    assert result["breaks"] == hyphenator.load(folder).hyphenate(TEXT).count("\xad")
    told = cli("teach", "-m", folder, write("b.txt", "per-ro\nme-sa")).out
    assert "2 hyphenated words were taken" in told and "replace an earlier answer: per-ro" in told
    assert "No word of the text breaks otherwise" in cli("teach", "-m", folder).out


def test_many_lost_breaks_are_told(cli, folder, write):
    done = cli("teach", "-m", folder, write("a.txt", "\n".join(ODD)))
    now = hyphenator.load(folder).hyphenate(TEXT).count("\xad")
    assert "took away many breaks" in done.err and f"now has {now:,}" in done.err
    assert "took away" not in cli("teach", "-m", folder, "--undo").err


def test_lost_breaks_are_told_with_the_document_and_not_after_an_undo(begun):
    begun("answer", word=ODD, step="words")
    assert "took away many breaks" in said(begun("document", {"a.txt": "ventana"}))
    begun("undo", step="preview")
    assert "took away" not in said(begun("view", step="preview"))


def test_every_command_takes_a_project(cli, folder, write, tmp_path):
    hyphenator.Project(folder).answer("pelo-ta")
    assert cli("split", "-m", folder, "pelota").out == "pelo-ta\n"
    assert "given as an example: pelo-ta" in cli("explain", "-m", folder, "pelota").out
    assert json.loads(cli("inspect", "-m", folder, "--json").out)["approved"] == 1
    assert (
        json.loads(cli("evaluate", "-m", folder, write("r.txt", "pelo-ta"), "--json").out)["f1"]
        == 100
    )
    cli("apply", "-m", folder, book := write("b.txt", "pelota"), "--in-place")
    assert book.read_text("utf-8") == "pelo\xadta"
    cli("export", "-m", folder, "--to", "paratext", "-o", tmp_path / "to")
    assert starred(tmp_path / "to") == {"*pelo=ta"}
    for command in (["review"], ["proof", CORPUS]):
        assert (
            "hyphenator teach"
            in cli(*command, "-m", folder, "-o", tmp_path / f"{command[0]}.txt").err
        )
    cli("split", "-m", tmp_path / "to", "a").refused("no project")
    cli("teach", "-m", folder / "es.hyph").refused("project's folder")


def test_the_terminal_writes_straight_into_the_project(folder):
    first = hyphenator.Interview(hyphenator.load(folder)).ask()
    done = run_command("review", "-m", folder, input=f"<\n\n<\n{bare(first)}\n?\n.\n".encode())
    assert done.returncode == 0 and approved(folder) == {bare(first)}
    assert len(hyphenator.load(folder)._language.answers.unsure) == 1
    asked = hyphenator.proof(folder, CORPUS, count=2)["words"]
    done = run_command("proof", CORPUS, "-m", folder, "-n", 2, input=b"\n?\n")
    assert approved(folder) == {bare(first), asked[0]["guess"]}
    assert {line[1:].replace("=", "-").lower() for line in starred(folder)} == {
        each.lower() for each in approved(folder)
    }
    assert asked[1] not in hyphenator.proof(folder, CORPUS, count=5000)["words"]
    assert not [*folder.glob("answers*"), *folder.glob("*reviewed*")]


def test_build_over_a_finished_folder_says_so_and_erases_nothing(cli, write, tmp_path, spanish):
    out, first = tmp_path / "out", write("first.txt", "pelo-ta\nme-sa")
    cli("build", CORPUS, "--lang", "es", "--for-print", "--examples", first, "-o", out)
    cli(
        "teach",
        "-m",
        out,
        write("more.txt", ANSWERS + "pe-lota"),
        "--text",
        write("t.txt", "más texto"),
    )
    finished, everything = breaks(out), approved(out)
    done = cli("build", CORPUS, "--lang", "es", "--examples", first, "-o", out)
    assert "has 2 approved word(s), and leaves out 4" in done.err
    assert "leaves out --for-print, t.txt," in done.err
    plain = hyphenator.learn(CORPUS, lang="es", examples=first)
    assert breaks(out) == breaks(out / "es.hyph") == plain.hyphenate_words(WORDS)
    assert starred(out) == {"*pelo=ta", "*me=sa"}
    assert "Undone: the last build" in cli("teach", "-m", out, "--undo").out
    assert breaks(out) == finished
    cli("build", CORPUS, "--lang", "es", "--examples", first, "-o", out)
    assert "4 answers that the last build had set aside count again" in cli("teach", "-m", out).out
    assert approved(out) == everything > {"pe-lota"}


def test_the_same_build_again_adds_nothing(cli, folder):
    log = (folder / "hyphenator-project/log.tsv").read_bytes()
    assert "warning" not in cli("build", CORPUS, "--lang", "es", "-o", folder).err
    assert (folder / "hyphenator-project/log.tsv").read_bytes() == log


def test_a_folder_of_an_earlier_build_is_a_project(cli, write, tmp_path):
    out = tmp_path / "out"
    hyphenator.build(CORPUS, out, lang="es", for_print=True, examples=write("a.txt", ANSWERS))
    shutil.rmtree(out / "hyphenator-project")
    assert breaks(out) == breaks(out / "es.hyph") and not (out / "hyphenator-project").exists()
    done = cli("build", CORPUS, "--lang", "es", "-o", out)
    assert "leaves out 3 that the project had" in done.err and "--for-print" in done.err
    cli("teach", "-m", out)
    assert approved(out) == set(ANSWERS.split())


def test_answers_that_went_into_the_model_file_are_kept(folder):
    hyphenator.load(folder / "es.hyph").corrected("pelo-ta").save(folder / "es.hyph")
    hyphenator.teach(folder)
    assert approved(folder) == {"pelo-ta"}


def test_another_language_or_a_damaged_log_makes_way(cli, folder):
    hyphenator.Project(folder).answer("pelo-ta")
    assert "it is for es" in cli("build", CORPUS, "--lang", "gl", "-o", folder).err
    assert approved(folder / "hyphenator-project-earlier") == {"pelo-ta"} and not approved(folder)
    with (folder / "hyphenator-project/log.tsv").open("a") as log:
        log.write("pe-rro\n")
    cli("split", "-m", folder, "a").refused("log.tsv:6:", "damaged")
    assert "earlier-2" in cli("build", CORPUS, "--lang", "gl", "-o", folder).err


def test_the_patterns_stay_until_something_is_learned(folder, write, monkeypatch):
    before = breaks(folder)
    with monkeypatch.context() as newer:
        newer.setattr(projects, "make_model", None)
        hyphenator.teach(folder, exceptions=write("x.txt", "zzyzx"), names=write("n.txt", "Sol"))
        hyphenator.Project(folder).skip("ventana")
        hyphenator.teach(folder, forget="zzyzx")
    hyphenator.teach(folder, write("a.txt", ANSWERS))
    monkeypatch.setattr(projects, "make_model", None)
    hyphenator.teach(folder, undo=True)
    assert breaks(folder) == before


def test_a_stored_project_opens_with_its_own_patterns(monkeypatch):
    monkeypatch.setattr(projects, "make_model", None)
    stored = ROOT / "tests/fixtures/project-3"
    printed = (stored / "printed.txt").read_text("utf-8").split()
    for source in (stored, stored / "Spanish.hyphenator"):
        assert hyphenator.load(source).hyphenate_words(map(bare, printed)) == printed
        assert approved(source) == {"pe-rro", "tie-rra", "Dolores", "venta-na", "e[-]Ga-li-le"}


def test_earlier_work_opens_whole_and_as_it_was_printed(tmp_path, write):
    fixtures = ROOT / "tests/fixtures"
    work = shutil.copytree(fixtures / "work-1-answered", tmp_path / "work")
    printed = (work / "printed.txt").read_text("utf-8").split()
    assert hyphenator.load(work).hyphenate_words(map(bare, printed)) == printed
    hyphenator.teach(work, exceptions=write("x.txt", "zzyzx"))
    assert hyphenator.load(work / "es.hyph").hyphenate_words(map(bare, printed)) == printed
    for source in ("work-2/86f89ce1e5ee", "work-2/Spanish.hyphenator"):
        assert approved(fixtures / source) == {"ven-tana", "Camino", "Je-su-krístu"}
    assert hyphenator.load(fixtures / "work-2/b64fac6cf006").split("bazalwa") == ["bazal", "wa"]


def test_a_setting_can_be_edited(cli, folder):
    settings = folder / "hyphenator-project/settings.toml"
    settings.write_text(settings.read_text("utf-8") + 'multigraphs = "rr ll" # ours\n', "utf-8")
    assert hyphenator.teach(folder)["changed"]["carretera"] == "ca-rre-te-ra"
    assert hyphenator.load(folder / "es.hyph").split("perro") == ["pe", "rro"]
    assert "# ours" in settings.read_text("utf-8")
    settings.write_text(settings.read_text("utf-8") + "for_prin = true\n", "utf-8")
    cli("teach", "-m", folder).refused("settings.toml", "did you mean for_print?")


def test_git_merges_two_logs(folder):
    def git(*arguments):
        run(
            program("git"),
            "-c",
            "user.name=A",
            "-c",
            "user.email=a@example.org",
            *arguments,
            cwd=folder,
        )

    def commit(*entries):
        for entry in entries:
            hyphenator.Project(folder).answer(entry)
        git("add", "-A")
        git("commit", "-m", "answers")

    git("init", "-b", "one")
    commit()
    git("checkout", "-b", "two")
    commit("pelo-ta", "ven-tana")
    git("checkout", "one")
    commit("ca-mino", "venta-na")
    git("merge", "two", "-m", "both")
    assert approved(folder) == {"pelo-ta", "ca-mino", "venta-na"}


def test_a_text_counts_once_and_each_file_can_be_taken_out(cli, folder, write):
    def count():
        return hyphenator.load(folder).inspect()["running_words"]

    before, words = breaks(folder), count()
    more = write("more.txt", "uno dos tres")
    cli(
        "teach",
        "-m",
        folder,
        write("a.txt", "me-sa\nlu-na"),
        write("b.txt", "me-sa"),
        "--text",
        more,
    )
    again = write("again.html", "<p>uno dos tres</p>")
    assert "counts once" in cli("teach", "-m", folder, "--text", again, CORPUS).out
    assert count() == words + 3
    cli("teach", "-m", folder, "--remove", "a.txt")
    assert approved(folder) == {"me-sa"}
    cli("teach", "-m", folder, "--remove", more, "--remove", "b.txt")
    assert (count(), breaks(folder), approved(folder)) == (words, before, set())
    cli("teach", "-m", folder, "--remove", "corpus.txt").refused("nothing would be left")
    cli("teach", "-m", folder, "--remove", "c.txt").refused("no file called c.txt", "corpus.txt")
    assert count() == words


def test_a_file_that_comes_again_undoes_no_later_change(cli, folder, write):
    cli("teach", "-m", folder, listed := write("a.txt", "me-sa\npe-lo-ta\nlu-na"))
    hyphenator.Project(folder).answer("pelo-ta")
    cli("teach", "-m", folder, "--forget", "luna")
    done = cli("teach", "-m", folder, write("a.txt", listed.read_text() + "\nca-sa"))
    assert approved(folder) == {"me-sa", "pelo-ta", "ca-sa"} and "pelota, luna" in done.err
    cli("teach", "-m", folder, write("b.txt", "pe-lo-ta"))
    assert "pe-lo-ta" in approved(folder)


def test_text_is_no_answer_and_an_answer_no_text(cli, folder, write):
    before = breaks(folder)
    cli("teach", "-m", folder, CORPUS).refused("--text")
    cli("teach", "-m", folder, write("w.txt", "\n".join(filter(str.isalpha, WORDS)))).refused(
        "--exceptions"
    )
    assert cli("teach", "-m", folder, "--text", write("a.txt", ANSWERS)).status == 1
    assert (
        "does not say that they were read"
        in cli("teach", "-m", folder, folder / "words-es.txt").err
    )
    assert (breaks(folder), approved(folder)) == (before, set())


@pytest.mark.filterwarnings("ignore::hyphenator.HyphenatorWarning")
def test_an_answers_sign_stays_a_letter_when_other_text_comes(write, tmp_path):
    hyphenator.build(write("a.txt", TEXT.replace("c", "7")), tmp_path / "p", lang="qaa")
    hyphenator.Project(tmp_path / "p").answer("7ami-no")
    hyphenator.teach(tmp_path / "p", text=write("b.txt", TEXT), remove="a.txt")
    assert hyphenator.load(tmp_path / "p").split("7amino") == ["7ami", "no"]


def test_redoing_replaces_our_breaks_and_keeps_the_authors(cli, folder, write):
    book = write("b.html", "<p>pelota ven&shy;tana camino")
    cli("apply", "-m", folder, book, "--in-place")
    hyphenator.Project(folder).answer("pelo-ta")
    done = cli("apply", "-m", folder, book, "--in-place", "--redo")
    assert book.read_text("utf-8").replace("&shy;", "|") == "<p>pelo|ta ven|tana ca|mi|no"
    assert "There are 4 breaks" in done.err and "like ven-tana, were kept" in done.err


def test_the_apps_work_is_a_project_and_the_app_opens_one(cli, home, folder, write):
    key = (tab := Tab()).begin()["key"]
    tab("answer", word="pelo-ta")
    cli("teach", "-m", home / key, write("a.txt", ANSWERS))
    assert len(tab.words()) == 4 and "*pelo=ta" in starred(home / key)
    uploads = {
        f"out/{each.relative_to(home / key).as_posix()}": each.read_bytes()
        for each in (home / key).rglob("*.*")
        if each.is_file()
    }
    copy = Tab()
    copy("begin", uploads, into="apart")
    assert copy.words() == tab.words() and copy.printed(TEXT) == tab.printed(TEXT)
    with zipfile.ZipFile(write("a.zip", tab.file("download", program="work"))) as archive:
        assert b"\tanswer\tpelo-ta\t" in archive.read("log.tsv")


def test_the_app_tells_of_many_lost_breaks_once(begun):
    tab = begun
    reply = tab("answer", word=ODD, step="preview")
    assert f"now has {tab.printed(TEXT).count('-') - TEXT.count('-'):,}" in said(reply)
    assert said(tab("answer", word="me-sa")) == ""


def test_the_preview_shows_a_correction_before_the_patterns_are_ready(tab, monkeypatch):
    tab.begin()
    with monkeypatch.context() as slow:
        slow.setattr(projects, "make_model", None)
        view = tab("answer", word=["pe-rro", "tie-rra", "maest-ra"], step="preview", haste="true")
        assert view["in_haste"] and ["maest", "ra"] in view["parts"]
    assert tab.send("patterns") == {}
    monkeypatch.setattr(projects, "make_model", None)
    assert not tab("passage", haste="true")["in_haste"]
    tab.printed(TEXT)


def test_an_exception_gives_way_to_a_later_answer(spanish, write):
    model = spanish.adjusted(exceptions=write("x.txt", "venta-na"))
    (interview := hyphenator.Interview(model)).answer("ven-tana")
    assert interview.guess("ventana") == "ven-tana"
    for corrected in (interview.finish(), model.corrected("ven-tana")):
        assert corrected.split("ventana") == ["ven", "tana"]
    interview.undo()
    assert interview.finish().split("ventana") == ["venta", "na"]


def test_a_name_is_stored_with_the_model_and_its_limit_is_told(folder, write):
    with pytest.warns(HyphenatorWarning, match="cannot tell them apart"):
        hyphenator.teach(
            folder, names=write("n.txt", "Dolores"), text=write("t.txt", "Dolores dolores")
        )
    assert (
        hyphenator.load(folder / "es.hyph").hyphenate("Dolores dolores", "-") == "Dolores do-lo-res"
    )
    # Paratext takes no capitals, and nobody has approved dolores.
    assert starred(folder) == set() and approved(folder / "es.hyph") == {"Dolores"}
