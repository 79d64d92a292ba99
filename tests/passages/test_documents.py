"""Each passage of a document gets its own language's breaks, or none."""

import re
import unicodedata
import warnings

import docx
import pytest
from docx.oxml import OxmlElement
from docx.oxml.ns import qn

import hyphenator

from ..helpers.containers import members
from ..helpers.machine import office_convert, shared
from .conftest import ENGLISH, OWN, OWN_LINES, SPANISH_LINES, shown

FORMATS = {
    "a.txt": "{}\n\n",
    "a.md": "{}\n\n",
    "a.html": "<p>{}</p>\n",
    "a.usfm": "\\p {}\n",
}


@pytest.fixture
def applied(cli, write, tmp_path):
    """The text of the result, and what was said."""

    def apply(name, content, *options):
        done = cli("apply", write(name, content), "-o", out := tmp_path / f"out-{name}", *options)
        assert done.status == 0, done.err
        if name.endswith(".docx"):
            body = members(out)["word/document.xml"].decode().replace("<w:softHyphen/>", "-")
            return re.sub("<[^>]*>", "", body.replace("</w:p>", "\n")).strip(), done.err
        return shown(out.read_text("utf-8").replace("&shy;", "-")), done.err

    return apply


def word_file(tmp_path, paragraphs, is_automatic=False):
    """Each paragraph is runs of a text, a language mark and whether it is bold."""
    document = docx.Document()
    for runs in paragraphs:
        paragraph = document.add_paragraph()
        for text, tag, is_bold in runs:
            (run := paragraph.add_run(text)).bold = is_bold
            run._r.get_or_add_rPr().append(OxmlElement("w:lang", {qn("w:val"): tag}))
    if is_automatic:
        document.settings.element.insert(1, OxmlElement("w:autoHyphenation"))
    document.save(path := tmp_path / "made.docx")
    return path.read_bytes()


@pytest.mark.parametrize("name", FORMATS)
@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_each_paragraph_goes_to_its_model_or_stays_whole(
    applied, own, own_file, dictionary, diglot, name, form
):
    def book(other):
        lines = (unicodedata.normalize(form, each) for each in diglot)
        divided = ((other if n % 2 else own) for n in range(len(diglot)))
        lines = (m.hyphenate(t, "-") if m else t for m, t in zip(divided, lines, strict=True))
        return "".join(map(FORMATS[name].format, lines))

    source = "".join(FORMATS[name].format(unicodedata.normalize(form, each)) for each in diglot)
    result, told = applied(name, source, "-m", own_file, "-m", "es")
    assert result == book(dictionary) and "warning" not in told
    result, told = applied(name, source, "-m", own_file)
    assert result == book(None)
    assert "about 50% of this book looks like Spanish and was left whole; add -m es" in told
    for flag in ("--tags-only", "--ignore-tags"):
        assert applied(name, source, "-m", own_file, flag)[0] == book(own)


@pytest.mark.parametrize("name", ["a.txt", "a.html"])
def test_a_second_run_adds_nothing_and_redo_mends_a_mangled_book(applied, own_file, diglot, name):
    source = "".join(map(FORMATS[name].format, diglot))
    right = applied(name, source, "-m", own_file, "--marker", "|")[0]
    assert applied(name, right, "-m", own_file, "--marker", "|")[0] == right
    mangled = applied(name, source, "-m", own_file, "--marker", "|", "--ignore-tags")[0]
    assert applied(name, mangled, "-m", own_file, "--marker", "|", "--redo")[0] == right != mangled


def test_a_loanword_and_a_name_stay_with_their_sentence(applied, own, own_file):
    words = OWN_LINES[3].split()
    sentence = " ".join([*words[:6], "administración", *words[6:12], "Francisco", *words[12:]])
    result = applied("a.txt", f"{sentence}\n\n{SPANISH_LINES[3]}", "-m", own_file, "-m", "es")[0]
    assert result.startswith(own.hyphenate(sentence, "-"))


