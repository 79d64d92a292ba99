"""What the app's server says, and the sheets, in each language."""

import io
import json
import re

import docx
import pytest

from hyphenator.projects import languages as names
from hyphenator.projects.notices import shown
from hyphenator.review.sheets import Sheet, guessed, sheet_bytes
from hyphenator.support.catalogues import languages
from hyphenator.support.errors import HyphenatorWarning, with_flags, with_names
from hyphenator.support.stored_messages import restored, restored_warning, stored, stored_warning
from hyphenator.support.translation import N_, _, ngettext, prose, speaking
from hyphenator.text.wordlists import read_entries

from ..helpers.app import TEXT, Tab, remedies

LITTLE = "La casa es bonita y la mesa es pequeña, pero la ventana no."
INNER_SIGN = (
    "{sign} stands inside many words, like {word}, and cuts them apart; "
    "if it is a letter, add `--letters {sign}`"
)


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("HYPHENATOR_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


def tab_in(accepted, **view):
    tab = Tab(**view)
    tab.client.environ_base["HTTP_ACCEPT_LANGUAGE"] = accepted
    return tab


def page_language(tab):
    return re.search('<html lang="(.*)">', tab.client.get("/token/").text)[1]


@pytest.mark.parametrize(
    ("accepted", "language"),
    [
        ("es-419,es;q=0.9,en;q=0.8", "es"),
        ("sw,en;q=0.5,fr-CD;q=0.9", "fr"),
        ("en-US,id;q=0.9", "en"),
        ("PT-br", "pt"),
        ("de,es;q=0", "en"),
        ("", "en"),
    ],
)
def test_the_browser_chooses(accepted, language):
    assert page_language(tab_in(accepted)) == language


def test_a_choice_outranks_the_browser_and_a_bad_one_changes_nothing(home):
    tab_in("es")("page-language", language="id")
    assert "tidak tersedia" in tab_in("es").refusal("page-language", language="../es")["text"]
    assert page_language(tab_in("es")) == "id"
    assert '<noscript><p class="warning">Halaman ini' in tab_in("es").client.get("/token/").text
    (home / "page-language.txt").write_bytes(b"\xff")
    assert page_language(tab_in("es")) == "es"
    assert _("Quit") == "Quit"


def test_what_is_stored_has_no_language(home, monkeypatch):
    on_disk = []
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1800000000")
    for language in ("en", "es"):
        monkeypatch.setenv("HYPHENATOR_HOME", str(home / language))
        tab = tab_in(language)
        tab.begin({"little.txt": LITTLE, "a.pdf": "%PDF-1.4 no"}, name="Uno")
        folder = home / language / tab.view["key"]
        on_disk.append(
            {path.name: path.read_bytes() for path in folder.rglob("*") if path.is_file()}
        )
    assert on_disk[0] == on_disk[1]
    assert "demasiado corto" in str(tab.view["standing"])
    damaged, little = tab_in("fr", key=tab.view["key"])("view", step="text")["standing"]
    assert damaged["text"].startswith("a.pdf: ignoré\xa0: ce PDF est endommagé")
    assert little["text"].startswith("Le texte est trop court pour être fiable\xa0: 10 mots diff")
    assert list(remedies(little)) == ["Vérifier les lettres", "Répondre aux questions"]


@pytest.mark.parametrize(
    ("old", "text", "labels"),
    [
        (
            "the corpus is too small to trust: 1 distinct words, where 800 or more are needed; add "
            "text, check the vowels with hyphenator inspect, or give 100 or more hyphenated words "
            "with --examples",
            "The corpus is too small to trust: 1 distinct words, where 800 or more are needed.",
            ["Revisar las letras", "Añadir texto o palabras", "Responder preguntas"],
        ),
        (
            "corpus.txt: nobody knows this; add --vowels a",
            "corpus.txt: nobody knows this.",
            ["Revisar las letras"],
        ),
    ],
)
def test_a_warning_that_the_last_release_stored(old, text, labels):
    with speaking("es"):
        notice = shown(restored_warning(old))
    assert (notice["text"], list(remedies(notice))) == (text, labels)


def test_a_stored_warning_is_shown_as_a_fresh_one():
    finding = N_("{letters} as vowel", letters="{r}")
    message = N_(
        "check the letters: the model uses {finding}, which is unusual; "
        "if that is wrong, add `--consonants {consonants}`",
        finding=finding,
        consonants="r",
    )
    saved = json.dumps(stored_warning(warning := HyphenatorWarning(message, "a: b.txt", 3)))
    with speaking("es"):
        notice = shown(restored_warning(json.loads(saved)))
        assert notice == shown(warning)
    assert notice["text"].startswith("a: b.txt:3: revise las letras: el modelo usa {r} como vocal")


def test_a_strangers_message_cannot_fill_the_memory():
    with pytest.raises(ValueError, match="not a message"):
        restored({"id": "{a:9999999}", "values": {"a": 1}})


@pytest.mark.parametrize("language", languages())
@pytest.mark.parametrize("word", ["{sign}", "{0} {", "a `--skip` b; or `--left 2`", "corpus"])
def test_the_users_text_stays_text(language, word):
    warning = HyphenatorWarning(N_(INNER_SIGN, sign="`", word=f"/tmp/1 {word}"), "/tmp/1")
    with speaking(language):
        notice = shown(with_names(warning, lambda text: text.replace("/tmp/1", "{word}")))
    assert notice["text"].startswith("{word}: ` ") and f"{{word}} {word}," in notice["text"]
    assert [each["value"] for each in notice["remedies"]] == ["`"]


def test_the_library_keeps_to_english_whatever_is_chosen():
    with speaking("es"):
        warning = HyphenatorWarning(N_(INNER_SIGN, sign=":", word="a:b"))
    assert with_flags(warning).endswith("cuts them apart; if it is a letter, add --letters :")


@pytest.mark.parametrize(
    ("language", "none", "many", "share"),
    [
        ("en", "Saved 0 words.", "Saved 12,345 words.", "12% of"),
        ("es", "Se guardaron 0 palabras.", "Se guardaron 12.345 palabras.", "el 12\xa0% de"),
        ("fr", "0 mot enregistré.", "12\u202f345 mots enregistrés.", "12\xa0% des"),
        ("id", "0 kata disimpan.", "12.345 kata disimpan.", "12% kata"),
    ],
)
def test_plurals_and_numbers(language, none, many, share):
    whole = N_("{share:.0%} of the long words stay whole, like {word}", share=0.123, word="a")
    with speaking(language):
        said = [
            ngettext("Saved {count:,} word.", "Saved {count:,} words.", count).format(count=count)
            for count in (0, 12345)
        ]
        assert said == [none, many] and _(whole).startswith(share)


def test_errors_conventions_and_instructions():
    tab = tab_in("pt")
    refusal = tab.refusal("begin", {"old.txt": TEXT.encode("cp1252", "ignore")}, tag="es")
    assert re.fullmatch(r"old.txt:\d+: o byte 0x[0-9A-F]{2} não é texto UTF-8.*", refusal["text"])
    assert remedies(refusal)["Escolher a codificação"]["control"] == "encoding"
    tab.begin()
    [convention] = tab("answer", word="so-bri-no", step="questions")["conventions"]
    habit, words = convention.split(": ")
    assert re.fullmatch("As duplas como pr, tr e bl (em geral )?ficam juntas", habit)
    assert re.fullmatch(r"[\w-]+(, mas [\w-]+)?", words)
    programs = {each["id"]: each for each in tab("view", step="files")["programs"]}
    assert programs["latex"]["steps"][1] == r"Adicione \usepackage{hyphenate-es} ao preâmbulo."
    assert programs["web"]["name"] == "Páginas web"


def test_a_stored_verdict():
    about = N_(
        "About {wrong_in_100:g} of 100 hyphens in this book are wrong "
        "(between {low:g} and {high:g})."
    ).format(wrong_in_100=0.5, low=0.1, high=2.0)
    more = "Reading {count} more word%s would halve that."
    verdict = prose(about, ngettext(more % "", more % "s", 1500).format(count=1500))
    saved = json.loads(json.dumps(stored(verdict)))
    assert restored(saved) == verdict
    with speaking("es"):
        assert restored(saved) == (
            "Guiones incorrectos en este libro: cerca de 0,5 de cada 100 (entre 0,1 y 2). "
            "Leer 1500 palabras más reduciría eso a la mitad."
        )
        assert restored("It is fit to print.") == "It is fit to print."


def test_a_books_verdict_follows_a_switch_and_is_not_made_again(home, spanish_file):
    tab = tab_in("es")
    tab.begin({"es.hyph": spanish_file.read_bytes()})
    verdict = tab("open_book", {"book.txt": TEXT}, step="check")["verdict"]["text"]
    on_disk = (kept := home / tab.view["key"] / "round.json").read_bytes()
    assert "este libro" in verdict and b"this book" in on_disk
    assert not re.search(r"\b(of|is|to|would)\b", verdict)
    tab("page-language", language="fr")
    assert "ce livre" in tab("view")["verdict"]["text"] and kept.read_bytes() == on_disk


def test_a_language_is_found_by_either_name():
    with speaking("fr"):
        assert names.matching("zoulou") == names.matching("zulu")[:1] == [("Zoulou", "zu")]
        assert names.tag_named("Allemand") == names.tag_named("German") == "de"
        assert names.name_of("ms") == "Malais"
    assert names.name_of("de") == "German"


@pytest.mark.parametrize("language", languages()[1:])
@pytest.mark.parametrize("suffix", [".docx", ".txt"])
@pytest.mark.parametrize("places", [[], ["p. 1: la casa"] * 2])
def test_a_translated_sheet_is_read_back(model, write, language, suffix, places):
    words = ["camino", "palabra"]
    with speaking(language):
        data = sheet_bytes(model, Sheet(words, places), suffix)
    if suffix == ".docx" or places:
        assert data != sheet_bytes(model, Sheet(words, places), suffix)
    assert list(map(str, read_entries(write(f"a{suffix}", data)))) == guessed(model, words)


@pytest.mark.parametrize("language", languages())
def test_a_tables_heading_is_no_word_though_no_word_has_a_break(model, write, language):
    with speaking(language):
        document = docx.Document(io.BytesIO(sheet_bytes(model, Sheet(["sol", "tres"]), ".docx")))
        assert document.tables[0].cell(0, 1).text == _("Hyphenation")
    document.save(path := write("a.docx", b""))
    assert list(map(str, read_entries(path))) == ["sol", "tres"]
