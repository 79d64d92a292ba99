from pathlib import Path

import pyphen
import pytest

import hyphenator
from hyphenator import HyphenatorWarning

from ..helpers.models import words_of
from .conftest import CORPUS

TEXT = "Pelota pelota paloma campana sol"


@pytest.fixture(scope="module")
def answered(spanish, tmp_path_factory):
    path = tmp_path_factory.mktemp("answered") / "es.hyph"
    spanish.corrected(["pe-lo-ta"]).save(path)
    return path


def starred(path):
    return [line for line in path.read_text("utf-8-sig").splitlines() if line.startswith("*")]


@pytest.mark.parametrize(("name", "form"), [("a.txt", "{}"), ("a.html", "<p>{}</p>")])
def test_apply_breaks_approved_words_alone_and_says_their_share(cli, answered, write, name, form):
    book, listed = write(name, form.format(TEXT)), write("x.txt", "cam-pana")
    done = cli(
        "apply",
        "-m",
        answered,
        book,
        "--in-place",
        "--approved-only",
        "--exceptions",
        listed,
        "--marker",
        "|",
    )
    assert book.read_text("utf-8") == form.format("Pe|lo|ta pe|lo|ta paloma cam|pana sol")
    assert "cover 75% of the long words in this text" in done.err


def test_split_with_a_model_and_with_a_dictionary(cli, answered, write):
    assert (
        cli("split", "-m", answered, "--approved-only", "pelota", "paloma").out
        == "pe-lo-ta\npaloma\n"
    )
    listed = write("x.txt", "ta-ble")
    done = cli("split", "-m", "en-US", "--approved-only", "--exceptions", listed, "Table", "window")
    assert done.out == "Ta-ble\nwindow\n"
    assert "no word of en-US is approved" in cli("split", "-m", "en-US", "--approved-only", "a").err


def test_an_export_holds_no_guess(cli, answered, write, tmp_path):
    cli("export", "-m", answered, "--to", "hunspell", "-o", tmp_path, "--approved-only")
    engine = pyphen.Pyphen(filename=tmp_path / "hyph_es.dic")
    words = ["pelota", "pelotas", "paloma"]
    assert list(map(engine.inserted, words)) == ["pe-lo-ta", "pelotas", "paloma"]
    done = cli(
        "export",
        "-m",
        answered,
        "--to",
        "list",
        "-o",
        tmp_path,
        "--approved-only",
        "--words",
        write("b.txt", TEXT),
    )
    assert "cover 50% of the long words in this text" in done.err
    assert (tmp_path / "words-es.txt").read_text("utf-8").count("-") == 4


@pytest.mark.parametrize("kind", ["latex", "libreoffice", "tex", "typst", "web"])
def test_every_export_leaves_the_patterns_out(cli, answered, tmp_path, kind):
    def size(*flags):
        done = cli("export", "-m", answered, "--to", kind, "-o", tmp_path, *flags)
        return Path(done.out.splitlines()[0]).stat().st_size

    assert size("--approved-only") < 0.85 * size()


def test_a_saved_model_stays_strict(answered, tmp_path):
    hyphenator.load(answered, approved_only=True).save(tmp_path / "strict.hyph")
    assert (
        hyphenator.load(tmp_path / "strict.hyph").hyphenate("pelota paloma", "-")
        == "pe-lo-ta paloma"
    )


def test_paratext_stars_the_approved_words_and_no_others(cli, answered, write, tmp_path):
    listed = write("x.txt", "campana")
    done = cli(
        "export",
        "-m",
        answered,
        "--to",
        "paratext",
        "-o",
        tmp_path,
        "--exceptions",
        listed,
        "--words",
        write("b.txt", TEXT),
    )
    assert starred(tmp_path / "hyphenatedWords.txt") == ["*campana", "*pe=lo=ta"]
    assert "2 of the Paratext list's 4 words are approved. Only the starred words last" in done.err