def test_a_word_that_may_be_either_gets_the_breaks_of_both(applied, own, own_file, dictionary):
    names = "Washington Maastricht Kampala Atlanta Zimbabwe Ouagadougou Tlaxcala Pakistan".split()
    pairs = zip(OWN_LINES[1:], names, SPANISH_LINES[1:], strict=False)
    lines = applied("a.txt", "\n\n".join(map("\n\n".join, pairs)), "-m", own_file, "-m", "es")[0]
    thinned = 0
    for name, result in zip(names, lines.split("\n\n")[1::3], strict=True):
        mine, theirs, found = (
            {len(text[:n].replace("-", "")) for n, sign in enumerate(text) if sign == "-"}
            for text in (own.hyphenate(name, "-"), dictionary.hyphenate(name, "-"), result)
        )
        assert found in (mine, theirs, mine & theirs)
        thinned += found not in (mine, theirs)
    assert thinned


def test_a_bold_headword_and_its_gloss(applied, own, own_file, dictionary, tmp_path):
    words = list(dict.fromkeys(re.findall(r"\b[a-z]{7,}", " ".join(OWN_LINES))))[:40]
    glosses = ["instrumento para cortar madera", "persona que trabaja", "entrada de una casa"] * 14
    entries = list(zip(words, glosses, strict=False))
    runs = [[(word, "en-US", True), (f" {gloss}", "en-US", False)] for word, gloss in entries]
    result = applied("a.docx", word_file(tmp_path, runs), "-m", own_file, "-m", "es")[0]
    assert result.splitlines() == [
        f"{own.hyphenate(word, '-')} {dictionary.hyphenate(gloss, '-')}" for word, gloss in entries
    ]


def test_a_mark_is_believed_unless_the_spelling_clearly_says_otherwise(
    applied, own, own_file, english, tmp_path
):
    paragraphs = [[(text, "qaa" if n % 3 else "en-US", False)] for n, text in enumerate(OWN_LINES)]
    paragraphs += [[(OWN_LINES[1], "qaa", False), (" banana ", "en-US", False)]]
    paragraphs += [[(ENGLISH, "qaa", False)], [(OWN_LINES[2], "zxx", False)]]
    source = word_file(tmp_path, paragraphs)
    *body, loan, marked_wrongly, unmarked = applied("a.docx", source, "-m", own_file)[0].split("\n")
    assert body == [own.hyphenate(each, "-") for each in OWN_LINES]
    assert loan.endswith(" banana ") and [marked_wrongly, unmarked] == [ENGLISH, OWN_LINES[2]]
    assert applied("a.docx", source, "-m", own_file, "--tags-only")[0].startswith(OWN_LINES[0])
    page = f"<html lang=en><p>{OWN_LINES[1]}<p>{ENGLISH}"
    assert applied("a.html", page, "-m", own_file, "-m", "en")[0] == (
        f"<html lang=en><p>{own.hyphenate(OWN_LINES[1], '-')}<p>{english.hyphenate(ENGLISH, '-')}"
    )


def test_a_second_run_over_soft_hyphens_finds_the_same_languages(cli, write, own_file, diglot):
    book, how = write("a.txt", "\n".join(diglot)), ["-m", own_file, "--in-place"]
    cli("apply", book, *how, "-m", "es")
    once = book.read_text("utf-8")
    told = cli("apply", book, *how).err
    spanish = sum(line.count("\xad") for line in once.splitlines()[1::2])
    assert book.read_text("utf-8") == once and "50% of this book looks like Spanish" in told
    assert f"keeps the {spanish:,} break(s) that it had" in told


def test_a_short_stretch_keeps_its_mark_against_its_spelling(applied, own, own_file):
    word = max(re.findall("[a-z]+", OWN_LINES[1]), key=len)
    page = f"<html lang=qaa><p>{OWN_LINES[1]} <i lang=es>{word}</i> {OWN_LINES[2]}"
    assert own.hyphenate(word) != word
    assert f"<i lang=es>{word}</i>" in applied("a.html", page, "-m", own_file)[0]


def test_a_mark_whose_spelling_we_do_not_know_is_overruled_aloud(applied, own_file):
    page = f"<p lang=qaa>{OWN_LINES[1]}<p lang=wo>{OWN_LINES[2]}"
    assert "is marked as wo but is spelled like" in applied("a.html", page, "-m", own_file)[1]


@pytest.mark.parametrize("name", ["a.txt", "a.html"])
def test_a_dictionary_with_no_words_learns_them_from_the_book(applied, diglot, name):
    source = "".join(map(FORMATS[name].format, diglot))
    result, told = applied(name, source, "-m", "zu")
    assert sum(line in result for line in SPANISH_LINES[1:]) == len(SPANISH_LINES[1:])
    assert OWN_LINES[1] not in result and "looks like Spanish" in told
    assert "looks like" not in applied(name, FORMATS[name].format(OWN), "-m", "zu")[1]


def test_two_dictionaries_and_a_model_that_gets_no_text(applied, english, dictionary):
    text = f"{ENGLISH}\n{SPANISH_LINES[1]}"
    result, told = applied("a.txt", text, "-m", "es", "-m", "en", "-m", "fr", "-m", "zu")
    assert (
        result
        == f"{english.hyphenate(ENGLISH, '-')}\n{dictionary.hyphenate(SPANISH_LINES[1], '-')}"
    )
    assert "for fr got no text\n" in told and "for zu-ZA got no text, as these" in told
    assert "for es" not in told


def test_a_language_that_we_do_not_know_stays_whole_and_gets_no_wrong_name(applied):
    result, told = applied("a.txt", f"{ENGLISH}\n{OWN_LINES[1]}", "-m", "en")
    assert result.endswith(OWN_LINES[1]) and "-" in result
    assert "looks like another language" in told


def test_words_automatic_hyphenation_is_told_and_can_be_turned_off(cli, tmp_path, write):
    runs = [[(" ".join(SPANISH_LINES), "es-ES", False)]]
    source = write("a.docx", word_file(tmp_path, runs, is_automatic=True))
    off, how = tmp_path / "off.docx", ["-m", "es", "--min-length", "30", source, "-o"]
    assert "--stop-auto-hyphenation" in cli("apply", *how, tmp_path / "on.docx").err
    assert "is on" not in cli("apply", *how, off, "--stop-auto-hyphenation").err
    assert "is on" not in cli("apply", "-m", "es", off, "-o", tmp_path / "again.docx").err
    changed = [name for name, data in members(off).items() if data != members(source)[name]]
    assert changed == ["word/settings.xml"]
    for name, is_on in (("a", True), ("off", False)):
        flat = office_convert(tmp_path / f"{name}.docx", "fodt", tmp_path).read_text("utf-8")
        assert ('fo:hyphenate="true"' in flat) == is_on
    told = cli("apply", "-m", "es", tmp_path / "a.fodt", "-o", tmp_path / "b.fodt").err
    assert "automatic hyphenation is on" in told
    cli("apply", "-m", "es", tmp_path / "a.fodt", "--in-place", "--stop-auto-hyphenation")
    assert 'hyphenate="true"' not in (tmp_path / "a.fodt").read_text("utf-8")


@pytest.mark.parametrize("pair", ["cni+es", "wo+fr", "ppk+id", "sw+en-US"])
def test_real_languages(pair, write, tmp_path):
    minority, national = pair.split("+")
    verses = shared(f"corpora/{minority}.txt").read_text("utf-8").splitlines()
    news = shared(f"national/{national}.txt").read_text("utf-8").splitlines()[:300]
    models = [
        hyphenator.learn(write("c.txt", "\n".join(verses[:3000])), lang="qaa"),
        hyphenator.load(national),
    ]
    lines = [each for both in zip(verses[3000:], news, strict=False) for each in both]
    hyphenator.apply(models, write("a.txt", "\n".join(lines)), out := tmp_path / "b.txt")
    right = " ".join(models[n % 2].hyphenate(line) for n, line in enumerate(lines)).split()
    found = out.read_text("utf-8").split()
    assert sum(a != b for a, b in zip(found, right, strict=True)) < 0.002 * len(right)
    with warnings.catch_warnings(action="error"):
        hyphenator.apply(models[0], write("a.txt", text := "\n".join(verses[3000:])), out)
    assert out.read_text("utf-8") == models[0].hyphenate(text)