@pytest.mark.filterwarnings("ignore:the list had breaks")
def test_a_star_is_never_changed_and_a_difference_is_told(answered, project):
    with pytest.warns(HyphenatorWarning, match="like pel=ota, differ from your answers"):
        [path] = hyphenator.load(answered).export("paratext", project)
    assert starred(path) == ["*campana", "*pel=ota"]


def test_a_projects_stars_are_examples(project, write):
    model = hyphenator.learn(project, lang="es")
    assert model.hyphenate("Pelota campana paloma", "-") == "Pel-ota campana pa-lo-ma"
    later = hyphenator.learn(project, lang="es", examples=write("e.txt", "pe-lo-ta"))
    assert later.hyphenate("pelota campana", "-") == "pe-lo-ta campana"


def test_a_project_with_no_stars_and_a_list_outside_a_project(project):
    (project / "hyphenatedWords.txt").write_text("#Hyphenated Word List v2.0\n*123\npal=oma\n")
    assert hyphenator.learn(project, lang="es").inspect()["examples"] == 0
    (project / "hyphenatedWords.txt").write_text("#Hyphenated Word List v2.0\n*pel=ota\n")
    (project / "Settings.xml").unlink()
    assert hyphenator.learn(project, lang="es").inspect()["examples"] == 0


def test_stars_are_no_part_of_a_reference(project, write):
    reference = write("r.txt", "pa-lo-ma\nca-sa")
    assert hyphenator.evaluate(reference, methods="mayer", corpus=project)["words"] == 2


@pytest.mark.filterwarnings("ignore:.*not approved yet")
def test_a_projects_stars_hold_in_its_books_alone(spanish, project, write, tmp_path):
    letter, out = write("letter.txt", "Pelota campana"), tmp_path / "out"
    hyphenator.apply(spanish, [project, letter], out, marker="·")
    assert "Pel·ota, pa·lo·ma y campana" in (out / "41MAT.SFM").read_text("utf-8")
    assert (out / "letter.txt").read_text("utf-8") == "Pe·lo·ta cam·pa·na"
    hyphenator.apply(
        spanish, project, out, marker="·", approved_only=True, exceptions=write("x.txt", "cam-pana")
    )
    assert "Pel·ota, paloma y cam·pana" in (out / "41MAT.SFM").read_text("utf-8")


def test_starred_words_are_not_asked(spanish, project):
    asked = {
        each["word"].lower() for each in hyphenator.proof(spanish, project, count=5000)["words"]
    }
    assert "paloma" in asked and not {"pelota", "campana"} & asked


def test_an_interview_takes_any_number_of_examples(spanish, write):
    words = words_of(spanish)
    assert len(words) > 1000
    examples = write("e.txt", "\n".join(spanish.hyphenate_words(words)))
    interview = hyphenator.Interview(CORPUS, lang="es", examples=examples)
    interview.answer("pe-rro")
    assert interview.finish().hyphenate("perro", "-") == interview.guess("perro") == "pe-rro"


def test_a_star_against_an_answer_holds_and_is_told(cli, answered, project, tmp_path):
    done = cli("apply", "-m", answered, project, "-o", tmp_path / "out")
    assert "like pel=ota, differ from your answers" in done.err and "2 words break as" in done.err


def test_a_projects_unreadable_list_stops_nothing(cli, spanish_file, project, tmp_path):
    (project / "hyphenatedWords.txt").write_bytes(b"#Hyphenated Word List v2.0\n*ni=\xf1o\n")
    done = cli("apply", "-m", spanish_file, project, "-o", tmp_path / "out")
    assert done.status == 0 and "starred words were not used" in done.err


@pytest.mark.filterwarnings("ignore:the list had breaks")
def test_a_model_goes_back_into_the_project_that_it_was_learned_from(project):
    [path] = hyphenator.learn(project, lang="es").export("paratext", project)
    assert "*pel=ota" in starred(path) and "pa=lo=ma" in path.read_text("utf-8")
